// Development-only checks for a value that matches no option, though it was clearly meant to.
import { assert } from '@ember/debug';

import { describe } from './describe.ts';
import { keyOf, type By } from './identity.ts';
import { match, type Choice } from './matching.ts';

/** Catches a `{ value, label }` item that matches no option, though its `value` would. */
export function assertNoItemAsValue(
  component: string,
  pairs: readonly { value: unknown }[],
  items: readonly Choice[],
  by: By,
): void {
  const asGiven = match(
    items,
    pairs.map((pair) => keyOf(pair, by)),
  );
  const asMeant = match(
    items,
    pairs.map((pair) => keyOf(pair.value, by)),
  );
  const mistaken = pairs.find((_, i) => asGiven[i]!.length === 0 && asMeant[i]!.length > 0);
  assert(
    `${component}: @value is an item, ${describe(mistaken)}, but its option stands for the item's value. Pass that value, or make options stand for whole items with @optionValue.`,
    !mistaken,
  );
}
