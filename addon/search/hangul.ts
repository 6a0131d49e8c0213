// A Korean keyboard regroups letters as they come: 사과 is typed as ㅅ, 사, 삭, 사고, 사과.
// As keystrokes, each of those steps is the start of the next.

/** The keys of the letters that follow one another from a code point. */
const run = (first: number, letters: string): [string, string][] =>
  letters.split(' ').map((keys, i) => [String.fromCharCode(first + i), keys.normalize('NFKD')]);

const KEYSTROKES = new Map([
  // Vowels of two keys.
  ...run(0x116a, 'ㅗㅏ ㅗㅐ ㅗㅣ'),
  ...run(0x116f, 'ㅜㅓ ㅜㅔ ㅜㅣ'),
  ...run(0x1174, 'ㅡㅣ'),
  // Final consonants, which are typed as first ones are.
  ...run(
    0x11a8,
    'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ',
  ),
]);

/** For text that is taken apart into letters, as by NFKD. */
export function toKeystrokes(text: string): string {
  return text.replace(/[\u116a-\u11c2]/g, (letter) => KEYSTROKES.get(letter) ?? letter);
}
