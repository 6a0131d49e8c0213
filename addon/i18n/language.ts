/** The language of a tag, without its region: `de` for `de-AT`. */
export const languageOf = (locale: string): string => locale.split('-')[0]!;
