/** A time of day, in minutes after midnight. */
export type Time = number;

export const DAY = 24 * 60;

const LAST_SECOND = 59.999999999;

/** `Temporal.PlainTime`, which not every browser or TypeScript has. */
export interface PlainTime {
  readonly hour: number;
  readonly minute: number;
  toString(): string;
}

export const hourOf = (time: Time): number => Math.floor(time / 60);
export const minuteOf = (time: Time): number => time % 60;

/** Reads a time as servers store it, to a fraction of a minute. `24:00` is the end of the day. */
export function exactMinutes(value: unknown): number | undefined {
  const isText =
    typeof value === 'string' || (typeof value === 'object' && value !== null && 'minute' in value);
  const parts = isText && /^(\d\d?):([0-5]\d)(?::((?:[0-5]\d|60)(?:\.\d+)?))?$/.exec(String(value));
  if (!parts) return undefined;

  // A leap second, or a fraction too fine for a number, must not run over into the next minute.
  const seconds = Math.min(Number(parts[3] ?? 0), LAST_SECOND);
  const minutes = Number(parts[1]) * 60 + Number(parts[2]) + seconds / 60;
  return minutes <= DAY ? minutes : undefined;
}

/** The minute that a stored time falls in. */
export function fromValue(value: unknown): Time | undefined {
  const minutes = exactMinutes(value);
  return minutes === undefined ? undefined : Math.floor(minutes) % DAY;
}

export function toValue(time: Time): string {
  return [hourOf(time), minuteOf(time)].map((part) => String(part).padStart(2, '0')).join(':');
}
