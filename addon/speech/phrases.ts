import { joinList, listSeparators } from '../i18n/lists.ts';

/** More labels than fit on any line. */
const MOST_SUMMED_UP = 40;

interface Labelled {
  label: string;
  isLoading?: boolean;
}

/** The items that a summary names. One stands for all that are loading, and comes last. */
export function summedUp<Item extends Labelled>(items: readonly Item[]): Item[] {
  const first = items.slice(0, MOST_SUMMED_UP);
  const loading = first.find(({ isLoading }) => isLoading);
  return loading ? [...first.filter(({ isLoading }) => !isLoading), loading] : first;
}

/** What stands before each label of a summary of `count` items. */
export function summarySeparators(labels: string[], count: number, locale?: string): string[] {
  return listSeparators(labels, locale, count > MOST_SUMMED_UP);
}

/** The labels of a control's value, on one line. */
export function summaryOf(items: readonly Labelled[], locale?: string): string {
  const labels = summedUp(items).map(({ label }) => label);
  return joinList(labels, locale, items.length > MOST_SUMMED_UP);
}

/** How many values a control has, where that is more than one. Its line may not show them all. */
export function countOf({ length }: readonly unknown[], locale?: string): string | undefined {
  if (length < 2) return undefined;
  return locale ? length.toLocaleString(locale) : String(length);
}

/** Joins what there is to say, with a stop between each and the next. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.reduce<string>((all, part) => {
    if (!part || !all) return part || all;
    return `${all}${/[\p{Sentence_Terminal}…]$/u.test(all) ? '' : '.'} ${part}`;
  }, '');
}

/** As `sentences`, with commas. */
export const phrases = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(', ');
