import { optional, type Optional } from '../values/optional.ts';

/** The defaults, with the app's own words in place of those it gives. */
export function withDefaults<Messages extends object>(
  defaults: Messages,
  given?: Optional<Partial<Messages>>,
): Messages {
  const own = Object.entries(given || {}).filter(([, message]) => optional(message) !== undefined);
  return { ...defaults, ...Object.fromEntries(own) };
}
