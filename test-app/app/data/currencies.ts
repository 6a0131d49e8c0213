export interface Currency {
  id: string;
  name: string;
}

const names = new Intl.DisplayNames('en', { type: 'currency' });

export const currencies: Currency[] = Intl.supportedValuesOf('currency').map((id) => ({
  id,
  name: names.of(id)!,
}));

export const currency = (code: string): Currency => currencies.find(({ id }) => id === code)!;
