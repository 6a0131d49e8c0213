import { lookAlike } from './identity.ts';

/** An option as data, whichever way it was rendered. */
export interface Choice {
  value: unknown;
  key: unknown;
}

/**
 * For each key, the choices that show it: exact matches, else look-alikes.
 * Among equals that is the ones last picked, else the first.
 *
 * @param pickedAt when the user last picked a choice: higher is later, 0 is never
 */
export function match<C extends Choice>(
  choices: readonly C[],
  keys: readonly unknown[],
  pickedAt: (choice: C) => number = () => 0,
): C[][] {
  function search(normalise: (key: unknown) => unknown): C[][] {
    const found = new Map<unknown, C[]>(keys.map((key) => [normalise(key), []]));

    for (const choice of choices) {
      const best = found.get(normalise(choice.key));
      if (!best) continue;

      const lead = best[0] ? pickedAt(choice) - pickedAt(best[0]) : 1;
      if (lead > 0) best.length = 0;
      if (lead > 0 || (!lead && pickedAt(choice))) best.push(choice);
    }
    return keys.map((key) => found.get(normalise(key))!);
  }

  let alike: C[][] | undefined;
  return search((key) => key).map((exact, i) =>
    exact[0] ? exact : (alike ??= search(lookAlike))[i]!,
  );
}
