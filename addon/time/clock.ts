/** A time of day, in minutes after midnight. */
export type Time = number;

export const hourOf = (time: Time): number => Math.floor(time / 60);
export const minuteOf = (time: Time): number => time % 60;

/** Reads `"HH:MM"`, and nothing else. */
export function fromValue(value: unknown): Time | undefined {
  const parts = typeof value === 'string' && /^([01]\d|2[0-3]):([0-5]\d)$/.exec(value);
  return parts ? Number(parts[1]) * 60 + Number(parts[2]) : undefined;
}

export function toValue(time: Time): string {
  return [hourOf(time), minuteOf(time)].map((part) => String(part).padStart(2, '0')).join(':');
}
