// Development-only checks. Callers guard them with a macro, since not every
// production build strips `assert` along with the work done for its arguments.
import { assert } from '@ember/debug';

import { describe } from './describe.ts';
import { keyOf, type By } from './identity.ts';
import { isList } from './lists.ts';
import { match, type Choice } from './matching.ts';
import { isObject, isUnprintable } from './read.ts';

import type { Caller } from './boundary.ts';
import type { AnyAccessor } from './types.ts';

export function assertOptions(component: string, options: unknown): void {
  assert(
    `${component}: @options must be an iterable, a promise of one or a string of words, but is ${describe(options)}.`,
    options == null || isList(options),
  );
}

/** Call this for a value that is known to be no list. */
export function assertManyValues(component: string, value: unknown): void {
  assert(
    `${component}: a multiple selection needs a list as @value and @defaultValue, but received ${describe(value)}.`,
    value == null,
  );
}

export function assertSelected(component: string, value: unknown, isMultiple: boolean): void {
  assert(
    `${component}: popup.select received an event, and no value. Write (fn popup.select value).`,
    !(value instanceof Event),
  );
  assert(
    `${component}: popup.select needs a list in a multiple selection, but received ${describe(value)}.`,
    !isMultiple || value == null || isList(value),
  );
}

/** @param caller the mapping of an item of `@options`, or the control of an `xs.Option` */
export function assertLabel(
  caller: Caller,
  label: unknown,
  source: unknown,
  accessor?: AnyAccessor,
): void {
  const path = typeof accessor === 'string' ? accessor : undefined;
  const isWrongPath =
    label === undefined &&
    path &&
    isObject(source) &&
    !(path.split('.')[0]! in source || 'unknownProperty' in source);

  if (isUnprintable(label) || isWrongPath) {
    const advice =
      'optionLabel' in caller
        ? 'Name its text with @optionLabel, or give it a label, name or title. That text is searched and spoken, even where <:option> draws the item.'
        : 'Give the option a @label or a block, or give its value a label, name or title.';
    assert(
      `${caller.component}: found no usable label${path ? ` at @optionLabel="${path}"` : ''} in ${describe(source)}. ${advice}`,
    );
  }
}

/** Catches a `{ value, label }` item that matches no option, though its `value` would. */
export function assertNoItemAsValue(
  component: string,
  pairs: readonly { value: unknown }[],
  items: readonly Choice[],
  by: By,
): void {
  const asItems = match(
    items,
    pairs.map((pair) => keyOf(pair, by)),
  );
  const asValues = match(
    items,
    pairs.map((pair) => keyOf(pair.value, by)),
  );
  const mistaken = pairs.find((_, i) => asItems[i]!.length === 0 && asValues[i]!.length > 0);
  assert(
    `${component}: @value is an item, ${describe(mistaken)}, but its option stands for the item's value. Pass that value, or make options stand for whole items with @optionValue.`,
    !mistaken,
  );
}
