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

/** The labels of a control's value, on one line. */
export const summaryOf = (items: readonly Labelled[]): string =>
  summedUp(items)
    .map(({ label }) => label)
    .join(', ');

/** How many values a control has, where that is more than one. Its line may not show them all. */
export const countOf = ({ length }: readonly unknown[]): number | undefined =>
  length > 1 ? length : undefined;

/** Cuts long text short, for use in a message. */
export const brief = (text: string): string =>
  text.length > 120 ? `${[...text.slice(0, 120)].slice(0, -1).join('')}…` : text;

/** A few labels, so that a long paste makes no long message. */
export function few(labels: readonly string[]): string {
  const others = labels.length - 5;
  const shown = (others > 1 ? labels.slice(0, 5) : labels).map(brief).join(', ');
  return others > 1 ? `${shown} and ${others} more` : shown;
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
