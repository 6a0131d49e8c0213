import { SEARCH_MESSAGES } from '../search/messages.ts';

export const PICKER_MESSAGES = {
  ...SEARCH_MESSAGES,
  /** The name of the search box. */
  search: 'Search',
};

export type PickerMessages = typeof PICKER_MESSAGES;
