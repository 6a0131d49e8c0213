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

/** Every country that the browser knows, named and sorted for a locale. */
export function countriesIn(locale: string): Country[] {
  const names = new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' });

  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .flatMap((id) => {
      const region: ZonedLocale = new Intl.Locale(`und-${id}`);
      const name = names.of(id);
      const timeZones = region.getTimeZones?.() ?? region.timeZones ?? [];

      // A retired code resolves to its successor.
      return name && region.region === id && !NOT_COUNTRIES.includes(id)
        ? { id, name, flag: flagOf(id), timeZones }
        : [];
    })
    .sort((a, b) => a.name.localeCompare(b.name, locale));
}

export const countries = countriesIn('en');

export const country = (code: string): Country => countries.find(({ id }) => id === code)!;
