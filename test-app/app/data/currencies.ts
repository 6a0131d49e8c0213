import { byLanguage } from './by-language.ts';

export interface Currency {
  id: string;
  name: string;
}

const names = byLanguage((locale) => new Intl.DisplayNames(locale, { type: 'currency' }));

const currencyWithId = (id: string): Currency => ({
  id,
  get name() {
    return names().of(id)!;
  },
});

/** New objects at each call, as a server would give. */
export const allCurrencies = (): Currency[] =>
  Intl.supportedValuesOf('currency').map(currencyWithId);

const currencies = allCurrencies();

export const currency = (code: string): Currency => currencies.find(({ id }) => id === code)!;
