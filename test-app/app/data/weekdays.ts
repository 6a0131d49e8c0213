import { byLanguage } from './by-language.ts';

const format = byLanguage(
  (locale) => new Intl.DateTimeFormat(locale, { weekday: 'long', timeZone: 'UTC' }),
);

/** ISO numbers: 1 is Monday, as was 1 January 2024. */
export const weekdays = [1, 2, 3, 4, 5, 6, 7].map((value) => ({
  value,
  get label() {
    return format().format(Date.UTC(2024, 0, value));
  },
}));
