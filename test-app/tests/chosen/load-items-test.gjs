// Ids that no option has, as from a URL, in every control that searches.
import { find, render, settled } from '@ember/test-helpers';
import { task } from 'ember-concurrency';
import { XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  createState,
  deferred,
  submitted,
  tick,
  type,
  uncaughtDuring,
  update,
} from '../helpers/index.js';
import { slowFunction } from '../picker/page.gjs';
import { choose, KINDS, kindsWhere, shownBy } from './controls.gjs';
import { BERGEN, LUND, OSLO, setup, TOWNS, UPPSALA, valueFor } from './page.gjs';

const ALL = Object.values(TOWNS).flat();
const isBusy = () => !!find('[aria-busy=true]');
const seen = () => [shownBy(), submitted(), isBusy()];

for (const [name, kind] of kindsWhere(({ searches, searchable }) => searches || searchable)) {
  module(`what is chosen, and @loadItems: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    /** The value comes after the first render, which would wait for its item. */
    async function begin(value, initial) {
      const loadItems = slowFunction();
      const state = await setup(kind, { loadItems, optionValue: 'id', required: true, ...initial });
      state.value = value;
      await tick();
      return [state, loadItems];
    }

    test('it is busy, shows no id and submits the value, until the item comes', async function (assert) {
      const [state, load] = await begin(valueFor(kind, '3'));
      assert.deepEqual([seen(), find('form').checkValidity()], [[['Loading…'], ['3'], true], true]);

      await load.answer([LUND]);
      assert.deepEqual(
        [seen(), load.asked(), state.calls],
        [[['Lund'], ['3'], false], [['3']], []],
      );
    });

    for (const [how, end, errors] of [
      ['a failure', (load) => load.fail(), ['Error']],
      ['an answer that lacks it', (load) => load.answer([undefined, OSLO]), []],
      ['an answer that is no list', (load) => load.answer({ data: [LUND] }), ['TypeError']],
    ]) {
      test(`after ${how}, the id shows and is submitted, and is not asked for again`, async function (assert) {
        const [state, load] = await begin(valueFor(kind, 3));
        await end(load);
        await update(state, { value: valueFor(kind, 3) });
        assert.deepEqual(
          [seen(), state.errors, load.calls.length],
          [[['3'], ['3'], false], errors, 1],
        );
      });
    }

    test('it is not asked for what the options have, even while they load', async function (assert) {
      const options = deferred();
      const [state, load] = await begin(null);
      Object.assign(state, { options: options.promise, value: valueFor(kind, 2) });
      await tick();
      assert.deepEqual(seen(), [['Loading…'], ['2'], true]);

      options.resolve(TOWNS.Norway);
      await settled();
      assert.deepEqual([seen(), load.asked()], [[['Bergen'], ['2'], false], []]);
    });

    test('a call for a value that has gone is aborted, and its answer ignored', async function (assert) {
      const [state, load] = await begin(valueFor(kind, 3));
      state.value = valueFor(kind, 4);
      await tick();
      await load.answer([UPPSALA]);
      await load.answer([{ id: 4, name: 'Late' }], 0);
      assert.deepEqual(
        [seen()[0], load.calls.map(({ signal }) => signal.aborted)],
        [['Uppsala'], [true, false]],
      );
    });

    if (kind.hasBlock) return;

    test('it is not asked for what a search has given', async function (assert) {
      const [, load] = await begin(null, { search: async () => [{ ...OSLO }] });
      await type('o');
      choose('Oslo');
      await settled();
      assert.deepEqual([shownBy(), load.asked()], [['Oslo'], []]);
    });

    test('a disabled item is still submitted', async function (assert) {
      const [, load] = await begin(valueFor(kind, 3));
      await load.answer([{ ...LUND, disabled: true }]);
      assert.deepEqual(submitted(), ['3']);
    });

    if (!kind.isMany) return;

    test('a pick keeps the values that are loading, and each is asked for once', async function (assert) {
      const [state, load] = await begin([3, 99], { options: TOWNS.Norway });
      choose('Oslo');
      await tick();
      state.value = [...state.value, 4];
      await tick();
      assert.deepEqual(
        [submitted().sort(), load.asked()],
        [
          ['1', '3', '4', '99'],
          [[3, 99], [4]],
        ],
      );

      await load.answer([UPPSALA]);
      await load.answer([LUND], 0);
      assert.deepEqual(shownBy().sort(), ['99', 'Lund', 'Oslo', 'Uppsala']);
    });
  });
}

module('what is chosen, and @loadItems', function (hooks) {
  setupRenderingTest(hooks);

  const nameOf = (item) =>
    [item ?? []]
      .flat()
      .map(({ name }) => name)
      .join('+') || '?';

  test('blocks receive the item once it is known', async function (assert) {
    const state = createState({ one: null, many: [] });
    const load = slowFunction();
    await render(
      <template>
        <XDropdownSelect @loadItems={{load}} @optionValue="id" @value={{state.one}}>
          <:selected as |id item|><b>{{id}} {{nameOf item}}</b></:selected>
        </XDropdownSelect>
        <XFilterSelect
          @dropdown={{true}}
          @multiple={{true}}
          @options={{TOWNS.Norway}}
          @loadItems={{load}}
          @optionValue="id"
          @value={{state.many}}
        >
          <:selected as |ids items|><b>{{ids}} {{nameOf items}}</b></:selected>
        </XFilterSelect>
        <XChipSelect
          @options={{TOWNS.Norway}}
          @loadItems={{load}}
          @optionValue="id"
          @value={{state.many}}
        >
          <:chip as |id item|><b>{{id}} {{nameOf item}}</b></:chip>
        </XChipSelect>
      </template>,
    );
    const texts = () =>
      [...document.querySelectorAll('#ember-testing b')].map((one) => one.textContent);
    Object.assign(state, { one: 3, many: [3, BERGEN.id] });
    await tick();
    assert.deepEqual(texts(), ['3 ?', '3,2 Bergen', '3 ?', '2 Bergen']);

    for (const i of [0, 1, 2]) await load.answer(ALL, i);
    assert.deepEqual(texts(), ['3 Lund', '3,2 Lund+Bergen', '3 Lund', '2 Bergen']);
  });

  test('many that are loading show as one', async function (assert) {
    const state = await setup(KINDS['the multiple picker'], {
      options: [OSLO],
      optionValue: 'id',
      loadItems: slowFunction(),
    });
    state.value = [3, 1, 4];
    await tick();
    assert.deepEqual(shownBy(), ['Oslo', 'Loading…']);
  });

  test('it may answer at once, read and write tracked state, and find objects under @by', async function (assert) {
    const counter = createState({ count: 0 });
    const loadItems = () => (counter.count++, ALL);
    await setup(KINDS['the picker'], { loadItems, by: 'id', value: '3' });
    assert.deepEqual([seen(), counter.count], [[['Lund'], ['3'], false], 1]);
  });

  test('a created id gets its item, and shows its text meanwhile', async function (assert) {
    const load = slowFunction();
    await setup(KINDS['the picker'], {
      options: [OSLO],
      optionValue: 'id',
      loadItems: load,
      onCreate: () => 9,
    });
    await type('visby');
    find('[data-create]').click();
    await tick();
    assert.deepEqual(shownBy(), ['visby']);
    await load.answer([{ id: 9, name: 'Visby' }]);
    assert.deepEqual(shownBy(), ['Visby']);
  });

  test('a restartable task loses no item', async function (assert) {
    const gate = deferred();
    const app = new (class {
      load = task({ restartable: true }, async (ids) => {
        await gate.promise;
        return ALL.filter(({ id }) => ids.includes(id));
      });
    })();
    const state = await setup(KINDS['the chips'], {
      optionValue: 'id',
      loadItems: (ids) => app.load.perform(ids),
    });
    for (const value of [[1], [1, 2]]) {
      state.value = value;
      await tick();
    }
    gate.resolve();
    await settled();
    assert.deepEqual([shownBy(), state.errors], [['Oslo', 'Bergen'], []]);
  });

  test('a throw with no @onError is uncaught, and a teardown aborts the call', async function (assert) {
    const state = createState({ isShown: true, value: null, load: () => JSON.parse('{') });
    await render(
      <template>
        {{#if state.isShown}}<XDropdownSelect
            @loadItems={{state.load}}
            @value={{state.value}}
          />{{/if}}
      </template>,
    );
    const errors = await uncaughtDuring(() => update(state, { value: 3 }));
    assert.deepEqual(
      errors.map(({ argument }) => argument),
      ['@loadItems'],
    );

    Object.assign(state, { value: 4, load: slowFunction() });
    await tick();
    await update(state, { isShown: false });
    assert.true(state.load.calls[0].signal.aborted);
  });
});
