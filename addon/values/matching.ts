import { lookAlike } from './identity.ts';

/** An option as data, whichever way it was rendered. */
export interface Choice {
  value: unknown;
  key: unknown;
}

const NEVER_PICKED = 0;

/**
 * For each key, the choices that show it: exact matches, else look-alikes.
 * Among equals that is the ones last picked, else the first.
 *
 * @param pickedAt when the user last picked a choice: higher is later, 0 is never
 */
export function match<C extends Choice>(
  choices: readonly C[],
  keys: readonly unknown[],
  pickedAt: (choice: C) => number = () => NEVER_PICKED,
): C[][] {
  function search(normalise: (key: unknown) => unknown): C[][] {
    // One empty list is shared, as making one for each of 50,000 keys is slow.
    const none: C[] = [];
    const found = new Map<unknown, C[]>();
    for (const key of keys) found.set(normalise(key), none);

    for (const choice of choices) {
      const key = normalise(choice.key);
      const best = found.get(key);
      if (!best) continue;

      const time = pickedAt(choice);
      if (best === none || time > pickedAt(best[0]!)) found.set(key, [choice]);
      else if (time !== NEVER_PICKED && time === pickedAt(best[0]!)) best.push(choice);
    }
    return keys.map((key) => found.get(normalise(key))!);
  }

  const exact = search((key) => key);
  if (exact.every((found) => found.length > 0)) return exact;

  const alike = search(lookAlike);
  return exact.map((found, i) => (found.length > 0 ? found : alike[i]!));
}

/** The first of each key, in order. */
export function distinct<C extends Choice>(choices: readonly C[], taken?: Iterable<unknown>): C[] {
  const seen = new Set(taken);
  return choices.filter(({ key }) => {
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

/** Whether two lists have the same keys, in the same order. */
export function areSameKeys(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((key, i) => Object.is(key, other[i]));
}
