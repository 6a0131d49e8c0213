import { hourOf, type Time } from './clock.ts';
import { vocabularyOf, type Vocabulary } from './vocabulary.ts';

/** How one locale writes the parts of a time. */
export class TimeLabels {
  readonly separator: string;
  /** The words for am and pm, or none on a 24-hour clock. */
  readonly periodNames: string[];

  readonly #format: Intl.DateTimeFormat;
  readonly #hourFormat: Intl.DateTimeFormat;
  readonly #locale?: string;
  /** What stands between am or pm and the hour, where the locale writes them in that order. */
  readonly #afterPeriod?: string;
  #vocabulary?: Vocabulary;

  constructor(locale?: string) {
    this.#locale = locale;
    this.#hourFormat = new Intl.DateTimeFormat(locale, { hour: 'numeric', timeZone: 'UTC' });
    const { hour12 } = this.#hourFormat.resolvedOptions();
    this.#format = new Intl.DateTimeFormat(locale, {
      hour: hour12 ? 'numeric' : '2-digit',
      minute: '2-digit',
      timeZone: 'UTC',
    });
    this.periodNames = hour12 ? [9, 21].map((hour) => this.#part(hour * 60, 'dayPeriod')) : [];

    const parts = this.#format.formatToParts(0);
    const hourAt = parts.findIndex(({ type }) => type === 'hour');
    const periodAt = parts.findIndex(({ type }) => type === 'dayPeriod');
    this.separator = parts[hourAt + 1]!.value.trim();
    if (periodAt >= 0 && periodAt < hourAt) this.#afterPeriod = hourAt - periodAt > 1 ? ' ' : '';
  }

  /** Learnt when it is first needed, as that takes some milliseconds. */
  get vocabulary(): Vocabulary {
    this.#vocabulary ??= vocabularyOf(this.#locale);
    return this.#vocabulary;
  }

  hour = (hour: number): string =>
    this.periodNames.length
      ? this.#hourFormat.format(hour * 3_600_000)
      : this.#part(hour * 60, 'hour');

  minute = (minute: number): string => this.#part(minute, 'minute');

  /** The whole time, in a form that `parseTime` reads back in every locale. */
  text(time: Time): string {
    const separator = /^[.h]$/.test(this.separator) ? this.separator : ':';
    const period = this.periodNames[Number(hourOf(time) >= 12)] ?? '';
    const clock = `${this.#part(time, 'hour')}${separator}${this.#part(time, 'minute')}`;
    if (this.#afterPeriod !== undefined) return `${period}${this.#afterPeriod}${clock}`;
    return `${clock} ${period}`.trim();
  }

  #part(time: Time, type: Intl.DateTimeFormatPartTypes): string {
    return (
      this.#format.formatToParts(time * 60_000).find((part) => part.type === type)?.value ?? ''
    );
  }
}
