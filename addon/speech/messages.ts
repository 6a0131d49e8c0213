import { messageHelpers } from '../i18n/helpers.ts';

const { list, number, plural, brief } = messageHelpers('en');

export { number, plural, brief };

/** A few labels, so that a long paste makes no long message. */
export const few = (labels: readonly string[]): string =>
  list(labels, (named, others) => `${named} and ${number(others)} more`);

/** The words of every control that says what became of its value. */
export const VALUE_MESSAGES = {
  /** The control is required, and has no value. Default: the browser's words. */
  valueMissing: undefined as string | undefined,
  /** Announced of a single value that is picked. */
  selected: (label: string): string => `${label} selected`,
  /** Announced when the value is emptied. */
  cleared: (labels: string[]): string => `Cleared ${few(labels)}`,
  /** Announced of the active row, where it cannot be checked. */
  state: (isChosen: boolean): string => (isChosen ? 'selected' : 'not selected'),
  /** Announced of the active row, where a screen reader would miss it. */
  row: (label: string, position: number, total: number): string =>
    `${label}, ${number(position)} of ${number(total)}`,
};

/** The words of a control that can hold many values. */
export const MANY_VALUE_MESSAGES = {
  ...VALUE_MESSAGES,
  /** Announced as the focus arrives, where a screen reader does not find the value. */
  chosen: (labels: string[]): string => `Selected: ${few(labels)}`,
  /** Announced when values are added. */
  added: (labels: string[]): string => `Added ${few(labels)}`,
  /** Announced when a value is removed. */
  removed: (label: string): string => `Removed ${label}`,
};
