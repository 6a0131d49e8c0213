export const FIELD_MESSAGES = {
  /** The mark beside the label of a required field. */
  required: '*',
  /** The note beside the label of an optional field. */
  optional: '(optional)',
  /** The name of the clear button. */
  clear: 'Clear',
  /** Announced as errors appear, when the user may be at another field. */
  error: (label: string, errors: string): string => `${label}: ${errors}`,
};

export type FieldMessages = typeof FIELD_MESSAGES;
