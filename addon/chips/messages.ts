import { FILTER_MESSAGES } from '../search/messages.ts';
import { few, number, plural } from '../speech/messages.ts';

export const CHIP_MESSAGES = {
  ...FILTER_MESSAGES,
  /** The name of the list of chips. */
  chips: 'Selected',
  /** The prompt of the select that adds a chip, unless there is a `@placeholder`. */
  add: 'Add…',
  /** The name of the input for new values, where it stands beside a select. */
  create: 'Add your own',
  /** The name of a chip's button. */
  remove: (label: string): string => `Remove ${label}`,
  /** The user added what has a chip already. */
  duplicate: (labels: string[]): string => `Already added: ${few(labels)}`,
  /** There are `@max` chips, or more. */
  full: (max: number): string => `Choose no more than ${number(max)}`,
  /** A pasted list is too long, and was left out. */
  tooLong: (most: number): string =>
    `Nothing was added: a pasted list can have at most ${number(most)} ${plural(most, { one: 'entry', other: 'entries' })}`,
};

export type ChipMessages = typeof CHIP_MESSAGES;
