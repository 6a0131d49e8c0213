/** The defaults, with the app's own words in place of those it gives. */
export function withDefaults<Messages extends object>(
  defaults: Messages,
  given?: Partial<Messages>,
): Messages {
  const own = Object.entries(given ?? {}).filter(([, message]) => message != null);
  return { ...defaults, ...Object.fromEntries(own) };
}
