// A development-only check for a path that no item has.
import { warn } from '@ember/debug';
import { schedule } from '@ember/runloop';

import { describe } from './describe.ts';
import { nearest } from './nearest.ts';
import { isObject, read } from './read.ts';

const ARGUMENTS = [
  'optionValue',
  'optionLabel',
  'optionDisabled',
  'groupBy',
  'searchBy',
  'by',
] as const;

type Paths = Partial<Record<(typeof ARGUMENTS)[number], unknown>>;

/** For each control, the paths that have been found or warned of. */
const settled = new WeakMap<Paths, Set<string>>();

/** A property that is there and empty counts, and so does any beyond an empty one. */
function hasPath(source: unknown, [name, ...rest]: string[]): boolean {
  if (name === undefined || source == null) return true;
  try {
    const value = read(source, name);
    return (value !== undefined || name in Object(source)) && hasPath(value, rest);
  } catch {
    // A schema record throws for a field that it lacks.
    return false;
  }
}

export function warnOfPaths(
  component: string,
  args: Paths,
  items: readonly { source: unknown; value: unknown }[],
): void {
  const known = settled.get(args) ?? new Set();
  settled.set(args, known);

  for (const argument of ARGUMENTS) {
    for (const path of [args[argument]].flat()) {
      const name = `@${argument}="${String(path)}"`;
      if (typeof path !== 'string' || !path || known.has(name)) continue;

      // Later, so that the list does not come to depend on what is read here.
      schedule('afterRender', () => {
        const sources = items
          .map((item) => (argument === 'by' ? item.value : item.source))
          .filter((source) => (argument === 'optionValue' ? source != null : isObject(source)));
        if (sources.length === 0 || known.has(name)) return;

        known.add(name);
        if (sources.some((source) => hasPath(source, path.split('.')))) return;

        const meant = nearest(path, Object.keys(Object(sources[0])));
        warn(
          `${component}: ${name} finds nothing in any item. The first is ${describe(sources[0])}. ${meant ? `Did you mean "${meant}"?` : 'Write a path that the items have.'}`,
          { id: 'ember-native-select.unknown-path' },
        );
      });
    }
  }
}
