import { renderSettled } from '@ember/renderer';
import { getSettledState } from '@ember/test-helpers';
import fc from 'fast-check';
import QUnit from 'qunit';

import { SEED } from '../helpers/random.js';

const STEPS_PER_RUN = 25;

/** Not `settled`, which would wait for a promise that a later step resolves. */
export async function flush() {
  do await new Promise((resolve) => setTimeout(resolve));
  while (getSettledState().hasPendingTimers);
  await renderSettled();
}

export const step = (name, args, run) =>
  fc.tuple(...args).map((given) => ({
    run: (world) => run(world, ...given),
    toString: () => `${name}${fc.stringify(given)}`,
  }));

/**
 * Takes random steps in one world after another, and compares the page with the model after each.
 * `begin` renders a world, and `observe` gives `[actual, expected]`.
 */
export async function runModel(assert, { settings, anyStep, begin, observe, steps }) {
  const sequence = fc.array(anyStep, { maxLength: 2 * STEPS_PER_RUN, size: 'max' });
  let stepCount = 0;

  async function check(world, after) {
    await flush();
    const [actual, expected] = observe(world);
    if (!QUnit.equiv(actual, expected)) {
      throw new Error(
        `After ${after}: ${fc.stringify(actual)} instead of ${fc.stringify(expected)}`,
      );
    }
  }

  const property = fc.asyncProperty(settings, sequence, async (chosen, moves) => {
    const world = begin(chosen);
    await check(world, 'the first render');

    for (const move of moves) {
      await move.run(world);
      await check(world, move);
      stepCount++;
    }
  });

  assert.timeout(7_200_000);
  await fc.assert(property, {
    seed: SEED,
    numRuns: steps / STEPS_PER_RUN,
    includeErrorInReport: true,
  });
  console.info(`The model agreed for ${stepCount} steps.`);
  assert.true(stepCount > steps / 2, `${stepCount} steps ran`);
}
