// Development warnings about an app's items and values. Callers guard them with a macro.
import { warn } from '@ember/debug';
import { schedule } from '@ember/runloop';

import { describe } from './describe.ts';
import { idOf } from './identity.ts';
import { isObject, read } from './read.ts';

import type { Choice } from './matching.ts';

const ARGUMENTS = [
  'optionValue',
  'optionLabel',
  'optionDisabled',
  'groupBy',
  'searchBy',
  'by',
] as const;

type Paths = Partial<Record<(typeof ARGUMENTS)[number], unknown>>;

const settled = new WeakMap<object, Set<string>>();

/** What a control, known by its arguments, has been warned of or has been found right in. */
function settledFor(args: object): Set<string> {
  const subjects = settled.get(args) ?? new Set();
  settled.set(args, subjects);
  return subjects;
}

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
  const known = settledFor(args);

  for (const argument of ARGUMENTS) {
    for (const path of [args[argument]].flat()) {
      const name = `@${argument}="${String(path)}"`;
      if (typeof path !== 'string' || !path || known.has(name)) continue;

      // The items are read after the render, so that the list does not come to depend on these paths.
      schedule('afterRender', () => {
        const sources = items
          .map((item) => (argument === 'by' ? item.value : item.source))
          .filter((source) => (argument === 'optionValue' ? source != null : isObject(source)));
        if (sources.length === 0 || known.has(name)) return;

        known.add(name);
        if (sources.some((source) => hasPath(source, path.split('.')))) return;

        const suggestion = nearest(path, Object.keys(Object(sources[0])));
        warn(
          `${component}: ${name} finds nothing in any item. The first is ${describe(sources[0])}. ${suggestion ? `Did you mean "${suggestion}"?` : 'Write a path that the items have.'}`,
          { id: 'ember-native-select.unknown-path' },
        );
      });
    }
  }
}

/** How many letters one word has that the other lacks, in any order. */
function difference(one: string, other: string): number {
  const rest = [...other.toLowerCase()];
  let missing = 0;
  for (const letter of one.toLowerCase()) {
    if (rest.includes(letter)) rest.splice(rest.indexOf(letter), 1);
    else missing++;
  }
  return missing + rest.length;
}

/** The name that a misspelt one was probably meant to be. For development warnings. */
export function nearest(name: string, names: readonly string[]): string | undefined {
  const [best] = [...names].sort((one, other) => difference(name, one) - difference(name, other));
  return best && difference(name, best) <= (name.length > 4 ? 2 : 1) ? best : undefined;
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

/** Whether a control has yet to be warned of something. It then counts as warned. */
export function isFirstWarning(args: object, subject: string): boolean {
  const subjects = settledFor(args);
  const isFirst = !subjects.has(subject);
  subjects.add(subject);
  return isFirst;
}

/** Catches a `@matcher` of ember-power-select's, for which -1 is a miss and 0 a match. */
export function warnOfFilterResult(component: string, args: object, result: unknown): void {
  if (typeof result !== 'number' || !isFirstWarning(args, '@filter')) return;

  warn(
    `${component}: @filter gave ${describe(result)}, and takes any number but 0 for a match. Return true or false: for a position such as indexOf gives, add ">= 0".`,
    { id: 'ember-native-select.filter-returns-number' },
  );
}

/** Catches a `@search` that replaces `@options` and returns nothing, which ember-power-select allows. */
export function warnOfEmptyAnswer(
  component: string,
  args: { options?: unknown },
  optionsBefore: unknown,
  answer: unknown,
): void {
  const isMistaken = answer === undefined && args.options !== optionsBefore;
  if (!isMistaken || !isFirstWarning(args, '@search')) return;

  warn(
    `${component}: @search changed @options and gave nothing, so nothing matches. Return the items from it.`,
    { id: 'ember-native-select.search-returns-nothing' },
  );
}

/** Catches `isValid(text) && text`, and a function that gives only whether it succeeded. */
export function warnOfCreated(component: string, value: unknown): void {
  warn(
    `${component}: @onCreate gave ${describe(value)}, which became a value. Return the new value, or null to refuse the text.`,
    value !== '' && typeof value !== 'boolean',
    { id: 'ember-native-select.empty-creation' },
  );
}

/** Catches items from `@loadItems` that stand for themselves, where the values are their ids. */
export function warnOfLoaded(component: string, values: unknown[], items: readonly Choice[]): void {
  const ids = values.filter((value) => !isObject(value)).map(String);
  const mistaken = items.find(({ key }) => isObject(key) && ids.includes(String(idOf(key))));
  warn(
    `${component}: @loadItems gave ${describe(mistaken?.value)}, which does not match its id in the value. Add @optionValue="id".`,
    !mistaken,
    { id: 'ember-native-select.loaded-without-value' },
  );
}
