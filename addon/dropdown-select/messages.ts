import { PICKER_MESSAGES } from '../picker/messages.ts';

export const DROPDOWN_SELECT_MESSAGES = {
  ...PICKER_MESSAGES,
  /** The list is empty. Under a query, the default is that nothing matches. */
  empty: 'No options',
};

export type DropdownSelectMessages = typeof DROPDOWN_SELECT_MESSAGES;
