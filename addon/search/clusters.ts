// The pieces of a label that are shaped as one. An element's edge inside such a piece breaks it: in
// every browser if the font changes there, and in some even if it does not.
import { isAscii } from './tidy.ts';

/** Scripts whose letters join. */
const CURSIVE =
  /[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Mongolian}\p{sc=Nko}\p{sc=Mandaic}\p{sc=Adlam}]/u;

/** Marks, skin tones, the later letters of a Korean syllable, and the Thai and Lao vowel am. */
const EXTENDS =
  /[\p{M}\p{Emoji_Modifier}\u1160-\u11ff\uff9e\uff9fำຳ]|\u200d|[\u{e0020}-\u{e007f}]/u;

/** The joiner, and the viramas with which Indic scripts, Burmese and Khmer stack two consonants. */
const JOINS_NEXT =
  /\u200d|[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u1039\u17d2]/u;

const isCursive = (character: string): boolean =>
  /\p{L}/u.test(character) && CURSIVE.test(character);

/** A word of a cursive script is one cluster. Elsewhere a cluster is a character with its marks. */
export function clustersOf(text: string): string[] {
  if (isAscii(text)) return [...text];

  const clusters: string[] = [];
  let previous = '';
  let isInCursiveWord = false;
  for (const character of text) {
    const isExtension = EXTENDS.test(character);
    const continues =
      isExtension ||
      (isInCursiveWord && isCursive(character)) ||
      (JOINS_NEXT.test(previous) && /[\p{L}\p{So}]/u.test(character));

    clusters.push((continues ? (clusters.pop() ?? '') : '') + character);
    if (!isExtension) isInCursiveWord = isCursive(character);
    previous = character;
  }
  return clusters;
}
