// What the styles draw beside the app's text: a count, check boxes and a chip's colour.
import { find, findAll, render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { openDropdown, toggleOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { control, CONTROLS, controlState } from '../dropdown/controls.gjs';
import { setupStyledWindow } from '../dropdown/page.gjs';
import { update } from '../helpers/index.js';
import { rest } from '../helpers/user.js';

const LETTERS = [...'abcdefghij'];
const NINE = LETTERS.slice(0, 9);

function isDrawn(element) {
  const { content, display } = getComputedStyle(element, '::before');
  return content !== 'none' && display !== 'none';
}

const counts = () =>
  findAll('[data-count]')
    .filter(isDrawn)
    .map(({ dataset }) => dataset.count);
const boxes = () => findAll('.x-dropdown__row').filter(isDrawn).length;
const turnOff = (property) => find('[data-dropdown]').style.setProperty(property, 'none');

for (const isStyled of [true, false]) {
  module(`looks: many values, ${isStyled ? 'with' : 'without'} styles.css`, function (hooks) {
    setupRenderingTest(hooks);
    if (isStyled) setupStyledWindow(hooks);

    for (const [name, Control] of Object.entries(CONTROLS)) {
      if (name === 'XTimeSelect' || name === 'XChipSelect') continue;

      async function setup() {
        const state = controlState({ options: LETTERS, value: NINE, multiple: true });
        await render(<template><Control @state={{state}} /></template>);
        return state;
      }

      test(`${name} has a count that is no part of its text`, async function (assert) {
        const state = await setup();
        assert.deepEqual(counts(), ['9']);
        assert.strictEqual(control().value || control().textContent, NINE.join(', '));
        assert.dom('[data-dropdown]').doesNotIncludeText('9');

        await toggleOption(control(), 'j');
        assert.deepEqual(counts(), ['10']);
        await update(state, { value: ['a'] });
        assert.deepEqual(counts(), []);
      });

      test(`${name}: --x-select-count takes the count and its room away`, async function (assert) {
        await setup();
        turnOff('--x-select-count');
        assert.deepEqual([counts(), getComputedStyle(control()).textIndent], [[], '0px']);
      });

      test(`${name} has a box on each row, but for --x-select-checkbox`, async function (assert) {
        const state = await setup();
        await openDropdown(control());
        assert.strictEqual(boxes(), 10);

        turnOff('--x-select-checkbox');
        assert.strictEqual(boxes(), 0);

        find('[data-dropdown]').style.removeProperty('--x-select-checkbox');
        await update(state, { multiple: false, value: 'a' });
        assert.strictEqual(boxes(), 0, 'nor where there is one value');
      });
    }

    test('the filter’s text begins after its count, wherever the input is', async function (assert) {
      const state = controlState({ options: LETTERS, value: NINE, multiple: true });
      await render(
        <template>
          {{! template-lint-disable no-inline-styles }}
          <CONTROLS.XFilterSelect
            @state={{state}}
            style="margin-left: 40px; padding-left: 20px; font-size: 20px"
          />
        </template>,
      );
      await rest();
      const [count, input] = [find('[data-count]'), control()].map((one) =>
        one.getBoundingClientRect(),
      );
      const scale = input.width / control().offsetWidth;
      const textStart = 20 + parseFloat(getComputedStyle(control()).textIndent);
      const [from, to] = [count.left, count.right].map((x) => (x - input.left) / scale);
      assert.true(from > 19 && to < textStart + 3, `${from} ${to} ${textStart}`);
    });

    test('the app’s own summary and check boxes are not doubled', async function (assert) {
      await render(
        <template>
          <XFilterSelect @dropdown={{true}} @multiple={{true}} @options={{LETTERS}} @value={{NINE}}>
            <:selected>Nine</:selected>
          </XFilterSelect>
          <XDropdownSelect @multiple={{true}} @options={{LETTERS}} @value={{NINE}} id="own">
            <:trigger>Nine</:trigger>
            <:option as |letter|><input type="checkbox" aria-label={{letter}} /></:option>
          </XDropdownSelect>
        </template>,
      );
      await openDropdown('#own');
      assert.deepEqual([counts(), boxes()], [[], 0]);
    });

    test('a single dropdown in the app’s own multiple grid has no boxes', async function (assert) {
      await render(
        <template>
          <div role="grid" aria-multiselectable="true"><XDropdownSelect @options="a b" /></div>
        </template>,
      );
      await openDropdown(control());
      assert.strictEqual(boxes(), 0);
    });

    test('chips have boxes only where their rows toggle', async function (assert) {
      await render(
        <template>
          <XChipSelect @dropdown={{true}} @options="a b" id="leaving" />
          <XChipSelect @dropdown={{true}} @options="a b" @keepChosen={{true}} id="staying" />
        </template>,
      );
      await openDropdown('#leaving');
      assert.strictEqual(boxes(), 0);
      await openDropdown('#staying');
      assert.strictEqual(boxes(), 2);
    });
  });
}

module('looks: a chip’s colour', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  const TWO = ['a', 'b'];

  /** The strongest of a colour's red, green and blue. */
  function hueOf(colour) {
    const channels = colour
      .match(/[\d.]+/g)
      .slice(0, 3)
      .map(Number);
    const most = Math.max(...channels);
    return most - Math.min(...channels) < 0.005
      ? 'grey'
      : ['red', 'green', 'blue'][channels.indexOf(most)];
  }
  const hues = () =>
    findAll('.x-chip').map((chip) => {
      const { backgroundColor, borderTopColor } = getComputedStyle(chip);
      return [...new Set([backgroundColor, borderTopColor].map(hueOf))].join();
    });

  for (const dropdown of [true, false]) {
    test(`is --x-chip-color, until it is disabled (dropdown: ${dropdown})`, async function (assert) {
      const state = controlState();
      await render(
        <template>
          <fieldset>
            <XChipSelect
              @dropdown={{dropdown}}
              @options={{TWO}}
              @value={{TWO}}
              @disabled={{state.disabled}}
            />
          </fieldset>
        </template>,
      );
      find('.x-chip').style.setProperty('--x-chip-color', 'green');
      assert.deepEqual(hues(), ['green', 'blue']);

      await update(state, { disabled: true });
      assert.deepEqual(hues(), ['grey', 'grey']);
      await update(state, { disabled: false });
      find('fieldset').disabled = true;
      assert.deepEqual(hues(), ['grey', 'grey']);
    });
  }
});
