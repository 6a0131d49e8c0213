import { field, isObject, unwrap } from './read.ts';

import type { Caller } from './boundary.ts';

/** Which component is reading a list, and how long a list it takes. */
export interface Limits extends Caller {
  most: number;
  /** The rest of the sentence "… has more than". */
  excess: string;
}

export const SELECT_LIMITS: Limits = {
  component: 'XSelect',
  most: 100_000,
  excess: '100,000 options. Use XFilterSelect.',
};

export function checkCount(count: number, argument: string, limits: Limits): void {
  if (count > limits.most) {
    throw new Error(`${limits.component}: ${argument} has more than ${limits.excess}`);
  }
}

export type List = Iterable<unknown> | { toArray(): unknown[] };

export function isList(value: unknown): value is List {
  return isObject(value) && (Symbol.iterator in value || 'objectAt' in value);
}

// An iterator can be read only once, but a getter may run many times.
const drained = new WeakMap<object, unknown[]>();

/** Copies a list, giving up on one that is too long or endless. */
export function toArray(list: List, argument: string, limits: Limits): readonly unknown[] {
  const known = drained.get(list);
  if (known) return known;

  // Ember's arrays announce changes in place through this property.
  if ('objectAt' in list) field(list, '[]');

  const members: unknown[] = [];
  const iterable = Symbol.iterator in list ? list : list.toArray();
  for (const member of iterable) {
    members.push(unwrap(member));
    checkCount(members.length, argument, limits);
  }

  const isIterator = Object.is(iterable[Symbol.iterator](), list);
  if (isIterator) drained.set(list, members);
  return members;
}
