import { MANY_VALUE_MESSAGES } from '../speech/messages.ts';

export const DROPDOWN_SELECT_MESSAGES = {
  ...MANY_VALUE_MESSAGES,
  /** The name of the list box. */
  list: 'Options',
  /** The list is empty. */
  empty: 'No options',
  /** A promise is at work. */
  loading: 'Loading…',
  /** The button that empties the value, under `@allowEmpty`. */
  clear: 'Clear',
};

export type DropdownSelectMessages = typeof DROPDOWN_SELECT_MESSAGES;
