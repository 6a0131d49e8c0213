// Inputs that break what the picker assumes of the page, the app and the user.
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, render, settled } from '@ember/test-helpers';
import { XDropdownSelect, XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { createFocusTrap } from 'focus-trap';
import { module, test } from 'qunit';

import { active, isOpen, row, setupStyledWindow } from '../dropdown/page.gjs';
import { createState, startKey, submitted, tick, type, update } from '../helpers/index.js';
import {
  clickOn,
  copy,
  doubleClickOn,
  hold,
  press,
  realTest,
  rest,
  scan,
  write,
} from '../helpers/user.js';
import {
  LABELS,
  labelsWith,
  listed,
  note,
  Picker,
  pickerState,
  searchBox,
  selectedText,
  setup,
  slowFunction,
  trigger,
} from './page.gjs';

module('the picker: its assumptions', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  realTest('a select in its footer changes what the server is asked', async function (assert) {
    const scope = createState({ value: 'bug' });
    const state = pickerState({
      options: undefined,
      minLength: 0,
      search: async () => labelsWith(scope.value),
    });
    await render(
      <template>
        <Picker @state={{state}} as |It|>
          <It aria-label="Label"><:footer><XSelect
                @options="bug doc"
                @value={{scope.value}}
                @onChange={{scope.save}}
              /></:footer></It>
        </Picker>
      </template>,
    );
    await clickOn(trigger());
    await press('Tab', 'ArrowDown');
    await settled();
    assert.deepEqual(listed(), ['docs']);
  });

  realTest(
    'popup.select takes a value that only the answer has, and that goes as it closes',
    async function (assert) {
      const state = pickerState({ options: undefined, search: async (query) => labelsWith(query) });
      const takeFirst = (popup) => popup.select(popup.values[0]);
      await render(
        <template>
          <Picker @state={{state}} as |It|>
            <It aria-label="Label"><:footer as |popup|><button
                  type="button"
                  id="first"
                  {{on "click" (fn takeFirst popup)}}
                >First</button></:footer></It>
          </Picker>
        </template>,
      );
      await type('doc');
      await clickOn('#first');
      assert.dom(trigger()).hasText('docs').isFocused();
    },
  );

  realTest(
    'a pick opens the next picker, and the letters that follow go there',
    async function (assert) {
      const next = () => find('#next').click();
      await render(
        <template>
          <XDropdownSelect
            @searchable={{true}}
            @options="ash oak"
            @onChange={{next}}
            aria-label="Tree"
          />
          <XDropdownSelect @searchable={{true}} @options="log plank" id="next" aria-label="Cut" />
        </template>,
      );
      trigger().focus();
      await scan('oak', 'pl');
      assert.dom('#next').hasText('plank').isFocused();
    },
  );

  realTest('the app replaces the options and the value at each pick', async function (assert) {
    const state = await setup({ multiple: true });
    state.onChange = (ids) =>
      Object.assign(state, {
        value: ids.map(String),
        options: LABELS.map((one) => ({ ...one })).toReversed(),
      });
    await write('bug');
    await press('ArrowDown', 'Enter', 'Enter', 'Enter');
    assert.deepEqual([submitted(), active(), selectedText()], [['2'], 'bugfix', 'bug']);
  });

  realTest('it is closed and opened again faster than the old popup goes', async function (assert) {
    await setup();
    await scan('docs');
    await write('bug');
    await press('Escape', 'd');
    await settled();
    assert.deepEqual(
      [searchBox().value, active(), document.querySelectorAll('[role=searchbox]').length],
      ['d', 'debug', 1],
    );
  });

  realTest(
    'a double click selects a word in the box, and a held Enter creates once',
    async function (assert) {
      const state = await setup({ multiple: true, onCreate: slowFunction() });
      await write('fig');
      const { x, y, height } = searchBox().getBoundingClientRect();
      await doubleClickOn([x + 42, y + height / 2]);
      assert.deepEqual([selectedText(), isOpen()], ['fig', true]);
      await hold('Enter');
      await state.onCreate.answer(9);
      assert.deepEqual([state.onCreate.asked(), state.value], [['fig'], [9]]);
    },
  );

  realTest('pasted text has invisible marks and a line end', async function (assert) {
    const state = await setup({ onCreate: () => 9 });
    await copy('\u202adocs\u202c\n');
    await clickOn(trigger());
    await press('Control+v', 'Enter');
    assert.deepEqual(state.calls, [4]);
  });

  test('a query is only spaces, or far too long', async function (assert) {
    await setup({ onCreate: () => 9 });
    await type('   ');
    assert.strictEqual(listed().length, 5);
    await type('b'.repeat(1001));
    assert.deepEqual([listed(), /too long/.test(note())], [[], true]);
  });

  test('a letter from another layout, an emoji or a dead key is pressed on the button', async function (assert) {
    await setup({ options: ['Ёлка', '🌲 Fir'], optionValue: undefined });
    for (const [key, text, rows] of [
      ['ё', 'ё', ['Ёлка']],
      ['🌲', '🌲', ['🌲 Fir']],
      ['Dead', '', ['Ёлка', '🌲 Fir']],
    ]) {
      startKey(key);
      await settled();
      assert.dom(searchBox()).isFocused().hasValue(text);
      assert.deepEqual(listed(), rows);
      startKey('Escape');
    }
  });

  realTest('it is in a focus trap, in a label', async function (assert) {
    const state = pickerState();
    await render(
      <template>
        <div id="trap"><label>Label <Picker @state={{state}} as |It|><It /></Picker></label></div>
      </template>,
    );
    const trap = createFocusTrap('#trap', {
      escapeDeactivates: false,
      delayInitialFocus: false,
    }).activate();
    try {
      trigger().focus();
      await write('bu');
      await clickOn(searchBox());
      await press('ArrowDown', 'Tab');
      assert.deepEqual(
        [state.calls, isOpen(), document.activeElement.type],
        [[2], false, 'submit'],
      );
    } finally {
      trap.deactivate({ returnFocus: false });
    }
  });

  realTest('a fieldset is disabled under the user', async function (assert) {
    const state = pickerState();
    await render(
      <template>
        <fieldset disabled={{state.isOff}}><Picker @state={{state}} as |It|><It
              aria-label="Label"
            /></Picker></fieldset>
      </template>,
    );
    trigger().focus();
    await write('docs');
    await update(state, { isOff: true });
    await rest();
    await clickOn(row('docs') ?? [900, 600]);
    await clickOn([900, 700]);
    assert.deepEqual(state.log, ['open', 'close app']);
  });

  realTest('the app removes it as it hears of a created value', async function (assert) {
    const state = await setup({ onCreate: async () => 9 });
    state.onChange = () => void (state.isGone = true);
    await scan('fig');
    await settled();
    assert.deepEqual([state.log, trigger()], [['open', 'close select'], null]);
  });

  realTest(
    '@onCreate gives a value that is chosen already, or one that an option has',
    async function (assert) {
      const state = await setup({
        multiple: true,
        value: [1],
        onCreate: (text) => (text === 'insect' ? 1 : 4),
      });
      await scan('insect', 'manual');
      assert.deepEqual([state.calls, trigger().textContent], [[[1, 4]], 'bug, docs']);
    },
  );

  test('the id 0 is loaded, and the message for loading is empty', async function (assert) {
    const state = await setup({ loadItems: slowFunction(), messages: { loading: '' } });
    state.value = 0;
    await tick();
    assert.deepEqual([trigger().textContent, submitted()], ['', ['0']]);
    await state.loadItems.answer([{ id: 0, name: 'none yet' }]);
    assert.dom(trigger()).hasText('none yet');
  });

  realTest('its @value is still a promise when the user enters a name', async function (assert) {
    const value = slowFunction();
    const state = await setup({
      multiple: true,
      options: undefined,
      search: async (query) => labelsWith(query),
      debounce: 60_000,
    });
    state.value = value();
    await scan('docs');
    await value.answer([1]);
    await settled();
    assert.deepEqual(state.calls, [[1, 4]]);
  });

  realTest(
    'the row of a tick that waits has gone by the time the value comes',
    async function (assert) {
      const value = slowFunction();
      const state = await setup({ multiple: true });
      state.value = value();
      await scan('docs');
      state.options = labelsWith('bug');
      await value.answer([1]);
      await settled();
      assert.deepEqual([state.calls, submitted()], [[], ['1']]);
    },
  );

  realTest(
    'under @loading, a saved value is the only row when the user enters a name',
    async function (assert) {
      const state = await setup({
        options: [],
        loading: true,
        value: 1,
        showUnlisted: true,
        onCreate: () => 9,
      });
      await scan('docs');
      await update(state, { options: LABELS, loading: false });
      assert.deepEqual(state.calls, [4]);
    },
  );

  realTest('its @value is still a promise when the user ticks a row', async function (assert) {
    const value = slowFunction();
    const state = await setup({ multiple: true });
    state.value = value();
    await scan('docs');
    await value.answer([1]);
    await settled();
    assert.deepEqual(state.calls, [[1, 4]]);
  });
});
