import { brief, number, plural, VALUE_MESSAGES } from '../speech/messages.ts';

export const TIME_MESSAGES = {
  ...VALUE_MESSAGES,
  /** The name of the group, unless an attribute or a field names it. */
  group: 'Time',
  /** The name of the hour select. */
  hour: 'Hour',
  /** The name of the minute select. */
  minute: 'Minute',
  /** The name of the text input. */
  input: 'Type a time',
  /** The name of the list, under `@dropdown`. */
  timeList: 'Times',
  /** Announced as that list opens. */
  timeCount: (total: number): string =>
    `${number(total)} ${plural(total, { one: 'time', other: 'times' })}`,
  /** The steps and the range leave no time. */
  noOptions: 'No times to choose from',
  /** Shown in both selects while there is no time. */
  blank: '--',
  /** The typed text is no time. */
  unreadable: (text: string, example: string): string =>
    `“${brief(text)}” is not a time. Write it like ${example}.`,
  /** The typed hour does not exist. */
  badHour: (text: string): string =>
    `The hour in “${brief(text)}” must be 0 to 23, or at most 12 with am or pm.`,
  /** The typed minute does not exist. */
  badMinute: (text: string): string => `The minutes in “${brief(text)}” must be 0 to 59.`,
  /** The form cannot be sent until the typed text has been read. */
  timeUnfinished: (text: string): string =>
    text ? `Press Enter to use “${brief(text)}”.` : 'Press Enter to clear the time.',
  /** The button that drops refused text, as Escape does. */
  discard: 'Discard',
  /** The time is outside `@min` and `@max`. */
  outOfRange: (min: string, max: string): string => `Choose a time from ${min} to ${max}.`,
  /** The time is off-step, under `@enforceSteps`. */
  offStep: (hourStep: number, minuteStep: number): string => {
    const hours = hourStep > 1 ? `${number(hourStep)} hours and ` : '';
    const minutes = plural(minuteStep, { one: 'minute', other: 'minutes' });
    return `Choose a time in steps of ${hours}${number(minuteStep)} ${minutes}.`;
  },
};

export type TimeMessages = typeof TIME_MESSAGES;
