// The public signatures work out the type of an app's values from its arguments. The insides only
// pass those values along, and see them as `unknown`. These are the two crossings between the views.

/**
 * An app's function, seen from inside. It is only ever called with the app's own values, so one
 * for a narrower type is safe, and TypeScript accepts that of a method alone.
 */
export type AppFunction<Parameters extends unknown[]> = {
  method(...parameters: Parameters): unknown;
}['method'];

/** Gives a value that came from an app's arguments its type back, on its way to a block. */
export function asDeclared<Declared>(value: unknown): Declared {
  return value as Declared;
}
