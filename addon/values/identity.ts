import { atOnce, attempt, type Caller } from './boundary.ts';
import { field, fieldIfAny, isObject, read, toText } from './read.ts';

import type { Optional } from './optional.ts';
import type { AnyAccessor } from './types.ts';

export type By = Optional<AnyAccessor> | undefined;

/** `@by`, such that a value for which it fails is known by its identity. */
export function guardBy(by: By, caller: Caller): By {
  return by && ((value: unknown) => attempt(caller, '@by', () => atOnce(read(value, by))));
}

function identify(value: unknown, by: By): unknown {
  // An unsaved record has no id yet, and must not equal every other one.
  return (by && isObject(value) ? read(value, by) : undefined) ?? value;
}

/** Keeps a date's key apart from its text. */
const DATE_MARK = '\0';

/** Two values are the same when a `Map` takes their keys for the same. */
export function keyOf(value: unknown, by: By): unknown {
  const identity = identify(value, by) ?? null;
  return identity instanceof Date ? DATE_MARK + identity.toJSON() : identity;
}

/** A looser key, shared by `7` and `"7"`, by a date and the string that it submits, and by `""` and nothing. */
export function lookAlike(key: unknown): unknown {
  if (isObject(key) || typeof key === 'symbol') return key;

  const text = toText(key);
  return text.startsWith(DATE_MARK) ? text.slice(DATE_MARK.length) : text;
}

const tokens = new WeakMap<object, string>();
let tokenCount = 0;

function tokenOf(value: object): string {
  if (!tokens.has(value)) tokens.set(value, `x-option-${++tokenCount}`);
  return tokens.get(value)!;
}

/** WarpDrive's schema records and a changeset's proxies have an id that `in` does not find. */
export const idOf = (value: unknown): unknown => fieldIfAny(value, 'id');

/** The string that a form submits for a value. */
export function domValueOf(value: unknown, by: By): string {
  let identity = identify(value, by);
  if (identity instanceof Date) identity = identity.toJSON();
  identity = idOf(identity) ?? field(identity, 'key') ?? identity;
  return isObject(identity) ? tokenOf(identity) : toText(identity);
}
