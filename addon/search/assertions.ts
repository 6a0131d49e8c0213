import { assert } from '@ember/debug';

import { describe } from '../values/describe.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';

export function assertCount(
  component: string,
  argument: string,
  value: Optional<Numeric> | undefined,
  least: number,
  most = Infinity,
): void {
  const count = optionalNumber(value) ?? least;
  const range =
    most < Infinity ? `from ${least} to ${most.toLocaleString('en')}` : `of at least ${least}`;
  assert(
    `${component}: ${argument} must be a whole number ${range}, but is ${describe(value)}.`,
    Number.isInteger(count) && count >= least && count <= most,
  );
}
