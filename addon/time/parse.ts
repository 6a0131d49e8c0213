import { hoursFrom } from './typed-words.ts';
import { lettersOf, normalise, type Vocabulary } from './vocabulary.ts';

import type { Time } from './clock.ts';

export type Parsed =
  | {
      time: Time;
      error?: undefined;
      /** The text names no part of the day, and suits a 12-hour clock. */ fitsEitherHalf?: boolean;
    }
  | { error: 'unreadable' | 'badHour' | 'badMinute' };

const LONGEST_TIME = 1000;
const UNREADABLE: Parsed = { error: 'unreadable' };
const NO_WORDS: Vocabulary = { periods: new Map(), units: new Map(), signs: '', digits: [] };

/** Understood in every locale, unless it has its own use for the word. */
const ENGLISH_PERIODS = new Map([
  ['am', hoursFrom(0)],
  ['a', hoursFrom(0)],
  ['pm', hoursFrom(12)],
  ['p', hoursFrom(12)],
  ['noon', new Set([12])],
  ['midday', new Set([12])],
  ['midnight', new Set([0])],
]);

/** Takes run-together letters apart into at most three known words, longest first. */
function wordsIn(letters: string, known: readonly string[], most = 3): string[] | undefined {
  if (!letters) return [];

  for (const word of most > 0 ? known : []) {
    const rest = letters.startsWith(word) && wordsIn(letters.slice(word.length), known, most - 1);
    if (rest) return [word, ...rest];
  }
}

interface Reading {
  numbers: string[];
  /** The hours that the text's period allows, if it names one. */
  hours?: Set<number>;
  hasUnits: boolean;
}

function read(text: string, { periods, units, signs, digits }: Vocabulary): Reading | undefined {
  const plain = [...normalise(text)]
    .map((character) => (digits.includes(character) ? digits.indexOf(character) : character))
    .join('');
  const numbers = plain.match(/\d+/g) ?? [];
  const reading: Reading = { numbers, hasUnits: false };
  const known = [...periods.keys(), ...units.keys(), ...ENGLISH_PERIODS.keys(), 'h'].sort(
    (one, other) => other.length - one.length,
  );

  for (const [position, between] of plain.split(/\d+/).entries()) {
    const words = wordsIn(lettersOf(between), known);
    const punctuation = [...between.replace(/[\p{L}\p{M}\s]/gu, '')];
    const isStray = (sign: string) => !':.,-'.includes(sign) && !signs.includes(sign);
    if (
      !words ||
      punctuation.some(isStray) ||
      (words.length === 0 && punctuation.length > Math.min(position, 1))
    ) {
      return undefined;
    }

    for (const word of words) {
      const hours = periods.get(word) ?? (units.has(word) ? undefined : ENGLISH_PERIODS.get(word));
      if (hours && reading.hours) return undefined;
      if (
        !hours &&
        position < (units.get(word) ?? 1) &&
        numbers[0]?.length !== 4 &&
        numbers[0]?.length !== 3
      ) {
        return undefined;
      }

      reading.hours ??= hours;
      reading.hasUnits ||= !hours;
    }
  }
  return reading;
}

/** The hour and the minute. Seconds are read, and dropped. */
function clockOf({ numbers, hours, hasUnits }: Reading): [string, string] | undefined {
  const [first, second = '0', third] = numbers;

  // A period of a single hour is a time by itself, as noon is.
  if (first === undefined) {
    return hours?.size === 1 ? [String([...hours][0]! % 12), '0'] : undefined;
  }
  if (numbers.length === 1 && /^\d{3,4}$/.test(first)) return [first.slice(0, -2), first.slice(-2)];
  if (numbers.length > 3 || numbers.some((number) => number.length > 2)) return undefined;

  const areSeconds =
    third === undefined || (Number(third) < 60 && (hasUnits || (second + third).length === 4));
  return areSeconds ? [first, second] : undefined;
}

/** Reads a time as people type it: `9`, `930`, `9.3` (09:03), `9h30`, `9:30:00 pm`, `noon`, or in a locale's words. */
export function parseTime(text: string, vocabulary: Vocabulary = NO_WORDS): Parsed {
  const reading = text.length <= LONGEST_TIME ? read(text, vocabulary) : undefined;
  const clock = reading && clockOf(reading);
  if (!clock) return UNREADABLE;

  const [hour, minute] = [Number(clock[0]), Number(clock[1])];
  const isEndOfDay = hour === 24 && (minute === 0 || !!vocabulary.hasHour24);
  if (hour > (reading.hours ? 12 : 23) && !(isEndOfDay && !reading.hours)) {
    return { error: 'badHour' };
  }
  if (minute > 59) return { error: 'badMinute' };
  if (!reading.hours) {
    // A leading zero means the 24-hour clock.
    return { time: (hour % 24) * 60 + minute, fitsEitherHalf: hour <= 12 && clock[0][0] !== '0' };
  }

  const [fittingHour, ...others] = [...reading.hours].filter(
    (allowed) => allowed % 12 === hour % 12,
  );
  return fittingHour === undefined || others.length > 0
    ? UNREADABLE
    : { time: fittingHour * 60 + minute };
}
