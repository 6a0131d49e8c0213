import { separatorsOf } from '../i18n/lists.ts';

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

/** A control's value. Its locale is read only for many items, so that a table of single ones tracks less. */
interface Chosen {
  readonly selection: { readonly chosen: readonly Labelled[] };
  readonly locale?: string;
}

/** What stands before each label of a control's summary. */
export function summarySeparators(labels: string[], model: Chosen): string[] {
  const { length } = model.selection.chosen;
  return separatorsOf(labels, length > 1 ? model.locale : undefined, length > MOST_SUMMED_UP);
}

/** The labels of a control's value, on one line. */
export function summaryOf(model: Chosen): string {
  const labels = summedUp(model.selection.chosen).map(({ label }) => label);
  const separators = summarySeparators(labels, model);
  return labels.map((label, i) => separators[i] + label).join('');
}

/** How many values a control has, where that is more than one. Its line may not show them all. */
export function countOf(model: Chosen): string | undefined {
  const { length } = model.selection.chosen;
  if (length < 2) return undefined;
  return model.locale ? length.toLocaleString(model.locale) : String(length);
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
