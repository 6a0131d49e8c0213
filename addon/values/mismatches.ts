// Development-only checks for a value that matches no option, though it was clearly meant to.
import { assert, warn } from '@ember/debug';

import { describe } from './describe.ts';
import { idOf, keyOf, type By } from './identity.ts';
import { match, type Choice } from './matching.ts';
import { isObject } from './read.ts';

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

const warnedOf = new WeakSet<object>();

/** Catches an object that matched no option, though it is a copy of one. */
export function warnOfCopies(
  component: string,
  values: readonly unknown[],
  matches: readonly Choice[][],
  choices: readonly Choice[],
  by: By,
): void {
  const suspects = values
    .filter((_, i) => matches[i]!.length === 0)
    .filter(isObject)
    .filter((value) => idOf(value) != null && !warnedOf.has(value));
  if (by || suspects.length === 0) return;

  const ids = new Set(choices.map(({ value }) => idOf(value)));
  for (const value of suspects.filter((suspect) => ids.has(idOf(suspect)))) {
    warnedOf.add(value);
    warn(
      `${component}: @value matches no option, though one has its id, ${String(idOf(value))}. Objects match by identity: add @by="id".`,
      { id: 'ember-native-select.copy-without-by' },
    );
  }
}
