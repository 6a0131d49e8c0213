import { field, isObject, read, toText } from './read.ts';

import type { Optional } from './optional.ts';
import type { AnyAccessor } from './types.ts';

export type By = Optional<AnyAccessor> | undefined;

function identify(value: unknown, by: By): unknown {
  // An unsaved record has no id yet, and must not equal every other one.
  return (by && isObject(value) ? read(value, by) : undefined) ?? value;
}

/** Two values are the same when a `Map` takes their keys for the same. */
export function keyOf(value: unknown, by: By): unknown {
  const identity = identify(value, by) ?? null;
  return identity instanceof Date ? `\0${identity.getTime()}` : identity;
}

/** A looser key, shared by `7` and `"7"`, and by `""` and nothing. */
export function lookAlike(key: unknown): unknown {
  return isObject(key) || typeof key === 'symbol' ? key : toText(key);
}

const tokens = new WeakMap<object, string>();
let tokenCount = 0;

function tokenOf(value: object): string {
  if (!tokens.has(value)) tokens.set(value, `x-option-${++tokenCount}`);
  return tokens.get(value)!;
}

/** The string that a form submits for a value. */
export function domValueOf(value: unknown, by: By): string {
  let identity = identify(value, by);
  if (identity instanceof Date) identity = identity.toJSON();
  identity = field(identity, 'id') ?? field(identity, 'key') ?? identity;
  return isObject(identity) ? tokenOf(identity) : toText(identity);
}
