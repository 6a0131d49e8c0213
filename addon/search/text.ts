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
  '’': "'",
};

// Accents, and Hebrew and Arabic vowel points. The marks of Indic and Japanese script make other letters, and stay.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]/g;

/** Text without case, accents or character width. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();

  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[ßæœøłđðħıς’]/g, (letter) => PLAIN[letter]!);
}

export function wordsOf(query: string): string[] {
  return fold(query).match(/\S+/g) ?? [];
}

export function hasWords(folded: string, words: readonly string[]): boolean {
  for (const word of words) if (!folded.includes(word)) return false;
  return true;
}

/** Splits a label at the edges of what matched. A character is never parted from its marks. */
export function splitLabel(label: string, words: readonly string[]): LabelPart[] {
  const characters = label.match(/[^][\p{M}\uff9e\uff9f]*/gu) ?? [];
  const pieces = characters.map(fold);
  const folded = pieces.join('');

  const matched = new Uint8Array(folded.length);
  for (const word of words) {
    for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + 1)) {
      matched.fill(1, at, at + word.length);
    }
  }

  const parts: LabelPart[] = [];
  let offset = 0;
  characters.forEach((text, i) => {
    const start = offset;
    offset += pieces[i]!.length;
    const isMatch = matched.subarray(start, offset).includes(1);
    const last = parts.at(-1);
    if (last?.isMatch === isMatch) last.text += text;
    else parts.push({ text, isMatch });
  });
  return parts;
}
