// Where a keyboard lacks a letter, some languages write two for it: Müller is Mueller.
import { languageOf } from '../i18n/language.ts';
import { isAscii, withoutLongMarkRuns } from './tidy.ts';

/** Writes a text with two plain letters for each of a language's own. */
export type Transliterate = (text: string) => string;

function transliteration(letters: Record<string, string>): Transliterate {
  const pattern = new RegExp(`[${Object.keys(letters).join('')}]`, 'gi');
  return (text) =>
    isAscii(text)
      ? text
      : withoutLongMarkRuns(text)
          .normalize()
          .replace(pattern, (letter) => letters[letter.toLowerCase()]!);
}

const GERMAN = { ä: 'ae', ö: 'oe', ü: 'ue' };
// Folding already makes "ae" of æ.
const DANISH = { å: 'aa', ø: 'oe' };

const LETTERS: Record<string, Record<string, string>> = {
  de: GERMAN,
  da: DANISH,
  nb: DANISH,
  nn: DANISH,
  no: DANISH,
};

export function transliterationFor(locale?: string): Transliterate | undefined {
  const letters = locale && LETTERS[languageOf(locale)];
  return letters ? transliteration(letters) : undefined;
}

/** Whether a transliterated query has a pair of letters that could stand for one. */
export const hasLetterPair = (query: string): boolean => /[aou]e|aa/i.test(query);
