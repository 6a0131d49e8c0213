// Development-only checks. Callers guard them with a macro.
import { surface } from '../values/boundary.ts';
import { describe } from '../values/describe.ts';
import { isEmptyValue } from '../values/unlisted.ts';
import { fromValue } from './clock.ts';

/** For each control, the malformed times that it has reported. */
const reported = new WeakMap<object, Set<string>>();

/** A time is data, so a malformed one is reported after the render, and does not stop it. */
export function checkTime(control: object, argument: string, value: unknown): void {
  if (isEmptyValue(value) || fromValue(value) !== undefined) return;

  const message = `XTimeSelect: ${argument} must be a time from "00:00" to "23:59", but is ${describe(value)}.`;
  const known = reported.get(control) ?? new Set();
  if (!known.has(message)) surface(new Error(message));
  reported.set(control, known.add(message));
}
