import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { assertCount } from '../search/assertions.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { DAY, exactMinutes, hourOf, minuteOf, type PlainTime, type Time } from './clock.ts';

export interface ScheduleArgs {
  /**
   * Lists the hours that are a multiple of this.
   * @default `1`
   */
  hourStep?: Optional<Numeric>;
  /**
   * Lists the minutes that are a multiple of this, counted from the full hour.
   * @default `5`
   */
  minuteStep?: Optional<Numeric>;
  /** The earliest time allowed. If it is after `@max`, the range crosses midnight. */
  min?: Optional<string | PlainTime>;
  /** The latest time allowed. */
  max?: Optional<string | PlainTime>;
}

/** The times that the steps and the range allow. */
export class Schedule {
  /** The first and the last whole minute of the range. */
  readonly min: Time;
  readonly max: Time;
  readonly hourStep: number;
  readonly minuteStep: number;
  /** The ends of the range, to a fraction of a minute. With no `@max` it ends just before midnight. */
  readonly #from: number;
  readonly #to: number;
  /** The times in order from `min`, so that a range across midnight starts in the evening. */
  readonly #times: Time[];

  constructor({ hourStep, minuteStep, min, max }: ScheduleArgs) {
    if (macroCondition(isDevelopingApp())) {
      assertCount('XTimeSelect', '@hourStep', hourStep, 1, 24);
      assertCount('XTimeSelect', '@minuteStep', minuteStep, 1, 60);
    }

    this.hourStep = optionalNumber(hourStep) ?? 1;
    this.minuteStep = optionalNumber(minuteStep) ?? 5;
    this.#from = (exactMinutes(min) ?? 0) % DAY;
    this.#to = exactMinutes(max) ?? Infinity;

    this.min = Math.ceil(this.#from) % DAY;
    const minutes = Array.from({ length: DAY }, (_, i) => (this.min + i) % DAY).filter((time) =>
      this.isInRange(time),
    );
    this.max = minutes.at(-1) ?? this.min;
    this.#times = minutes.filter((time) => this.isOnStep(time));
  }

  /** The range lies between two whole minutes, so no time that the user could give is in it. */
  get isEmpty(): boolean {
    return !this.isInRange(this.min);
  }

  /** @param time may have a fraction, for seconds */
  isInRange(time: number): boolean {
    const [from, to] = [this.#from, this.#to];
    if (from > to) return time >= from || time <= to;
    return (time >= from && time <= to) || (time === 0 && to === DAY);
  }

  isOnStep(time: Time): boolean {
    return hourOf(time) % this.hourStep === 0 && minuteOf(time) % this.minuteStep === 0;
  }

  /** The times to offer, in order. `current` is among them, allowed or not. */
  times(current?: Time): Time[] {
    const first = this.min > this.max ? this.min : 0;
    const times = new Set(current === undefined ? this.#times : [...this.#times, current]);
    return [...times].sort((a, b) => ((a - first + DAY) % DAY) - ((b - first + DAY) % DAY));
  }

  /** The hours to offer. That of `current` is among them, allowed or not. */
  hours(current?: Time): number[] {
    const first = this.min > this.max ? hourOf(this.min) : 0;
    const hours = new Set(
      (current === undefined ? this.#times : [...this.#times, current]).map(hourOf),
    );
    return [...hours].sort((a, b) => ((a - first + 24) % 24) - ((b - first + 24) % 24));
  }

  /** The minutes to offer in the hour of `current`, whose own minute is among them. */
  minutes(current?: Time): number[] {
    const times =
      current === undefined ? this.#times : [...this.#timesIn(hourOf(current)), current];
    return [...new Set(times.map(minuteOf))].sort((a, b) => a - b);
  }

  /** Keeps the minute if the range allows, else takes the hour's first. */
  withHour(hour: number, current?: Time): Time {
    const kept = hour * 60 + minuteOf(current ?? 0);
    return current !== undefined && this.isInRange(kept) ? kept : (this.#timesIn(hour)[0] ?? kept);
  }

  /** Keeps the hour, or that of a time just cleared if the range allows. Else takes the first with this minute. */
  withMinute(minute: number, current?: Time, cleared?: Time): Time {
    const kept = hourOf(current ?? cleared ?? 0) * 60 + minute;
    const canKeep = current !== undefined || (cleared !== undefined && this.isInRange(kept));
    return canKeep ? kept : this.#times.find((time) => minuteOf(time) === minute)!;
  }

  /** The times in an hour, even an off-step one, which `@value` may have. */
  #timesIn(hour: number): Time[] {
    return Array.from({ length: 60 }, (_, minute) => hour * 60 + minute).filter(
      (time) => minuteOf(time) % this.minuteStep === 0 && this.isInRange(time),
    );
  }
}
