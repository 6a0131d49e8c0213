// Development-only checks. Callers guard them with a macro, since not every
// production build strips `assert` along with the work done for its arguments.
import { assert } from '@ember/debug';

import { describe } from './describe.ts';
import { isList } from './lists.ts';
import { match } from './matching.ts';
import { isObject, isPair } from './read.ts';

import type { ValueState } from './value-state.ts';
import type { Accessor } from './types.ts';

export function assertOptions(component: string, options: unknown): void {
  assert(
    `${component}: @options must be an iterable, a promise of one or a string of words, but is ${describe(options)}.`,
    options == null || isList(options),
  );
}

export function assertNotNested(
  component: string,
  outer: string | undefined,
  inner: unknown,
): void {
  assert(
    `${component}: @options has a group inside the group "${outer}". A <select> cannot nest groups.`,
    !inner,
  );
}

/** For a value that is known to be no list. */
export function assertManyValues(component: string, value: unknown): void {
  assert(
    `${component}: a multiple selection needs a list as @value and @defaultValue, but received ${describe(value)}.`,
    value == null,
  );
}

export function assertLabel(
  component: string,
  label: unknown,
  source: unknown,
  accessor?: Accessor<never>,
): void {
  const path = typeof accessor === 'string' ? accessor : undefined;
  const isUnprintable =
    isObject(label) && (label.toString ?? Object.prototype.toString) === Object.prototype.toString;
  const isWrongPath =
    label === undefined &&
    path &&
    isObject(source) &&
    !(path.split('.')[0]! in source || 'unknownProperty' in source);

  if (isUnprintable || isWrongPath) {
    assert(
      `${component}: found no usable label${path ? ` at @optionLabel="${path}"` : ''} in ${describe(source)}. Give it a label, name or title, or name its text with @optionLabel, @label or a block.`,
    );
  }
}

/** Catches a `{ value, label }` item that matches no option, though its `value` would. */
export function assertNoItemAsValue(
  component: string,
  values: readonly unknown[],
  state: ValueState,
): void {
  const pairs = values.filter(isPair);
  if (!pairs.length) return;

  const items = state.sections.flatMap((section) => section.items);
  const asGiven = match(items, state.keysOf(pairs));
  const asMeant = match(items, state.keysOf(pairs.map((pair) => pair.value)));
  const pair = pairs.find((_, i) => !asGiven[i]!.length && asMeant[i]!.length);
  assert(
    `${component}: @value is an item, ${describe(pair)}, but its option stands for the item's value. Pass that value, or make options stand for whole items with @optionValue.`,
    !pair,
  );
}
