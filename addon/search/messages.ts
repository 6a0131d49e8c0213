import { brief, few, MANY_VALUE_MESSAGES, number, plural } from '../speech/messages.ts';

/** The words of every control that searches. */
export const SEARCH_MESSAGES = {
  ...MANY_VALUE_MESSAGES,
  /** The name of the list box. */
  list: 'Options',
  /** How many items match, and how many of those are listed. */
  count: (total: number, listed: number): string => {
    const matches = `${number(total)} ${plural(total, { one: 'match', other: 'matches' })}`;
    return listed < total ? `${matches}, showing the first ${number(listed)}` : matches;
  },
  /** Nothing matches. */
  empty: 'No matches',
  /** The query has more characters than can be searched for. */
  queryTooLong: (most: number): string =>
    `The text is too long to search for: use at most ${number(most)} ${plural(most, { one: 'character', other: 'characters' })}`,
  /** With `@search`, there is nothing to list until the user types. */
  prompt: 'Type to search',
  /** `@search` or a promise is at work. */
  loading: 'Loading…',
  /** `@search` failed. */
  failed: ((): string => 'The search failed') as (error: unknown) => string,
  /** The button that repeats a failed search. */
  retry: 'Try again',
  /** Announced after a failure. */
  retryHint: 'Press Enter to try again',
  /** The button that empties the value, under `@allowEmpty`. */
  clear: 'Clear',
  /** What makes a new value of the query, under `@onCreate`. */
  createFrom: (text: string): string => `Add “${brief(text)}”`,
  /** Some text gave no value. */
  refused: (texts: string[]): string => `Could not add ${few(texts)}`,
};

export type SearchMessages = typeof SEARCH_MESSAGES;

export const FILTER_MESSAGES = {
  ...SEARCH_MESSAGES,
  /** The keyboard has reached an option, which is not added yet. */
  confirm: (label: string): string => `Press Enter to add ${label}`,
  /** The keyboard has reached an option that is chosen. */
  confirmRemoval: (label: string): string => `Press Enter to remove ${label}`,
  /** Announced after a refusal. */
  refusedHint: 'Change the text, or delete it',
  /** The button that drops the entries that wait or were refused, as Escape does. */
  discard: 'Discard',
  /** Announced after that. */
  discarded: (texts: string[]): string => `Discarded ${few(texts)}`,
  /** The form cannot be sent while `@onCreate` is at work. */
  pending: (texts: string[]): string => `Still adding ${few(texts)}. Try again in a moment.`,
  /** The form cannot be sent with text that is not a value yet. */
  unfinished: (text: string): string => `Finish adding “${brief(text)}”, or delete it.`,
};

export type FilterMessages = typeof FILTER_MESSAGES;

/** What a control says while it can take no more, or not this query. Only the chips have these. */
export interface CannotAddMessages {
  /** The message that no more values can be added. */
  readonly fullMessage?: string;
  /** Why Enter would add nothing, though the query may match. */
  readonly cannotAddMessage?: string;
  /** The message that the query is chosen already. */
  readonly duplicateMessage?: string;
}
