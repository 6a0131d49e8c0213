// Each control holds its own English, so that it pays for no other's. This joins them.
import { CHIP_MESSAGES } from '../chips/messages.ts';
import { DROPDOWN_SELECT_MESSAGES } from '../dropdown-select/messages.ts';
import { FIELD_MESSAGES } from '../field/messages.ts';
import { TIME_MESSAGES } from '../time/messages.ts';

const en = {
  ...TIME_MESSAGES,
  ...DROPDOWN_SELECT_MESSAGES,
  ...CHIP_MESSAGES,
  ...FIELD_MESSAGES,
  /** The control is required, and has no value. */
  valueMissing: 'This field is required.',
};

/** Every message of every control. */
export type Messages = typeof en;

export default en;
