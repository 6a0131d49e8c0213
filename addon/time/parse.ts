import type { Time } from './clock.ts';

export type Parsed =
  { time: Time; problem?: undefined } | { problem: 'unreadable' | 'badHour' | 'badMinute' };

/** Unicode keeps each script's digits in order from zero, in runs of ten. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

function normalise(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, toAsciiDigit)
    .trim();
}

/** Takes am or pm off either end. `period` is 0 for am and 1 for pm. */
function takePeriod(
  text: string,
  localNames: readonly string[],
): { rest: string; period?: number } {
  for (const [period, name] of localNames.map(normalise).entries()) {
    if (name && text.endsWith(name)) return { rest: text.slice(0, -name.length), period };
    if (name && text.startsWith(name)) return { rest: text.slice(name.length), period };
  }
  const english = /([ap])\.?\s?(?:m\.?)?$/.exec(text);
  return english
    ? { rest: text.slice(0, english.index), period: Number(english[1] === 'p') }
    : { rest: text };
}

/**
 * Reads a time as people type it: `9`, `930`, `9.3` (09:03), `9h30`, `9:30 pm`.
 *
 * @param periodNames a locale's own words for am and pm
 */
export function parseTime(text: string, periodNames: readonly string[] = []): Parsed {
  const { rest, period } = takePeriod(normalise(text), periodNames);
  const parts =
    /^(\d\d?)(?:\s*[:.,h\s-]\s*(\d\d?)?)?$/.exec(rest.trim()) ??
    /^(\d\d?)(\d\d)$/.exec(rest.trim());
  if (!parts) return { problem: 'unreadable' };

  const [hour, minute] = [Number(parts[1]), Number(parts[2] ?? 0)];
  if (hour > (period === undefined ? 23 : 12)) return { problem: 'badHour' };
  if (minute > 59) return { problem: 'badMinute' };

  return { time: (period === undefined ? hour : (hour % 12) + period * 12) * 60 + minute };
}
