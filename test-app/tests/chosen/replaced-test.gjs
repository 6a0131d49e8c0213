// A pick belongs to the options that it came from.
import { find, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { deferred, submitted, tick, update } from '../helpers/index.js';
import { choose, KINDS, kindsWhere, listed, setOpen, shownBy } from './controls.gjs';
import { BERGEN, LUND, OSLO, setup, TOWNS, valueFor } from './page.gjs';

const NOTHING = { shown: [], sent: [], isValid: false };
const holding = ({ id, name }) => ({ shown: [name], sent: [String(id)], isValid: true });
const seen = () => ({
  shown: shownBy().filter((label) => label !== 'Choose'),
  sent: submitted(),
  isValid: find('form').checkValidity(),
});

/** Each starts to load the options, and returns what ends that. */
const LOADS = {
  'a promise'(state) {
    const { promise, resolve } = deferred();
    state.options = promise;
    return resolve;
  },
  '@loading'(state) {
    Object.assign(state, { options: [], loading: true });
    return (options) => Object.assign(state, { options, loading: false });
  },
};

async function startLoading(state, way = 'a promise') {
  const end = LOADS[way](state);
  await tick();
  return async (towns) => {
    end(towns);
    await settled();
  };
}

for (const [name, kind] of Object.entries(KINDS)) {
  module(`what is chosen, as the options are replaced: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    const begin = (initial) => setup(kind, { options: TOWNS.Norway, required: true, ...initial });

    for (const way of Object.keys(LOADS)) {
      test(`an uncontrolled pick goes with its options (${way})`, async function (assert) {
        const state = await begin({ uncontrolled: true });
        choose('Oslo');
        const arrive = await startLoading(state, way);
        assert.deepEqual(seen(), NOTHING);

        await arrive(TOWNS.Sweden);
        assert.deepEqual(seen(), NOTHING);
        choose('Lund');
        assert.deepEqual([seen(), state.calls.at(-1)], [holding(LUND), valueFor(kind, LUND)]);
      });
    }

    test('so does a default that they listed, and it comes back with them', async function (assert) {
      const state = await begin({ uncontrolled: true, defaultValue: valueFor(kind, OSLO) });
      const arrive = await startLoading(state);
      assert.deepEqual(seen(), NOTHING);

      await arrive([...TOWNS.Norway]);
      assert.deepEqual(seen(), holding(OSLO));
    });

    test('so does a pick that is being saved', async function (assert) {
      const state = await begin({ onChange: () => deferred().promise });
      choose('Oslo');
      await tick();
      assert.deepEqual(seen(), holding(OSLO));

      const arrive = await startLoading(state);
      setOpen(true);
      assert.deepEqual(listed(), []);
      setOpen(false);
      assert.deepEqual(seen(), NOTHING);

      await arrive(TOWNS.Sweden);
      assert.deepEqual(seen(), NOTHING);
    });

    test('a pick stays through a load of its own, and not through the next', async function (assert) {
      const state = await begin({ uncontrolled: true });
      await update(state, { onChange: () => void LOADS['a promise'](state) });
      choose('Oslo');
      await tick();
      assert.deepEqual(seen(), holding(OSLO));

      const arrive = await startLoading(state);
      assert.deepEqual(seen(), NOTHING);
      await arrive([]);
    });

    test('a load that begins as the save stores the pick is its own', async function (assert) {
      const save = deferred();
      const state = await begin({ optionValue: 'id' });
      let arrive;
      await update(state, {
        async onChange(value) {
          await save.promise;
          state.value = value;
          arrive = LOADS['a promise'](state);
        },
      });
      choose('Oslo');
      await tick();
      save.resolve();
      await tick();
      assert.deepEqual(seen(), holding(OSLO));
      arrive([]);
    });
  });
}

for (const [name, kind] of kindsWhere(
  ({ isMany, Control }) => isMany && /Chip/.test(Control.name),
)) {
  module(`what is chosen, and outlasts the options: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    const begin = (initial) =>
      setup(kind, { options: TOWNS.Norway, uncontrolled: true, ...initial });

    test('a chip whose own load leaves it out', async function (assert) {
      const state = await begin();
      await update(state, { onChange: () => void (state.options = Promise.resolve([BERGEN])) });
      choose('Oslo');
      await settled();
      assert.deepEqual(seen(), holding(OSLO));
    });

    test('a chip whose option leaves a list that is not loaded', async function (assert) {
      const state = await begin();
      choose('Oslo');
      await update(state, { options: [BERGEN] });
      assert.deepEqual(seen(), holding(OSLO));
    });

    test('a chip under @showUnlisted, and a default that no option had', async function (assert) {
      const state = await begin({ defaultValue: [LUND], showUnlisted: true });
      choose('Oslo');
      await update(state, { options: Promise.resolve([]) });
      assert.deepEqual(shownBy(), ['Lund', 'Oslo']);
      await update(state, { showUnlisted: false });
      assert.deepEqual(shownBy(), ['Lund']);
    });

    test('but not a pick that waited for the value', async function (assert) {
      const value = deferred();
      const state = await begin({ uncontrolled: false });
      state.value = value.promise;
      await tick();
      choose('Oslo');
      state.options = Promise.resolve(TOWNS.Sweden);
      await tick();
      value.resolve([]);
      await settled();
      assert.deepEqual([state.calls, submitted()], [[], []]);
    });
  });
}
