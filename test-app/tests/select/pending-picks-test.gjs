import { find, render, settled } from '@ember/test-helpers';
import { XChipSelect, XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { inBothForms, MAIN } from '../helpers/forms.gjs';
import {
  createState,
  deferred,
  labels,
  pick,
  reset,
  shown,
  startPick,
  submitted,
  tick,
  update,
} from '../helpers/index.js';
import { press, realTest } from '../helpers/user.js';

const LETTERS = ['a', 'b', 'c', 'd', 'e'];

inBothForms('XSelect between a pick and its outcome', (Select, { isNative }) => {
  async function setup(initial) {
    const state = createState({ options: LETTERS, value: 'a', ...initial });
    await render(
      <template>
        <form><Select @state={{state}} /></form>
      </template>,
    );
    return state;
  }

  realTest(
    'a @value that is fetched anew keeps the pick, so Down twice goes two on',
    async function (assert) {
      const fetches = [];
      const state = await setup({
        value: 'c',
        onChange(letter) {
          fetches.push({ letter, ...deferred() });
          state.value = fetches.at(-1).promise;
        },
      });
      const down = isNative ? ['ArrowDown'] : ['Enter', 'ArrowDown', 'Enter'];
      find(MAIN).focus();
      await press(...down, ...down);
      assert.deepEqual([fetches.map(({ letter }) => letter), shown()], [['d', 'e'], ['e']]);

      fetches[1].resolve('e');
      await settled();
      state.value = new Promise(() => {});
      await tick();
      assert.deepEqual(shown(), [], 'a later promise is not the pick’s doing');
      await update(state, { value: null });
    },
  );

  test('a new @value replaces a pick that is still being saved', async function (assert) {
    const save = deferred();
    const state = await setup({ onChange: () => save.promise });
    await pick('b');
    await update(state, { value: 'c' });
    assert.deepEqual([shown(), submitted()], [['c'], ['c']]);
    assert.dom(MAIN).doesNotHaveAria('busy');
  });

  test('so does a return to the old value, after the pick was stored early', async function (assert) {
    const state = await setup({
      onChange(value) {
        state.value = value;
        return new Promise(() => {});
      },
    });
    await pick('b');
    await update(state, { value: 'a' });
    assert.deepEqual(shown(), ['a']);
  });

  test('a value assigned right after form.reset() stays', async function (assert) {
    const state = await setup({ value: 'c', hasDefault: true, defaultValue: 'b' });
    find('form').reset();
    await update(state, { value: 'c' });
    assert.deepEqual([state.value, shown()], ['c', ['c']]);
  });

  test('a reset whose event is stopped still reports the default', async function (assert) {
    const state = await setup({ hasDefault: true, defaultValue: 'b' });
    find('form').addEventListener('reset', (event) => event.stopImmediatePropagation());
    await reset();
    assert.deepEqual(state.calls, ['b']);
  });

  test('@defaultValue={{undefined}} is no default', async function (assert) {
    const state = await setup({ hasDefault: true, defaultValue: undefined });
    await reset();
    assert.deepEqual([shown(), state.calls], [['a'], []]);
  });
});

module('a pick that sets options loading', function (hooks) {
  setupRenderingTest(hooks);

  test('keeps its options until the new ones arrive', async function (assert) {
    const next = deferred();
    const state = createState({ options: LETTERS, value: 'a' });
    const onChange = (value) => void Object.assign(state, { value, options: next.promise });
    await render(
      <template>
        <XSelect @options={{state.options}} @value={{state.value}} @onChange={{onChange}} />
      </template>,
    );
    for (const letter of ['b', 'c']) {
      startPick(letter);
      await tick();
      assert.deepEqual([labels(), shown()], [LETTERS, [letter]]);
    }
    next.resolve(['c', 'z']);
    await settled();
    assert.deepEqual([labels(), shown()], [['c', 'z'], ['c']]);
  });

  test('chips stay while the value that they changed is fetched', async function (assert) {
    const state = createState({ value: ['a'] });
    const onChange = () => void (state.value = new Promise(() => {}));
    await render(
      <template>
        <form><XChipSelect
            @options={{LETTERS}}
            @value={{state.value}}
            @onChange={{onChange}}
            @name="field"
          /></form>
      </template>,
    );
    startPick('b');
    await tick();
    assert.deepEqual(submitted(), ['a', 'b']);
    await update(state, { value: [] });
  });
});
