import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { describe } from '../values/describe.ts';
import { optional, type Optional } from '../values/optional.ts';

/** The keys that can be separators, and what stands for each in a pasted list. */
export const KEY_TEXT: ReadonlyMap<string, string> = new Map([
  ['Enter', '\n'],
  ['Tab', '\t'],
]);

/** The text that ends an entry, for each of `@separators`. */
export function separatorsOf(argument?: Optional<readonly string[]>): string[] {
  const given = optional(argument) ?? ['Enter'];
  if (macroCondition(isDevelopingApp())) {
    assert(
      `XChipSelect: @separators must be a list of "Enter", "Tab" or text such as ",", but is ${describe(given)}.`,
      Array.isArray(given) && given.every((one) => typeof one === 'string' && one),
    );
  }
  return [...given].map((one) => KEY_TEXT.get(one) ?? one);
}

/** The entries that a separator has ended, trimmed and not empty, and the text after the last one. */
export function splitEntries(
  text: string,
  separators: readonly string[],
): { entries: string[]; rest: string } {
  const pieces = separators.reduce(
    (found, separator) => found.flatMap((piece) => piece.split(separator)),
    [text],
  );
  const rest = pieces.pop()!;
  return { entries: pieces.map((piece) => piece.trim()).filter(Boolean), rest };
}
