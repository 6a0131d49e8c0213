// Development-only checks. Callers guard them with a macro, since not every
// production build strips `assert` along with the work done for its arguments.
import { assert, warn } from '@ember/debug';

import { describe } from './describe.ts';
import { isList } from './lists.ts';
import { isObject, isUnprintable } from './read.ts';

import type { AnyAccessor } from './types.ts';

export function assertOptions(component: string, options: unknown): void {
  assert(
    `${component}: @options must be an iterable, a promise of one or a string of words, but is ${describe(options)}.`,
    options == null || isList(options),
  );
}

export function warnOfMap(
  component: string,
  options: unknown,
  mapping: { optionValue?: unknown; optionLabel?: unknown },
): void {
  warn(
    `${component}: @options is a Map, so each item is a [key, value] pair. Add @optionValue="0" and @optionLabel="1", or pass its keys or values.`,
    !(options instanceof Map) || !!(mapping.optionValue || mapping.optionLabel),
    { id: 'ember-native-select.map-without-mappings' },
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
  accessor?: AnyAccessor,
): void {
  const path = typeof accessor === 'string' ? accessor : undefined;
  const isWrongPath =
    label === undefined &&
    path &&
    isObject(source) &&
    !(path.split('.')[0]! in source || 'unknownProperty' in source);

  if (isUnprintable(label) || isWrongPath) {
    assert(
      `${component}: found no usable label${path ? ` at @optionLabel="${path}"` : ''} in ${describe(source)}. Give it a label, name or title, or name its text with @optionLabel, @label or a block.`,
    );
  }
}
