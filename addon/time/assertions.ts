// Development-only checks: in production a bad time from a server must not take the page down.
import { assert } from '@ember/debug';

import { describe } from '../values/describe.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { fromValue } from './clock.ts';

export function assertTime(argument: string, value: unknown): void {
  assert(
    `XTimeSelect: ${argument} must be a time from "00:00" to "23:59", but is ${describe(value)}.`,
    value == null || value === '' || fromValue(value) !== undefined,
  );
}

export function assertStep(
  argument: string,
  value: Optional<Numeric> | undefined,
  most: number,
): void {
  const step = optionalNumber(value) ?? 1;
  assert(
    `XTimeSelect: ${argument} must be a whole number from 1 to ${most}, but is ${describe(value)}.`,
    Number.isInteger(step) && step >= 1 && step <= most,
  );
}

export function assertLocale(locale?: string): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    assert(
      `XTimeSelect: @locale must be a language tag such as "en-GB", but is ${describe(locale)}.`,
    );
  }
}
