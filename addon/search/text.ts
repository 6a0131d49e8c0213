import { clustersOf } from './clusters.ts';
import { toKeystrokes } from './hangul.ts';
import { isAscii, withAsciiDigits, withoutLongMarkRuns } from './tidy.ts';

import type { LabelPart } from '../values/label.ts';
import type { Transliterate } from './transliteration.ts';

/** Letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  // Persian, Urdu and Arabic keyboards each have their own form of these.
  ی: 'ي',
  ى: 'ي',
  ک: 'ك',
  ة: 'ه',
  ہ: 'ه',
  ە: 'ه',
  ٱ: 'ا',
};

const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

// Accents, and Hebrew and Arabic vowel points. The marks of Indic and Japanese script make other letters, and stay.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]/g;

// Joiners, soft hyphens, direction marks and control codes, and the stroke that stretches Arabic words.
const INVISIBLE = /(?![\t-\r])[\p{Default_Ignorable_Code_Point}\p{Cc}\u0640]/gu;

// Not the signs that can be a label's point, as in C# or R&D. Some apostrophes count as letters or symbols.
const PUNCTUATION = /(?![#%&@*])[\p{P}\p{Dash}ʻʼ`]/gu;

/** Of a query, and of the part of a label that is highlighted. */
export const MOST_CHARACTERS = 1000;

const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_OFFSET = 0x60;

/** No pattern here repeats a group without a bound: on long text, that overflows the stack. */
const isPlain = (text: string) => !/[^a-z\d ]|^ | $| {2}/i.test(text);

/** Text without case, accents, character width, or the differences between forms of one letter. */
export function foldLetters(text: string): string {
  if (isAscii(text)) return text.toLowerCase();

  const folded = withoutLongMarkRuns(text)
    .replaceAll('´', "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(INVISIBLE, '')
    .replace(UNPLAIN, (letter) => PLAIN[letter]!)
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET));
  return toKeystrokes(withAsciiDigits(folded));
}

/**
 * Text as it is matched: as `foldLetters`, and without punctuation.
 *
 * @param gap what stands where punctuation was. A space shows where words start
 */
export function fold(text: string, gap = ''): string {
  if (isPlain(text)) return text.toLowerCase();

  const foldPiece = (piece: string) => foldLetters(piece).replace(PUNCTUATION, gap);
  // Firefox gives up on a pattern that runs for long, so a huge label is folded piece by piece.
  const folded = text.length > 10_000 ? text.replace(/[^]{1,10000}/gu, foldPiece) : foldPiece(text);
  return folded.replace(/\s+/g, ' ').trim();
}

/** Such a query matches nothing. No one types it, and a pattern has a limit to its size. */
export function isTooLong(query: string): boolean {
  return query.length > 2 * MOST_CHARACTERS || [...query].length > MOST_CHARACTERS;
}

/** Where the query has punctuation or a space, a label may have a space or nothing. */
export function patternOf(query: string): string {
  return fold(query, ' ')
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replaceAll(' ', ' ?');
}

export function wordsOf(query: string): RegExp[] {
  if (isTooLong(query)) return [];

  const patterns = new Set(foldLetters(query).split(/\s/).map(patternOf));
  return [...patterns].filter(Boolean).map((pattern) => new RegExp(pattern));
}

export function hasWords(folded: string, words: readonly RegExp[]): boolean {
  for (const word of words) if (!word.test(folded)) return false;
  return true;
}

/** Longer patterns grow too large, and no one runs so many words together. */
const LONGEST_RUN = 200;

/** The pattern of a word that may be several of a label's, typed without their spaces. */
export function runTogether({ source }: RegExp): string {
  if (source.length > LONGEST_RUN) return source;
  return source
    .replaceAll(' ?', '')
    .match(/\\?[^]/g)!
    .join(' ?');
}

/** Splits a label at the edges of what matched. No edge lies inside a cluster. */
export function splitLabel(
  label: string,
  words: readonly RegExp[],
  transliterate: Transliterate = (text) => text,
): LabelPart[] {
  if (words.length === 0) return label ? [{ text: label, isMatch: false }] : [];

  const clusters = clustersOf(label.slice(0, 2 * MOST_CHARACTERS));
  clusters.splice(MOST_CHARACTERS);
  const rest = label.slice(clusters.join('').length);
  const pieces = clusters.map((cluster) =>
    foldLetters(transliterate(cluster)).replace(PUNCTUATION, ''),
  );
  const folded = pieces.join('');

  const matched = new Uint8Array(folded.length);
  for (const word of words) {
    const source = word.test(folded) ? word.source : runTogether(word);
    for (const { index, 1: text } of folded.matchAll(new RegExp(`(?=(${source}))`, 'g'))) {
      matched.fill(1, index, index + text!.length);
    }
  }

  const parts: LabelPart[] = [];
  function add(text: string, isMatch: boolean): void {
    const last = parts.at(-1);
    if (last?.isMatch === isMatch) last.text += text;
    else if (text) parts.push({ text, isMatch });
  }

  let offset = 0;
  clusters.forEach((text, i) => {
    const start = offset;
    offset += pieces[i]!.length;
    // What folds to nothing is marked where it lies between two marked clusters.
    const isMatch =
      start === offset
        ? matched[start - 1] === 1 && matched[start] === 1
        : matched.subarray(start, offset).includes(1);
    add(text, isMatch);
  });
  add(rest, false);
  return parts;
}

/** Makes a function that splits a label by a query: as it is written, or else transliterated. */
export function splitterFor(
  query: string,
  transliterate?: Transliterate,
): (label: string) => LabelPart[] {
  const words = wordsOf(query);
  if (!transliterate) return (label) => splitLabel(label, words);

  const transliterated = wordsOf(transliterate(query));
  return (label) =>
    !hasWords(fold(label), words) && hasWords(fold(transliterate(label)), transliterated)
      ? splitLabel(label, transliterated, transliterate)
      : splitLabel(label, words);
}
