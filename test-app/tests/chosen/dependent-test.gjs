// A country and its town, in every pair of kinds, under random picks, loads and saves.
import { run } from '@ember/runloop';
import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import fc from 'fast-check';
import { module, test } from 'qunit';

import { errorsIn } from '../contract/harness.gjs';
import { createState, deferred, startKey, startTyping, submitted } from '../helpers/index.js';
import { SEED, shortOrLong } from '../helpers/random.js';
import { flush, step } from '../model/run.js';
import { choose, KINDS, setOpen, shownBy, Subject } from './controls.gjs';

const record = (name) => ({ id: name, name });
const COUNTRIES = ['A', 'B', 'C'].map(record);
const townsOf = (country) => (country ? [1, 2, 3].map((n) => record(`${country.id}-t${n}`)) : []);
const idsIn = (value) => [value ?? []].flat().map(({ id }) => id);

/** An app that does its part: a new country empties the town, and loads its own. */
class App {
  loads = [];
  saves = [];
  /** Every town that was reported, though it is not in the app's country. */
  strays = [];

  constructor(settings) {
    this.settings = settings;
    const stateFor = (name, { uncontrolled, isSlow }, store) =>
      createState({
        name,
        uncontrolled,
        value: null,
        by: 'id',
        required: true,
        debounce: 0,
        onError() {},
        onChange: (value) => (isSlow ? this.#later(this.saves, store(value)) : store(value)()),
      });

    this.country = stateFor('country', settings.country, (value) => () => this.#move(value));
    this.country.options = COUNTRIES;
    this.town = stateFor('town', settings.town, (value) => {
      const { place } = this;
      this.strays.push(...idsIn(value).filter((id) => !this.has(id)));
      return () => void (place === this.place && (this.town.value = value));
    });
  }

  has = (id) => idsIn(townsOf(this.place)).includes(id);

  /** Loads the towns, or gives a new search for them. A later load overtakes an earlier one. */
  load() {
    const { town, place } = this;
    if (this.settings.source === '@search') {
      town.search = () => this.#later(this.loads, () => townsOf(place));
    } else if (this.settings.source === 'a promise') {
      town.options = this.#later(this.loads, () => townsOf(place));
    } else {
      const answer = (this.answer = this.#later(this.loads, () => townsOf(place)));
      const end = (options) =>
        answer === this.answer && Object.assign(town, { options, loading: false });
      Object.assign(town, { options: [], loading: true });
      answer.then(end, () => end([]));
    }
  }

  #move(value) {
    this.country.value = value;
    this.place = [value ?? []].flat().at(-1);
    this.town.value = null;
    this.load();
  }

  #later(queue, work) {
    const { promise, resolve, reject } = deferred();
    queue.push((succeeds) => (succeeds ? resolve(work()) : reject(new Error('offline'))));
    return promise;
  }
}

const anyOf = (count) => fc.nat(count - 1);
const mostly = fc.nat(4).map((n) => n < 4);
const finish = (queue, position, succeeds) =>
  queue.splice(position % queue.length, 1)[0]?.(succeeds);

function type(text) {
  // A picker has its input only while it is open.
  if (!find('[data-control=town] input')) setOpen(true, 'town');
  run(() => startTyping(text, '[data-control=town] input'));
}

async function pickTown({ app, seen }, position) {
  const label = townsOf(app.place)[position]?.name;
  if (app.town.search) {
    type('t');
    await flush();
    finish(app.loads, app.loads.length - 1, true);
    await flush();
  }
  const isNew = !submitted('town').includes(label);
  if (!choose(label, 'town') || !isNew) return;

  await flush();
  if (submitted('town').includes(label)) seen.picks++;
  else if (!/Still adding/.test(errorsIn(find('form')))) {
    throw new Error(`The pick of ${label} does not show.`);
  }
}

const STEPS = [
  [2, step('pick a country', [anyOf(3)], (_, i) => choose(COUNTRIES[i].name, 'country'))],
  [4, step('pick a town', [anyOf(3)], pickTown)],
  [4, step('end a load', [anyOf(3), mostly], ({ app }, ...how) => finish(app.loads, ...how))],
  [3, step('end a save', [anyOf(3), mostly], ({ app }, ...how) => finish(app.saves, ...how))],
  [1, step('load again', [], ({ app }) => app.load())],
  [
    1,
    step('enter a town', [anyOf(3)], ({ app }, i) => {
      if (!app.town.search || !app.place) return;
      type(townsOf(app.place)[i].name);
      run(() => startKey('Enter'));
      setOpen(false, 'town');
    }),
  ],
];

/** Each walk starts from a form that is filled in, where there is something to go wrong. */
const OPENING = [
  () => choose('A', 'country'),
  ({ app }) => finish(app.saves, 0, true),
  ({ app }) => finish(app.loads, 0, true),
  (world) => pickTown(world, 0),
].map((run) => ({ run, toString: () => 'the opening' }));

const control = fc.record({ uncontrolled: fc.boolean(), isSlow: fc.boolean() });
const walk = fc.array(fc.oneof(...STEPS.map(([weight, arbitrary]) => ({ weight, arbitrary }))), {
  minLength: 20,
  maxLength: 30,
});

/** What is wrong with the form now, if anything. */
function faultOf(app) {
  for (const name of ['country', 'town']) {
    const [shown, sent] = [shownBy(name).filter((label) => label !== 'Choose'), submitted(name)];
    if (String(shown.toSorted()) !== String(sent.toSorted())) {
      return `the ${name} shows [${shown}] and sends [${sent}]`;
    }
    if (sent.length === 0 && find('form').checkValidity()) return `no ${name} passes @required`;
  }
  const strays = [...app.strays, ...submitted('town').filter((id) => !app.has(id))];
  return strays.length > 0 && `${strays} is not in ${app.place?.id}`;
}

const NAMES = Object.keys(KINDS);

module('random: two dependent controls', function (hooks) {
  setupRenderingTest(hooks);

  for (const [position, townName] of NAMES.entries()) {
    // The short run gives each kind one partner, and the long run all of them.
    const partners = shortOrLong([NAMES[(position + 5) % NAMES.length]], NAMES);

    test(`${townName}, under ${shortOrLong(partners, 'every kind')}`, async function (assert) {
      const town = KINDS[townName];
      const source = fc.constantFrom(
        'a promise',
        '@loading',
        ...(town.searches ? ['@search'] : []),
      );
      const seen = { picks: 0 };
      const stage = createState({ worlds: [] });
      assert.timeout(600_000);
      await render(
        <template>
          {{#each stage.worlds as |world|}}
            <form>
              <Subject @kind={{world.country}} @state={{world.app.country}} />
              <Subject @kind={{town}} @state={{world.app.town}} />
            </form>
          {{/each}}
        </template>,
      );

      for (const [i, countryName] of partners.entries()) {
        const country = KINDS[countryName];
        const settings = fc.record({ country: control, town: control, source });
        const property = fc.asyncProperty(settings, walk, async (chosen, moves) => {
          const app = new App(chosen);
          stage.worlds = [{ app, country }];
          await flush();

          for (const move of [...OPENING, ...moves]) {
            await move.run({ app, seen });
            await flush();
            const fault = faultOf(app);
            if (fault) throw new Error(`Under ${countryName}, after ${move}, ${fault}.`);
          }
        });
        const seed = SEED * 1000 + position * NAMES.length + i;
        await fc.assert(property, {
          seed,
          numRuns: shortOrLong(4, 2),
          includeErrorInReport: true,
          endOnFailure: true,
        });
      }
      stage.worlds = [];
      assert.true(seen.picks > 0, `${seen.picks} picks of a town showed`);
    });
  }
});
