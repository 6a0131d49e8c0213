import { PICKER_MESSAGES } from '../picker/messages.ts';

export const DROPDOWN_SELECT_MESSAGES = {
  ...PICKER_MESSAGES,
  /** The list is empty, and not because of a query. */
  noOptions: 'No options',
};

export type DropdownSelectMessages = typeof DROPDOWN_SELECT_MESSAGES;
