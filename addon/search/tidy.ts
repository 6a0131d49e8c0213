// Text as keyboards, spreadsheets and chat give it, made into text that can be compared. No pattern
// here repeats a class of code points without a bound: on long text, that overflows the stack.

export const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Whether one character shows nothing. */
export const isBlank = (character: string): boolean =>
  /[\s\p{Default_Ignorable_Code_Point}\p{Cc}]/u.test(character);

/** Unicode holds that no real letter has over 30 marks, and normalising sorts them in quadratic time. */
export function withoutLongMarkRuns(text: string): string {
  return text.replace(/[\p{M}\p{Default_Ignorable_Code_Point}\uff9e\uff9f]{31,1000}/gu, '');
}

/** Soft hyphens, direction marks and control codes: all that is invisible and changes no character. */
const IDLE =
  /(?![\p{White_Space}\p{Grapheme_Extend}\p{Join_Control}\p{Script=Mongolian}])[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;

/** Joiners and variation selectors at the end of a word, after the character that they would change. */
const AT_WORD_END =
  /(\P{Default_Ignorable_Code_Point})(\p{Default_Ignorable_Code_Point}{1,30})(?=\s|$)/gu;
const AT_WORD_START = /(^|\s)\p{Default_Ignorable_Code_Point}{1,30}/gu;
const HAS_VARIANTS = /[\p{Extended_Pictographic}\p{Ideographic}]|(?=\p{L})\p{Script=Mongolian}/u;

/** Which of those still change a character when nothing follows them. */
function modifiersOf(character: string): RegExp | undefined {
  if (character === '🏴') return /[\u{e0020}-\u{e007f}]/gu;
  if (HAS_VARIANTS.test(character)) return /\p{Variation_Selector}/gu;
  // After the virama of an Indic script, a joiner makes another letter.
  return /\p{M}/u.test(character) ? /\p{Join_Control}/gu : undefined;
}

function endOfWord(_: string, last: string, invisible: string): string {
  const modifiers = modifiersOf(last);
  return last + ((modifiers && invisible.match(modifiers)?.join('')) ?? '');
}

/** Text with no blank ends, and nothing invisible but what shapes a word or an emoji. */
export function trimmed(text: string): string {
  if (isAscii(text)) return text.trim();
  return withoutLongMarkRuns(text.replace(IDLE, ''))
    .replaceAll('\x85', ' ')
    .replace(AT_WORD_START, '$1')
    .normalize()
    .replace(AT_WORD_END, endOfWord)
    .trim();
}

/** Text as it looks: trimmed, in one Unicode form, with single spaces. The app's functions get this. */
export const tidy = (text: string): string => trimmed(text).replace(/\s+/g, ' ');

/** Unicode has no class for single quotation marks, commas or semicolons. */
const SIGNS: [RegExp, string][] = [
  [/[\v\f\r\x85\p{Zl}\p{Zp}]/gu, '\n'],
  [/\p{Zs}/gu, ' '],
  [/[‘’‚‛‹›ʻʼ`´′]/g, "'"],
  // Corner brackets have keys of their own, and are no form of `"`.
  [/(?!['\p{Script_Extensions=Han}])[\p{Quotation_Mark}″]/gu, '"'],
  [/(?=[\0-\uffff])\p{Dash}/gu, '-'],
  [/[،、､﹐﹑՝፣]/g, ','],
  [/[؛﹔፤]/g, ';'],
];

const FULL_WIDTH = /[！-～]/g;

/**
 * Gives each line end, space, quotation mark, dash, comma and full-width character its ASCII form.
 * Every character keeps its position.
 */
export function withPlainSigns(text: string): string {
  const narrow = text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));
  return SIGNS.reduce((plain, [signs, sign]) => plain.replace(signs, sign), narrow);
}

/** Unicode keeps each script's digits in order from zero, in runs of ten. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

export const withAsciiDigits = (text: string): string =>
  text.replace(/(?!\d)\p{Nd}/gu, toAsciiDigit);

/** No joiner changes a letter of a script with capitals, and no selector an emoji that has its colours. */
const WITHOUT_EFFECT =
  /((?!\p{Emoji})\p{Cased_Letter})\p{Default_Ignorable_Code_Point}{1,30}|(\p{Emoji_Presentation})\p{Variation_Selector}{1,30}/gu;

/** Text that differs only in this way was typed on another keyboard. */
export function plain(text: string): string {
  const tidied = tidy(text);
  if (isAscii(tidied)) return tidied.replaceAll('`', "'");
  return withAsciiDigits(withPlainSigns(tidied)).replace(WITHOUT_EFFECT, '$1$2');
}

/** Text that differs only in this way is the same word. */
export const caseless = (text: string): string => plain(text).toLowerCase();
