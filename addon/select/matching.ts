import { lookAlike } from './identity.ts';

/** An option as data, whichever way it was rendered. */
export interface Choice {
  value: unknown;
  key: unknown;
}

/** When the user last picked the choice at a position: higher is later, 0 is never. */
type PickedAt = (position: number) => number;

/**
 * For each key, the positions of the choices that show it: exact matches, else
 * look-alikes. Among equals that is the ones last picked, else the first.
 */
export function match(
  choices: readonly Choice[],
  keys: readonly unknown[],
  pickedAt: PickedAt = () => 0,
): number[][] {
  function search(normalise: (key: unknown) => unknown): number[][] {
    const found = new Map<unknown, number[]>(keys.map((key) => [normalise(key), []]));

    choices.forEach(({ key }, position) => {
      const best = found.get(normalise(key));
      if (!best) return;

      const lead = best.length ? pickedAt(position) - pickedAt(best[0]!) : 1;
      if (lead > 0) best.length = 0;
      if (lead > 0 || (lead === 0 && pickedAt(position))) best.push(position);
    });

    return keys.map((key) => found.get(normalise(key))!);
  }

  let alike: number[][] | undefined;
  return search((key) => key).map((exact, i) =>
    exact.length ? exact : (alike ??= search(lookAlike))[i]!,
  );
}
