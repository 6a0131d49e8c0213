// Words that people type in a time, and that `Intl` may not write. It never writes midnight.
import { languageOf } from '../i18n/language.ts';

export const hoursFrom = (first: number): Set<number> =>
  new Set(Array.from({ length: 12 }, (_, i) => first + i));

/** Each is a list of words, with their spaces and hyphens left out. */
type Words = [noon: string, midnight: string, am?: string, pm?: string];

const NORWEGIAN: Words = ['middag', 'midnatt'];

const WORDS: Record<string, Words> = {
  ar: ['الظهر ظهر منتصفالنهار', 'منتصفالليل'],
  da: ['middag', 'midnat'],
  de: ['mittag', 'mitternacht'],
  es: ['mediodía mediodia', 'medianoche'],
  fr: ['midi', 'minuit'],
  it: ['mezzogiorno', 'mezzanotte'],
  ja: ['正午', '真夜中'],
  // Newer data has AM and PM for Korean, and ends the word for pm at 18:00.
  ko: ['정오', '자정', '오전', '오후'],
  nb: NORWEGIAN,
  nl: ['middag', 'middernacht'],
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: ['południe poludnie', 'północ polnoc'],
  pt: ['meiodia', 'meianoite'],
  zh: ['正午 中午', '午夜'],
};

/** A locale's words for noon, midnight, am and pm, each with the hours that it is used for. */
export function periodWordsOf(locale: string): [word: string, hours: Set<number>][] {
  const hours = [new Set([12]), new Set([0]), hoursFrom(0), hoursFrom(12)];
  return (WORDS[languageOf(locale)] ?? []).flatMap((words, i) =>
    words!.split(' ').map((word): [string, Set<number>] => [word, hours[i]!]),
  );
}

/** A locale's words for hours and minutes, each with how many numbers come before it. */
export function unitWordsOf(locale: string): [word: string, numbers: number][] {
  return languageOf(locale) === 'zh' ? Object.entries({ 点: 1, 點: 1, 分: 2 }) : [];
}
