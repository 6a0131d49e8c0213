import type { FilterMessages } from '../search/messages.ts';

export const CHIP_MESSAGES = {
  /** The name of the list of chips. */
  chips: 'Selected',
  /** The prompt of the select that adds a chip, unless there is a `@placeholder`. */
  add: 'Add…',
  /** The name of the input for new values, where it stands beside a select. */
  create: 'Add your own',
  /** The name of a chip's button. */
  remove: (label: string): string => `Remove ${label}`,
  /** The keyboard has reached an option, which is not added yet. */
  confirm: (label: string): string => `Press Enter to add ${label}`,
  /** Announced when chips are added. */
  added: (labels: string[]): string => `Added ${labels.join(', ')}`,
  /** Announced when a chip is removed. */
  removed: (label: string): string => `Removed ${label}`,
  /** `@onCreate` gave no value for some text, which stays in the input. */
  refused: (texts: string[]): string => `Could not add ${texts.join(', ')}`,
  /** The form cannot be sent while `@onCreate` is at work. */
  pending: (texts: string[]): string => `Still adding ${texts.join(', ')}. Try again in a moment.`,
  /** The form cannot be sent with text that is not a chip yet. */
  unfinished: (text: string): string => `Finish adding “${text}”, or delete it.`,
};

export type ChipMessages = typeof CHIP_MESSAGES & Partial<FilterMessages>;
