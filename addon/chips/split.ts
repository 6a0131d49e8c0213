import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { describe } from '../values/assertions.ts';
import { optional, type Optional } from '../values/optional.ts';

/** The keys that can be separators, and what stands for each in a pasted list. */
export const KEY_TEXT: ReadonlyMap<string, string> = new Map([
  ['Enter', '\n'],
  ['Tab', '\t'],
]);

/** The text that ends an entry, for each of `@separators`. */
export function separatorsOf(argument?: Optional<readonly string[]>): string[] {
  const separators = optional(argument) ?? ['Enter'];
  if (macroCondition(isDevelopingApp())) {
    assert(
      `XChipSelect: @separators must be a list of "Enter", "Tab" or text such as ",", but is ${describe(separators)}.`,
      Array.isArray(separators) && separators.every((one) => typeof one === 'string' && one),
    );
  }
  return [...separators].map((one) => KEY_TEXT.get(one) ?? one);
}

/** The most separators that a label may hold and still be known in a list. */
const MOST_INNER_SEPARATORS = 8;

/** Where the quote ends that opens at `start`, or -1. A pattern would overflow the stack on a long one. */
function endOfQuote(text: string, start: number): number {
  let at = start;
  while (text[at] === '"') {
    at = text.indexOf('"', at + 1) + 1;
    if (at === 0) return -1;
  }
  return at > start ? at : -1;
}

const INDENT = /[^\S\n\t]*/y;

interface Piece {
  start: number;
  end: number;
}

export interface SplitRules {
  separators: readonly string[];
  /** A known label stays whole, though it holds a separator. */
  isLabel?: (text: string) => boolean;
  /** Splitting gives up after this many entries and one more. */
  most?: number;
}

/** The stretches between separators. One that opens with a quote runs at least to the closing quote. */
function* piecesOf(text: string, separators: readonly string[]): Generator<Piece> {
  const longestFirst = [...separators].sort((one, other) => other.length - one.length);
  let start = 0;

  for (let at = 0; at < text.length;) {
    if (at === start && !separators.includes('"')) {
      INDENT.lastIndex = at;
      INDENT.test(text);
      at = Math.max(at, endOfQuote(text, INDENT.lastIndex));
    }

    const separator = longestFirst.find((one) => text.startsWith(one, at));
    if (separator) yield { start, end: at };
    at += separator?.length ?? 1;
    if (separator) start = at;
  }
  yield { start, end: text.length };
}

/** As in CSV: quotes around a whole entry are not part of it, and a doubled one inside is a quote. */
function unquote(entry: string): string {
  return endOfQuote(entry, 0) === entry.length ? entry.slice(1, -1).replaceAll('""', '"') : entry;
}

/** The entries that a separator has ended, trimmed and not empty, and the text after the last one. */
export function splitEntries(
  text: string,
  { separators, isLabel = () => false, most = Infinity }: SplitRules,
): { entries: string[]; rest: string } {
  const entries: string[] = [];
  const ahead: Piece[] = [];

  function takeEntry(): void {
    const textThrough = (last: Piece) => text.slice(ahead[0]!.start, last.end);
    const isOneLabel = (last: Piece) =>
      !textThrough(last).includes('\n') && isLabel(textThrough(last).trim());
    const labelEnd = ahead.findLastIndex(isOneLabel);
    const whole = textThrough(ahead[Math.max(0, labelEnd)]!).trim();
    const entry =
      labelEnd >= 0
        ? whole
        : unquote(whole)
            .replace(/[\r\n\t]+/g, ' ')
            .trim();

    ahead.splice(0, Math.max(0, labelEnd) + 1);
    if (entry) entries.push(entry);
  }

  // The last piece has no separator after it, so each is held back until the next comes.
  let last: Piece | undefined;
  for (const piece of piecesOf(text, separators)) {
    if (last && (last.end > last.start || ahead.length > 0)) ahead.push(last);
    last = piece;
    if (ahead.length > MOST_INNER_SEPARATORS) takeEntry();
    if (entries.length > most) break;
  }
  while (ahead.length > 0) takeEntry();

  return { entries, rest: text.slice(last!.start) };
}
