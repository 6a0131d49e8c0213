import { isObject } from './read.ts';

/** Names a received value in an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value)}`;
  if (value == null) return String(value);
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return `the ${typeof value} ${String(value as number)}`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return `an object with the keys { ${Object.keys(value).slice(0, 8).join(', ')} }`;
}
