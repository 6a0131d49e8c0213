import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isBlank, trimmed, withPlainSigns } from '../search/tidy.ts';
import { describe } from '../values/describe.ts';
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

/** A separator counts in any keyboard's form of it, as `，` for `,`. */
export function hasSeparator(text: string, separators: readonly string[]): boolean {
  const signs = withPlainSigns(text);
  return separators.some((one) => signs.includes(one) || text.includes(one));
}

export function hasOpenQuote(text: string): boolean {
  return /^"[^"]*$/.test(withPlainSigns(trimmed(text)));
}

/** The most separators that a label may hold and still be known in a list. */
const MOST_INNER_SEPARATORS = 8;

/** What ends a line or a spreadsheet's cell. */
const CELL_END = /[\n\t]/;

/** Where the quote ends that opens at `start`, or -1. A pattern would overflow the stack on a long one. */
function endOfQuote(signs: string, start: number): number {
  let at = start;
  while (signs[at] === '"') {
    at = signs.indexOf('"', at + 1) + 1;
    if (at === 0) return -1;
  }
  return at > start ? at : -1;
}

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
function* piecesOf(text: string, signs: string, separators: readonly string[]): Generator<Piece> {
  const longestFirst = [...separators].sort((one, other) => other.length - one.length);
  const separatorAt = (at: number) =>
    longestFirst.find((one) => signs.startsWith(one, at) || text.startsWith(one, at));

  function skipBlanks(from: number): number {
    let at = from;
    for (const character of text.slice(from)) {
      if (!isBlank(character) || separatorAt(at)) break;
      at += character.length;
    }
    return at;
  }

  /** A spreadsheet quotes a cell of several lines as a whole. Any other quote ends with its line. */
  function skipQuote(from: number): number {
    const end = endOfQuote(signs, from);
    if (end < 0) return from;

    const after = skipBlanks(end);
    const isWhole = after === text.length || !!separatorAt(after);
    return isWhole || !CELL_END.test(signs.slice(from, end)) ? end : from;
  }

  let start = 0;
  for (let at = 0; at < text.length;) {
    if (at === start && !separators.includes('"')) at = skipQuote(skipBlanks(at));

    const separator = separatorAt(at);
    if (separator) yield { start, end: at };
    at += separator?.length ?? 1;
    if (separator) start = at;
  }
  yield { start, end: text.length };
}

/** As in CSV: quotes around a whole entry are not part of it, and a doubled one inside is a quote. */
function unquote(entry: string): string {
  const isQuoted = endOfQuote(withPlainSigns(entry), 0) === entry.length;
  return isQuoted ? trimmed(entry.slice(1, -1).replaceAll('""', '"')) : entry;
}

/** The entries that a separator has ended, trimmed and not empty, and the text after the last one. */
export function splitEntries(
  text: string,
  { separators, isLabel = () => false, most = Infinity }: SplitRules,
): { entries: string[]; rest: string } {
  const signs = withPlainSigns(text);
  const entries: string[] = [];
  const ahead: Piece[] = [];

  function takeEntry(): void {
    const { start } = ahead[0]!;
    const textThrough = ({ end }: Piece) => trimmed(text.slice(start, end));
    const isOneLabel = (last: Piece) =>
      !signs.slice(start, last.end).includes('\n') && isLabel(textThrough(last));
    const labelEnd = ahead.findLastIndex(isOneLabel);
    const entry = labelEnd >= 0 ? textThrough(ahead[labelEnd]!) : unquote(textThrough(ahead[0]!));

    ahead.splice(0, Math.max(0, labelEnd) + 1);
    if (entry) entries.push(entry.replace(/[\r\n\t]+/g, ' '));
  }

  // The last piece has no separator after it, so each is held back until the next comes.
  let last: Piece | undefined;
  for (const piece of piecesOf(text, signs, separators)) {
    if (last && (last.end > last.start || ahead.length > 0)) ahead.push(last);
    last = piece;
    if (ahead.length > MOST_INNER_SEPARATORS) takeEntry();
    if (entries.length > most) break;
  }
  while (ahead.length > 0) takeEntry();

  return { entries, rest: text.slice(last!.start) };
}
