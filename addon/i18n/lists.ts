import { languageOf } from './language.ts';

/** Making a formatter takes far longer than using one. */
const formats = new Map<string, Intl.ListFormat>();

function formatFor(locale: string): Intl.ListFormat {
  // English has only commas, as it does with no locale.
  const style = languageOf(locale) === 'en' ? 'narrow' : 'long';
  if (!formats.has(locale)) formats.set(locale, new Intl.ListFormat(locale, { style }));
  return formats.get(locale)!;
}

/**
 * What stands before each label of a list, in a locale. With no locale, that is a comma.
 *
 * @param isCut the list goes on, so its last label here gets no "and"
 */
export function listSeparators(
  labels: readonly string[],
  locale?: string,
  isCut = false,
): string[] {
  if (!locale || labels.length < 2) return labels.map((_, i) => (i > 0 ? ', ' : ''));

  // `Intl` drops an empty label, and Spanish chooses its "and" by the next word.
  const members = [...labels, ...(isCut ? [''] : [])].map((label) => label || '…');
  const parts = formatFor(locale).formatToParts(members);
  return parts.flatMap(({ type }, i) => {
    const before = parts[i - 1];
    return type === 'element' ? (before?.type === 'literal' ? before.value : '') : [];
  });
}

export function joinList(labels: readonly string[], locale?: string, isCut = false): string {
  const separators = listSeparators(labels, locale, isCut);
  return labels.map((label, i) => separators[i] + label).join('');
}
