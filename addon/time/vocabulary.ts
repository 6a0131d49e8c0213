import { caseless } from '../search/tidy.ts';
import { periodWordsOf, unitWordsOf } from './typed-words.ts';

/** The words and signs with which a locale writes times. Words are in the form that `lettersOf` gives. */
export interface Vocabulary {
  /** Each name of a part of the day, with the hours that it is used for. */
  periods: Map<string, Set<number>>;
  /** Each other word, with the fewest numbers that come before it. One for minutes comes after two. */
  units: Map<string, number>;
  /** Its punctuation. */
  signs: string;
  /** Its digits from zero, which need not be digits to Unicode. */
  digits: string[];
  /** It calls the hour after midnight 24. */
  hasHour24?: boolean;
}

export function normalise(text: string): string {
  return caseless(text.normalize('NFKC').replace(/\p{Cf}/gu, ''));
}

/** So that "p. m.", "p.m." and "PM" are one word. */
export const lettersOf = (text: string): string => normalise(text).replace(/[^\p{L}\p{M}]/gu, '');

const STYLES: Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'full' },
  { timeStyle: 'medium' },
  { timeStyle: 'short' },
  { hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric' },
  { hour: 'numeric', minute: 'numeric', second: 'numeric' },
];
const PERIOD_STYLES = (['long', 'short', 'narrow'] as const).flatMap((dayPeriod) => [
  { hour: 'numeric', dayPeriod } as const,
  { hour: 'numeric', minute: 'numeric', dayPeriod } as const,
]);

/** Learns by having `Intl` write every hour in every style. */
export function vocabularyOf(locale?: string): Vocabulary {
  const { format } = new Intl.NumberFormat(locale);
  const digits = Array.from({ length: 10 }, (_, digit) => format(digit));
  const resolved = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions();
  const vocabulary: Vocabulary = {
    periods: new Map(),
    units: new Map(unitWordsOf(locale ?? resolved.locale)),
    signs: '',
    digits,
    hasHour24: resolved.hourCycle === 'h24',
  };

  function learn(parts: Intl.DateTimeFormatPart[], hour: number): void {
    const { periods, units } = vocabulary;
    let numbers = 0;

    for (const { type, value } of parts) {
      const word = lettersOf(value);
      if (type === 'hour' || type === 'minute' || type === 'second') numbers++;
      if (type === 'dayPeriod' && word) {
        periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
      }
      if (type === 'literal' && word) {
        units.set(word, Math.min(numbers, units.get(word) ?? numbers));
      }
      if (type === 'dayPeriod' || type === 'literal') {
        for (const sign of normalise(value)) {
          if (!vocabulary.signs.includes(sign)) vocabulary.signs += sign;
        }
      }
    }
  }

  const styles = [
    ...STYLES.map((style) => ({ ...style, hour12: false })),
    ...[...STYLES, ...PERIOD_STYLES].map((style) => ({ ...style, hour12: true })),
  ];
  for (const style of styles) {
    const writer = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    // By half hours, as noon has a name that the rest of its hour has not.
    for (let half = 0; half < (style.hour12 ? 48 : 1); half++) {
      learn(writer.formatToParts(half * 1_800_000), Math.floor(half / 2));
    }
  }
  for (const [word, hours] of periodWordsOf(locale ?? resolved.locale)) {
    vocabulary.periods.set(word, new Set([...(vocabulary.periods.get(word) ?? []), ...hours]));
  }
  return vocabulary;
}
