import { blur, find, focus, render, settled, triggerEvent } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { inBothNativeForms } from '../helpers/forms.gjs';
import { createState, labels, pick, reset, shown, submitted, update } from '../helpers/index.js';
import { press, realTest } from '../helpers/user.js';

const LETTERS = ['a', 'b', 'c'];
const isMarked = (state, letter) => state.mark === letter;

inBothNativeForms('a selection that moves with no event', (Select) => {
  async function setup(initial) {
    const state = createState({ options: LETTERS, value: 'a', ...initial });
    await render(
      <template>
        <form><Select @state={{state}} /></form>
      </template>,
    );
    return state;
  }

  realTest('Down, the app resets the value, Down', async function (assert) {
    const state = await setup();
    find('select').focus();
    await press('ArrowDown');
    await update(state, { value: 'a' });
    await press('ArrowDown');
    assert.deepEqual([state.calls, state.value, submitted()], [['b', 'b'], 'b', ['b']]);
  });

  for (const key of ['ArrowDown', 'b']) {
    realTest(`a refused pick, twice (${key})`, async function (assert) {
      const state = await setup();
      await update(state, { onChange: state.refuse });
      find('select').focus();
      await press(key, key);
      assert.deepEqual([state.calls, submitted()], [['b', 'b'], ['a']]);
    });
  }

  realTest('a read-only select refuses the same key twice', async function (assert) {
    await setup({ readonly: true });
    find('select').focus();
    await press('ArrowDown', 'ArrowDown');
    assert.deepEqual(submitted(), ['a']);
  });

  for (const [how, move] of Object.entries({
    value: (select) => (select.value = 'c'),
    selectedIndex: (select) => (select.selectedIndex = 2),
    async 'selected, and focus leaves'(select) {
      await focus(select);
      select.options[2].selected = true;
      await blur(select);
    },
  })) {
    test(`a script sets ${how}: a controlled select returns`, async function (assert) {
      const state = await setup();
      await move(find('select'));
      await settled();
      assert.deepEqual([submitted(), state.calls], [['a'], []]);
    });

    test(`a script sets ${how}: an uncontrolled select keeps it`, async function (assert) {
      const state = await setup({ uncontrolled: true });
      await move(find('select'));
      await settled();
      await update(state, { options: ['z', ...LETTERS] });
      assert.deepEqual([submitted(), state.calls], [['c'], []]);
    });
  }

  for (const [how, move] of Object.entries({
    value: (select) => (select.value = 'c'),
    selectedIndex: (select) => (select.selectedIndex = 2),
    selected: (select) => (select.options[2].selected = true),
  })) {
    for (const isOptionFirst of [false, true]) {
      test(`a script's ${how} outlasts an option of the same tick (option first: ${isOptionFirst})`, async function (assert) {
        const state = await setup({ uncontrolled: true, hasDefault: true, defaultValue: 'a' });
        const steps = [() => move(find('select')), () => (state.options = ['z', ...LETTERS])];
        for (const step of isOptionFirst ? steps.toReversed() : steps) step();
        await settled();
        assert.deepEqual([shown(), submitted(), state.calls], [['c'], ['c'], []]);
      });
    }

    for (const uncontrolled of [false, true]) {
      test(`a script sets ${how} and fires only input (uncontrolled: ${uncontrolled})`, async function (assert) {
        const state = await setup({ uncontrolled });
        const expected = [uncontrolled ? 'c' : 'a'];
        move(find('select'));
        await triggerEvent('select', 'input');
        assert.deepEqual([shown(), submitted(), state.calls], [expected, expected, []]);

        await triggerEvent('select', 'change');
        assert.deepEqual([submitted(), state.calls], [['c'], ['c']], 'a late change still counts');
      });
    }
  }

  test('a submit right after a script sends the value', async function (assert) {
    await setup();
    find('form').addEventListener('submit', (event) => {
      event.preventDefault();
      assert.step(submitted()[0]);
    });
    find('select').value = 'c';
    find('form').requestSubmit();
    assert.verifySteps(['a']);
  });

  test('a blank grouped select stays blank through equal options', async function (assert) {
    const state = await setup({ value: null, isGrouped: true });
    await update(state, { options: [...LETTERS] });
    assert.deepEqual([shown(), submitted()], [[], []]);
  });
});

module('a bound selected attribute', function (hooks) {
  setupRenderingTest(hooks);

  const Options = <template>
    <@xs.Option @value="a" selected={{isMarked @state "a"}} />
    <option value="b" selected={{isMarked @state "b"}}>b</option>
    <@xs.Option @value="c" selected={{isMarked @state "c"}} />
  </template>;

  for (const mark of [undefined, ...LETTERS]) {
    test(`marks the default (${mark})`, async function (assert) {
      const state = createState({ mark });
      const expected = mark ? [mark] : [];
      await render(
        <template>
          <form><XSelect as |xs|><Options @xs={{xs}} @state={{state}} /></XSelect></form>
        </template>,
      );
      assert.deepEqual([labels(), shown()], [LETTERS, expected]);

      await pick(mark === 'c' ? 'a' : 'c');
      await reset();
      assert.deepEqual(shown(), expected);
    });
  }

  test('moves an uncontrolled select, before a pick and after', async function (assert) {
    const state = createState({ mark: 'c' });
    await render(
      <template>
        <XSelect as |xs|><Options @xs={{xs}} @state={{state}} /></XSelect>
      </template>,
    );
    await update(state, { mark: 'b' });
    assert.deepEqual(shown(), ['b']);
    await update(state, { mark: undefined });
    assert.deepEqual(shown(), []);

    await pick('b');
    await update(state, { mark: 'c' });
    assert.deepEqual(shown(), ['c']);
    await update(state, { mark: 'a' });
    assert.deepEqual(shown(), ['a']);
  });

  for (const multiple of [false, true]) {
    test(`never overrules @value (multiple: ${multiple})`, async function (assert) {
      const state = createState({ value: multiple ? ['a'] : 'a' });
      await render(
        <template>
          <XSelect
            @value={{state.value}}
            @multiple={{multiple}}
            @onChange={{state.save}}
            as |xs|
          ><Options @xs={{xs}} @state={{state}} /></XSelect>
        </template>,
      );
      for (const mark of ['b', 'c', 'a', undefined]) {
        await update(state, { mark });
        assert.deepEqual([shown(), state.calls], [['a'], []]);
      }
    });
  }

  test('changing a group of a blank select selects nothing', async function (assert) {
    const state = createState({ label: 'One' });
    await render(
      <template>
        <XSelect @value={{null}} as |xs|><optgroup label={{state.label}}><xs.Option
              @value="a"
            /></optgroup></XSelect>
      </template>,
    );
    await update(state, { label: 'Two' });
    assert.deepEqual(shown(), []);
  });
});
