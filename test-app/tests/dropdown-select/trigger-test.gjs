import { click, find, render } from '@ember/test-helpers';
import { XDropdownSelect } from 'ember-native-select';
import { selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { setupStyledWindow } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import { createState, PEOPLE, update } from '../helpers/index.js';
import { press, realTest, rest } from '../helpers/user.js';

const trigger = () => find('[role=combobox]');
const rectOf = (selector) => find(selector).getBoundingClientRect();
const names = (people) => people.map(({ name }) => name).join('+');

async function setup(initial) {
  const state = createState({ value: null, ...initial });
  await render(
    <template>
      {{! template-lint-disable no-inline-styles }}
      <input aria-label="Before" />
      <form style="font: 11px/20px serif; color: rgb(0, 0, 128)">
        <XDropdownSelect
          @options={{PEOPLE}}
          @optionValue="id"
          @value={{state.value}}
          @onChange={{state.save}}
          @multiple={{state.multiple}}
          @allowEmpty={{state.allowEmpty}}
          @required={{true}}
          @placeholder="Choose"
          aria-label="Owner"
        >
          <:trigger as |id item|><span id="own" style="display: block">{{if id id "none"}}:{{if
                state.multiple
                (names item)
                item.name
              }}</span></:trigger>
          <:option as |person|><b>{{person.name}}</b></:option>
        </XDropdownSelect>
      </form>
    </template>,
  );
  return state;
}

for (const hasStyles of [true, false]) {
  module(`XDropdownSelect with <:trigger> (styles.css: ${hasStyles})`, function (hooks) {
    setupRenderingTest(hooks);
    if (hasStyles) setupStyledWindow(hooks);

    test('the button is just as large as the block, and has none of our look', async function (assert) {
      await setup({ value: 1 });
      const { borderTopWidth, backgroundImage, backgroundColor, color, fontSize } =
        getComputedStyle(trigger());
      assert.deepEqual(
        [borderTopWidth, backgroundImage, backgroundColor, color, fontSize],
        ['0px', 'none', 'rgba(0, 0, 0, 0)', 'rgb(0, 0, 128)', '11px'],
      );
      const text = new Range();
      text.selectNodeContents(find('#own'));
      assert.deepEqual(
        [
          trigger().offsetHeight,
          Math.abs(rectOf('.x-dropdown-select').width - text.getBoundingClientRect().width) < 1,
        ],
        [20, true],
      );
    });

    test('Clear stands beside it', async function (assert) {
      await setup({ value: 1, allowEmpty: true });
      await rest();
      assert.true(rectOf('.x-dropdown-select__clear').left >= rectOf('[role=combobox]').right);
    });

    realTest('it has a focus ring', async function (assert) {
      await setup();
      find('input').focus();
      await press('Tab');
      assert.dom(trigger()).isFocused();
      assert.notStrictEqual(getComputedStyle(trigger()).outlineStyle, 'none');
    });
  });
}

module('XDropdownSelect with <:trigger>', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  test('it receives the value and its item, or nothing', async function (assert) {
    const state = await setup();
    assert.dom(trigger()).hasText('none:');
    await selectOption(trigger(), 'Bob');
    assert.dom('#own').hasText('2:Bob');
    assert.deepEqual([selectedLabels(trigger()), trigger().querySelector('b')], [['Bob'], null]);

    await update(state, { multiple: true, value: [3, 1] });
    assert.dom('#own').hasText('3,1:Cy+Ada');
  });

  test('a screen reader is given the value in place of the block, and the block while there is none', async function (assert) {
    // A browser takes the value of the button from this text. The Orca tasks listen to it.
    const exposed = () =>
      [...trigger().children]
        .filter((one) => !one.ariaHidden && getComputedStyle(one).display !== 'none')
        .map((one) => one.textContent)
        .join('');
    const state = await setup({ multiple: true, value: [3, 1] });
    assert.deepEqual([exposed(), await violations()], ['Cy, Ada', []]);
    await update(state, { value: [] });
    assert.strictEqual(exposed(), 'none:');
  });

  test('a failed submit shows its message on one line, though the button is narrow', async function (assert) {
    await setup();
    find('form').reportValidity();
    await rest();
    assert.true(rectOf('.x-dropdown-select__error').height < 30);
  });

  test('in block form, an option’s value is its item, and its label is heard', async function (assert) {
    await render(
      <template>
        <XDropdownSelect aria-label="Owner">
          <:trigger as |_ person|><i>{{person.id}}</i></:trigger>
          <:default as |xs|>{{#each PEOPLE as |person|}}<xs.Option @value={{person}}><b
                >{{person.name}}</b></xs.Option>{{/each}}</:default>
        </XDropdownSelect>
      </template>,
    );
    await click(trigger());
    await click('[data-label=Cy]');
    assert.dom('i').hasText('3');
    assert.dom('.x-dropdown-select__face').hasText('Cy');
    assert.dom('b').doesNotExist();
  });
});
