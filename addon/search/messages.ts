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
};

export type FilterMessages = typeof FILTER_MESSAGES;
