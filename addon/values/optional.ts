/** An argument that may be left out. `(and …)` and `(if …)` leave one out with `false` or `null`. */
export type Optional<T> = T | false | null;

/** A number, or its digits: `@size="4"` is a string. */
export type Numeric = number | `${number}`;

export function optional<T>(argument: Optional<T> | undefined): T | undefined {
  return argument === false || argument === null ? undefined : argument;
}

export function optionalNumber(
  argument: Optional<number | string> | undefined,
): number | undefined {
  const value = optional(argument);
  return value === undefined || value === '' ? undefined : Number(value);
}
