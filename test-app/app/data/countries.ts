import { byLanguage } from './by-language.ts';

export interface Country {
  id: string;
  name: string;
  flag: string;
  timeZones: string[];
}

type ZonedLocale = Intl.Locale & { getTimeZones?(): string[]; timeZones?: string[] };

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Codes that `Intl` can name, but that are no country or territory. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const flagOf = (code: string) =>
  String.fromCodePoint(...[...code].map((letter) => letter.charCodeAt(0) + 0x1f1a5));

const names = byLanguage(
  (locale) => new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' }),
);

const all: Country[] = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).flatMap(
  (id) => {
    const region: ZonedLocale = new Intl.Locale(`und-${id}`);
    // A retired code resolves to its successor.
    if (!names().of(id) || region.region !== id || NOT_COUNTRIES.includes(id)) return [];

    return {
      id,
      get name() {
        return names().of(id) ?? id;
      },
      flag: flagOf(id),
      timeZones: region.getTimeZones?.() ?? region.timeZones ?? [],
    };
  },
);

const sorted = byLanguage((locale) => {
  const { compare } = new Intl.Collator(locale);
  return [...all].sort((one, other) => compare(one.name, other.name));
});

/** Every country that the browser knows, named and sorted for the gallery's language. */
export const countries: Iterable<Country> = { [Symbol.iterator]: () => sorted().values() };

export const country = (code: string): Country => all.find(({ id }) => id === code)!;
