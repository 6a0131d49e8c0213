// A seeded random walk with real input, over a page that changes.
import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { setupStyledWindow } from '../dropdown/page.gjs';
import { uncaughtDuring } from '../helpers/index.js';
import { SEED, stepCountFor } from '../helpers/random.js';
import { realTest, rest } from '../helpers/user.js';
import { HostilePage } from './hostile-page.gjs';
import { App, MODES, Page } from './page.gjs';
import { shownText } from './screen.js';
import { stepsFor } from './steps.js';
import { getOut } from './way-out.js';
import { Witness } from './witness.js';

const STEP_COUNT = stepCountFor(25, 80);

const ONE_OF_EACH = [
  'XDropdownSelect',
  'XDropdownSelect in block form',
  'the multiple picker that creates',
  'the filter',
  'the chips that create',
  'the time',
];

/** The generator of Park and Miller. */
function randomFrom(text) {
  let state =
    [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2147483646, 0) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const below = (count) => Math.floor(next() * count);
  return { next, below, of: (list) => list[below(list.length)] };
}

async function walk(world, trail) {
  const { app, witness, random } = world;
  const steps = stepsFor(app.mode);
  const deck = Object.keys(steps).flatMap((name) => Array(steps[name].weight).fill(name));

  async function take(name) {
    const { run, endsText } = steps[name];
    const detail = await run(world);
    if (detail === false) return;

    await rest();
    trail.push(`${name}${detail ? ` ${detail}` : ''} → "${shownText()}"`);
    witness.check(endsText);
  }

  // A walk that has changed nothing has shown little, so it goes on for a while.
  while (
    trail.length < STEP_COUNT + (witness.changeCount > 0 ? 0 : 400) &&
    witness.faults.length === 0
  ) {
    await take(random.of(deck));
  }

  // The walk ends in the middle of one more entry, and no answer comes from then on.
  for (const name of ['unlock', 'come back by script', 'type', 'Enter']) {
    if (witness.faults.length === 0) await take(name);
  }
  if (witness.faults.length === 0) trail.push(await getOut(world));
}

module('random: a restless user', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  const walks = [
    ...Object.entries(MODES).map(([name, mode]) => [name, mode, Page]),
    ...ONE_OF_EACH.map((name) => [`${name}, in a hostile page`, MODES[name], HostilePage]),
  ];

  for (const [name, mode, Place] of walks) {
    realTest(`gets only what was meant of ${name}`, async function (assert) {
      assert.timeout(60_000 + 1000 * STEP_COUNT);
      const app = new App(mode, (...change) => witness.onChange(...change));
      const witness = new Witness(app);
      const trail = [];

      const onOuterChange = (value) => witness.faults.push(`The outer control picked ${value}`);

      await render(<template><Place @app={{app}} @onOuterChange={{onOuterChange}} /></template>);
      find('form').addEventListener('submit', (event) => event.preventDefault());
      const random = randomFrom(`${SEED} ${name}`);
      const errors = await uncaughtDuring(() => walk({ app, witness, random }, trail));

      const story = `Step ${trail.length} of seed ${SEED}, after:\n    ${trail.slice(-12).join('\n    ')}`;
      assert.deepEqual([...witness.faults, ...errors.map(({ stack }) => stack)], [], story);
      assert.true(witness.changeCount > 0, 'the walk changed the value');
    });
  }
});
