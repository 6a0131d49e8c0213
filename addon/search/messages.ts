/** So that long text makes no long message. */
export const brief = (text: string): string =>
  text.length > 120 ? `${[...text.slice(0, 120)].slice(0, -1).join('')}…` : text;

/** A few labels, so that a long paste makes no long message. */
export function few(labels: readonly string[]): string {
  const others = labels.length - 5;
  const named = (others > 1 ? labels.slice(0, 5) : labels).map(brief).join(', ');
  return others > 1 ? `${named} and ${others} more` : named;
}

export const FILTER_MESSAGES = {
  /** The name of the list box. */
  list: 'Options',
  /** How many items match, and how many of those are listed. */
  count: (total: number, listed: number): string => {
    const matches = `${total.toLocaleString('en')} ${total === 1 ? 'match' : 'matches'}`;
    return listed < total
      ? `${matches}, showing the first ${listed.toLocaleString('en')}`
      : matches;
  },
  /** Nothing matches. */
  empty: 'No matches',
  /** With `@search`, there is nothing to list until the user types. */
  prompt: 'Type to search',
  /** `@search` or a promise is at work. */
  loading: 'Loading…',
  /** `@search` failed. */
  failed: ((): string => 'The search failed') as (error: unknown) => string,
  /** The button that repeats a failed search. */
  retry: 'Try again',
  /** The button that empties the value, under `@allowEmpty`. */
  clear: 'Clear',
  /** What makes a new value of the query, under `@onCreate`. */
  createFrom: (text: string): string => `Add “${brief(text)}”`,
  /** The keyboard has reached an option, which is not added yet. */
  confirm: (label: string): string => `Press Enter to add ${label}`,
  /** The keyboard has reached an option that is chosen. */
  confirmRemoval: (label: string): string => `Press Enter to remove ${label}`,
  /** Announced when values are added. */
  added: (labels: string[]): string => `Added ${few(labels)}`,
  /** Announced when a value is removed. */
  removed: (label: string): string => `Removed ${label}`,
  /** Some text gave no value. */
  refused: (texts: string[]): string => `Could not add ${few(texts)}`,
  /** The form cannot be sent while `@onCreate` is at work. */
  pending: (texts: string[]): string => `Still adding ${few(texts)}. Try again in a moment.`,
  /** The form cannot be sent with text that is not a value yet. */
  unfinished: (text: string): string => `Finish adding “${brief(text)}”, or delete it.`,
};

export type FilterMessages = typeof FILTER_MESSAGES;
