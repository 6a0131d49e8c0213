/** A piece of a label, and whether the query matched it. */
export interface LabelPart {
  text: string;
  isMatch: boolean;
}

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
};

// Accents, and Hebrew and Arabic vowel points. The marks of Indic and Japanese script make other letters, and stay.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]/g;

// Joiners, soft hyphens and direction marks, and the stroke that stretches Arabic words.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u0640]/gu;

// Not the signs that can be a label's point, as in C# or R&D. Some apostrophes count as letters or symbols.
const PUNCTUATION = /(?:(?![#%&@*])[\p{P}ʻʼ`])+/gu;

const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_OFFSET = 0x60;

const isPlain = (text: string) => /^[a-z\d]+(?: [a-z\d]+)*$/i.test(text);

/** Text as it looks: one Unicode form, single spaces, nothing invisible. */
export function tidy(text: string): string {
  if (isPlain(text)) return text;
  // A joiner or a variation selector makes another emoji, so those stay.
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .normalize()
    .replace(/\s+/g, ' ')
    .trim();
}

/** Text without case, accents, character width, or the difference between the two kana. */
export function foldLetters(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();

  return text
    .replaceAll('´', "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(INVISIBLE, '')
    .replace(/[ßæœøłđðħıς]/g, (letter) => PLAIN[letter]!)
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET));
}

/**
 * Text as it is matched: as `foldLetters`, and without punctuation.
 *
 * @param gap what stands where punctuation was. A space shows where words start
 */
export function fold(text: string, gap = ''): string {
  if (isPlain(text)) return text.toLowerCase();
  return foldLetters(text).replace(PUNCTUATION, gap).replace(/\s+/g, ' ').trim();
}

/** Where the query has punctuation or a space, a label may have a space or nothing. */
export function patternOf(query: string): string {
  return fold(query, ' ')
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replaceAll(' ', ' ?');
}

export function wordsOf(query: string): RegExp[] {
  return foldLetters(query)
    .split(/\s/)
    .map(patternOf)
    .filter(Boolean)
    .map((pattern) => new RegExp(pattern));
}

export function hasWords(folded: string, words: readonly RegExp[]): boolean {
  for (const word of words) if (!word.test(folded)) return false;
  return true;
}

/** Splits a label at the edges of what matched. A character is never parted from its marks. */
export function splitLabel(label: string, words: readonly RegExp[]): LabelPart[] {
  if (words.length === 0) return label ? [{ text: label, isMatch: false }] : [];

  const characters = label.match(/[^][\p{M}\uff9e\uff9f]*/gu) ?? [];
  const pieces = characters.map((character) => foldLetters(character).replace(PUNCTUATION, ''));
  const folded = pieces.join('');

  const matched = new Uint8Array(folded.length);
  for (const { source } of words) {
    for (const { index, 1: text } of folded.matchAll(new RegExp(`(?=(${source}))`, 'g'))) {
      matched.fill(1, index, index + text!.length);
    }
  }

  const parts: LabelPart[] = [];
  let offset = 0;
  characters.forEach((text, i) => {
    const start = offset;
    offset += pieces[i]!.length;
    // What folds to nothing is marked where it lies between two marked characters.
    const isMatch =
      start === offset
        ? matched[start - 1] === 1 && matched[start] === 1
        : matched.subarray(start, offset).includes(1);

    const last = parts.at(-1);
    if (last?.isMatch === isMatch) last.text += text;
    else parts.push({ text, isMatch });
  });
  return parts;
}
