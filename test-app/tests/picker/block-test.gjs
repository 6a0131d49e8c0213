import { find, findAll, render } from '@ember/test-helpers';
import { XDropdownSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { active, isInView, row, setupStyledWindow } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import { renderError, submitted, type, update } from '../helpers/index.js';
import { clickOn, press, realTest, rest, scan, write } from '../helpers/user.js';
import { trigger, headings, listed, note, Picker, pickerState, searchBox } from './page.gjs';

async function setup(initial) {
  const state = pickerState({ options: undefined, optionValue: undefined, ...initial });
  await render(
    <template>
      {{! template-lint-disable no-inline-styles }}
      <Picker @state={{state}} as |It|>
        <It aria-label="Country" as |xs|>
          <xs.Group @label="Americas">
            <xs.Option @value="AR" style="display: grid"><i
                aria-hidden="true"
              >*</i>Argentina</xs.Option>
            <xs.Option @value="PE" hidden={{state.hidesPeru}}>Peru</xs.Option>
          </xs.Group>
          <section>
            <xs.Group @label="Asia">
              <xs.Option @value="CN" @label="China Zhongguo">China</xs.Option>
              <xs.Option @value="IN">{{if state.name state.name "India"}}</xs.Option>
            </xs.Group>
          </section>
          <xs.Option @value="KE" @disabled={{true}}>Kenya</xs.Option>
        </It>
      </Picker>
    </template>,
  );
  trigger().focus();
  return state;
}

module('the picker in block form', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  realTest(
    'keeps the order, with the best match active, and counts what it shows',
    async function (assert) {
      const state = await setup();
      await write('in');
      assert.deepEqual([listed(), active()], [['*Argentina', 'China', 'India'], 'India']);
      assert.dom(row('India')).hasAria('posinset', '3').hasAria('setsize', '3');
      assert.deepEqual(await violations(), []);

      await press('ArrowUp', 'ArrowUp', 'Enter');
      assert.deepEqual(state.calls, ['AR']);
    },
  );

  realTest('hides a group with no match, and brings all back', async function (assert) {
    await setup();
    await write('zhong');
    assert.deepEqual([listed(), headings()], [['China'], ['Asia']]);
    await write('x');
    assert.deepEqual([listed(), headings(), note()], [[], [], 'No matches']);

    await press('Control+a', 'Backspace');
    await rest();
    assert.deepEqual([listed().length, headings()], [5, ['Americas', 'Asia']]);
    await write('per');
    await press('Escape', 'ArrowDown');
    assert.deepEqual([listed().length, headings()], [5, ['Americas', 'Asia']]);
  });

  realTest(
    'what it filters out stays in the value, on the button and in the form',
    async function (assert) {
      const state = await setup({ multiple: true, value: ['AR'], required: true });
      await write('peru');
      assert.deepEqual(
        [trigger().textContent, submitted(), find('form').checkValidity()],
        ['Argentina', ['AR'], true],
      );
      await clickOn(row('Peru'));
      assert.deepEqual([state.value, listed()], [['AR', 'PE'], ['Peru']]);
    },
  );

  realTest('does not pick a disabled option, nor find a hidden one', async function (assert) {
    const state = await setup({ hidesPeru: true });
    await scan('kenya');
    await press('Control+a');
    await scan('peru');
    assert.deepEqual([state.calls, listed()], [[], []]);
    await update(state, { hidesPeru: false });
    await rest();
    assert.deepEqual(listed(), ['Peru']);
  });

  test('follows the text of an option that is filtered out', async function (assert) {
    const state = await setup();
    await type('bhar');
    await update(state, { name: 'Bharat' });
    await rest();
    assert.deepEqual(listed(), ['Bharat']);
  });

  for (const [createPosition, rows, first] of [
    ['first', ['Add “ind”', 'India', 'Indonesia'], 'Add “ind”'],
    ['last', ['India', 'Indonesia', 'Add “ind”'], 'India'],
  ]) {
    realTest(
      `lists @options after the block, and the row that creates ${createPosition}`,
      async function (assert) {
        const state = await setup({
          options: ['Indonesia', 'Iran'],
          onCreate: (text) => text,
          createPosition,
        });
        await write('ind');
        assert.deepEqual([listed(), active()], [rows, first]);
        await clickOn('[data-create]');
        assert.deepEqual(
          [state.calls, trigger().textContent, submitted()],
          [['ind'], 'ind', ['ind']],
        );
      },
    );
  }

  test('@filter is given the items of @options, and never an xs.Option', async function (assert) {
    const seen = new Set();
    await setup({ options: ['Iran'], filter: (item) => seen.add(item) });
    await type('peru');
    assert.deepEqual([listed(), [...seen]], [['Peru', 'Iran'], ['Iran']]);
  });

  realTest('scrolls to the best match of a long block', async function (assert) {
    const state = pickerState({ options: undefined });
    const names = [...Array.from({ length: 200 }, (_, i) => `Big crate ${i}`), 'Crate'];
    await render(
      <template>
        <Picker @state={{state}} as |It|>
          <It aria-label="Crate" as |xs|>{{#each names as |name|}}<xs.Option
                @value={{name}}
              />{{/each}}</It>
        </Picker>
      </template>,
    );
    trigger().focus();
    await write('cr');
    assert.deepEqual([active(), isInView(row('Crate'))], ['Crate', true]);
    await write(' 19');
    assert.dom(searchBox()).hasValue('cr 19');
    assert.deepEqual([listed().length, findAll('[data-active]').map(isInView)], [12, [true]]);
  });

  test('@search with a block is an error', async function (assert) {
    const search = () => [];
    const message = await renderError(() =>
      render(
        <template>
          <XDropdownSelect @searchable={{true}} @search={{search}} as |xs|><xs.Option
              @value="a"
            /></XDropdownSelect>
        </template>,
      ),
    );
    assert.true(/@search cannot go with a block.*<:option/.test(message), message);
  });
});
