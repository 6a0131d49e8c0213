import { on } from '@ember/modifier';
import { find, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { active, isOpen, row, setupStyledWindow } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import { fire, submitted, type, update } from '../helpers/index.js';
import { announced } from '../helpers/speech.js';
import {
  clickOn,
  hold,
  hover,
  paste,
  press,
  realTest,
  rest,
  scan,
  write,
} from '../helpers/user.js';
import {
  trigger,
  LABELS,
  listed,
  note,
  Picker,
  pickerState,
  searchBox,
  selectedText,
  setup,
  ticked,
} from './page.gjs';

module('the picker: its search box', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [how, open] of Object.entries({
    'a click': () => clickOn(trigger()),
    Enter: () => press('Enter'),
    'a held Space': () => hold(' '),
    Down: () => press('ArrowDown'),
  })) {
    realTest(
      `${how} opens it at the chosen row, with the focus in an empty box`,
      async function (assert) {
        const state = await setup({ value: 3 });
        await open();
        assert.dom(searchBox()).isFocused().hasValue('');
        assert.deepEqual([active(), listed().length, state.log], ['debug', 5, ['open']]);
      },
    );
  }

  realTest(
    'letters on the button go into the box, and none is lost or doubled',
    async function (assert) {
      const state = await setup();
      await write('bUg');
      assert.dom(searchBox()).isFocused().hasValue('bUg');
      assert.deepEqual([listed(), active()], [['bug', 'bugfix', 'debug'], 'bug']);
      assert.dom('[data-label=debug] mark').hasText('bug');

      await scan('fix', 'docs');
      assert.deepEqual([state.calls, state.sent, submitted()], [[2, 4], [], ['4']]);
      assert.dom(trigger()).isFocused().hasText('docs');
    },
  );

  realTest('Home, End and Space edit the text, and pick nothing', async function (assert) {
    const state = await setup();
    await write('ug');
    await press('Home', 'b', 'End', ' ');
    assert.deepEqual([searchBox().value, state.calls], ['bug ', []]);
    await press('Control+a');
    await paste('docs');
    assert.deepEqual(state.calls, []);
  });

  for (const [how, close, log] of [
    ['Escape', () => press('Escape'), ['close escape']],
    ['Enter', () => press('Enter'), ['change 1', 'close select']],
    ['a click on a row', () => clickOn(row('debug')), ['change 3', 'close select']],
    ['a click on the button', () => clickOn(trigger()), ['close leave']],
  ]) {
    realTest(`${how} returns the focus to the button, and ends the query`, async function (assert) {
      const state = await setup();
      await write('bug');
      await close();
      assert.dom(trigger()).isFocused().doesNotHaveAttribute('aria-activedescendant');
      assert.deepEqual([isOpen(), state.log], [false, ['open', ...log]]);

      await press('ArrowDown');
      assert.deepEqual([searchBox().value, listed().length], ['', 5]);
    });
  }

  for (const [chord, next] of [
    ['Tab', '[type=submit]'],
    ['Shift+Tab', '#before'],
  ]) {
    realTest(`${chord} leaves, and picks only a row that keys moved to`, async function (assert) {
      const state = await setup();
      await write('bug');
      await hover(row('bugfix'));
      await press(chord);
      assert.dom(next).isFocused();
      assert.deepEqual(state.calls, []);

      trigger().focus();
      await write('bu');
      await hover('#before');
      await press('ArrowDown', chord);
      assert.dom(next).isFocused();
      assert.deepEqual(state.log.slice(2), ['open', 'change 2', 'close leave']);
    });
  }

  realTest(
    'a query is no part of the form: it stops no submit, and is neither sent nor heard',
    async function (assert) {
      const state = await setup({ value: 4, onCreate: () => 9 });
      await write('bug r');
      assert.false([...find('form').elements].includes(searchBox()));
      await press('Control+Enter');
      await clickOn('[type=submit]');
      assert.deepEqual([state.sent, state.heard, state.calls], [[['4']], [], []]);
    },
  );

  realTest(
    'under @multiple, a pick leaves the query selected, and typing replaces it',
    async function (assert) {
      const state = await setup({ multiple: true });
      await scan('bug');
      assert.deepEqual([selectedText(), ticked()], ['bug', ['bug']]);
      await clickOn(row('debug'));
      assert.dom(searchBox()).isFocused();
      await scan('docs', 'bug');
      assert.deepEqual(state.calls, [[1], [1, 3], [1, 3, 4], [3, 4]]);
      assert.deepEqual([listed().length, submitted()], [3, ['3', '4']]);
    },
  );

  realTest(
    'a toggle keeps the values that the query hides, and those that no option has',
    async function (assert) {
      const state = await setup({ multiple: true, value: [4, 99] });
      await scan('bugfix');
      assert.deepEqual(state.value, [4, 99, 2]);
    },
  );

  realTest(
    'an unlisted value is searched too, and its unticked row stays until the query changes',
    async function (assert) {
      await setup({
        multiple: true,
        options: ['ash', 'oak'],
        optionValue: undefined,
        value: ['oaken'],
        showUnlisted: true,
      });
      await write('oa');
      await clickOn(row('oaken'));
      assert.deepEqual([listed(), ticked()], [['oaken', 'oak'], []]);
      await write('o');
      assert.deepEqual(listed(), ['oak']);
    },
  );

  realTest(
    'after a tap the focus stays on the button, whose keys still work',
    async function (assert) {
      const state = await setup({ multiple: true });
      trigger().dispatchEvent(
        new PointerEvent('pointerdown', { pointerType: 'touch', bubbles: true }),
      );
      trigger().click();
      await rest();
      assert.dom(trigger()).isFocused();
      await press('ArrowDown', ' ');
      assert.strictEqual(
        document.getElementById(trigger().getAttribute('aria-activedescendant')).textContent,
        'bugfix',
      );

      await write('do');
      assert.dom(searchBox()).isFocused().hasValue('do');
      assert.dom(trigger()).doesNotHaveAttribute('aria-activedescendant');
      assert.deepEqual([active(), state.calls], ['docs', [[2]]]);
    },
  );

  realTest(
    'Tab goes from the box through the header and the footer, and back',
    async function (assert) {
      const state = pickerState();
      await render(
        <template>
          <Picker @state={{state}} as |It|>
            <It aria-label="Label">
              <:header as |popup|><button type="button" id="head">{{popup.query}}</button></:header>
              <:footer><button type="button" id="foot">Foot</button></:footer>
            </It>
          </Picker>
        </template>,
      );
      trigger().focus();
      await write('bu ');
      await press('Tab');
      assert.dom('#head').isFocused().hasText('bu');
      await press('Shift+Tab', 'ArrowDown');
      assert.strictEqual(active(), 'bugfix');
      await press('Tab', 'Tab', 'Tab');
      assert.dom('[type=submit]').isFocused();
      assert.deepEqual(state.log, ['open', 'close leave']);
    },
  );

  realTest('the button and the box are one for @onFocusOut and @onBlur', async function (assert) {
    const [onFocusOut, onBlur] = ['out', 'blur'].map((name) => () => assert.step(name));
    await setup({ onFocusOut, onBlur });
    await scan('docs');
    await press('ArrowDown');
    assert.verifySteps([]);
    await press('Tab');
    assert.verifySteps(['blur', 'out']);
  });

  realTest('@searchable may change while it is open', async function (assert) {
    const state = await setup({ searchable: false });
    await press('ArrowDown');
    await update(state, { searchable: true });
    await write('d');
    // The same value again, as from a getter that depends on more.
    await update(state, { searchable: 1 });
    await write('e');
    assert.deepEqual([listed(), active()], [['debug'], 'debug']);

    await update(state, { searchable: false });
    assert.dom(trigger()).isFocused();
    assert.deepEqual([searchBox(), listed().length], [null, 5]);
    await scan('do');
    assert.deepEqual(state.log, ['open', 'change 4', 'close select']);
  });

  realTest('@readonly closes it, and the focus is not lost', async function (assert) {
    const state = await setup();
    await write('bu');
    await update(state, { readonly: true });
    assert.dom(trigger()).isFocused();
    await write('x');
    assert.deepEqual([isOpen(), state.log], [false, ['open', 'close app']]);
  });

  test('@defaultOpen puts the focus in the box', async function (assert) {
    const state = pickerState({ defaultOpen: true });
    await render(
      <template>
        <Picker @state={{state}} as |It|><It aria-label="Label" /></Picker>
      </template>,
    );
    assert.dom(searchBox()).isFocused();
  });

  test('@searchBy and @filter work as in the filter, and <:empty> receives the query', async function (assert) {
    const state = pickerState({ searchBy: ({ id }) => `L-${id}` });
    await render(
      <template>
        <Picker @state={{state}} as |It|>
          <It aria-label="Label">
            <:option as |label _i _j parts|>{{label.id}}:{{#each parts as |part|}}{{if
                  part.isMatch
                  part.text
                }}{{/each}}</:option>
            <:empty as |query|>No {{query}}</:empty>
          </It>
        </Picker>
      </template>,
    );
    await type('l-4');
    assert.deepEqual(listed(), ['4:']);
    await type('fix');
    assert.deepEqual(listed(), ['2:fix']);
    await type('<b>');
    await update(state, { filter: ({ name }, query) => name.endsWith(query) });
    assert.strictEqual(note(), 'No <b>');
    await type('g');
    assert.deepEqual(listed(), ['1:g', '3:g']);
  });

  test('its words: no options, no matches, and the app’s own', async function (assert) {
    const state = await setup({ options: [] });
    await type('');
    assert.strictEqual(note(), 'No options');
    await type('x');
    assert.strictEqual(note(), 'No matches');

    await update(state, {
      messages: { empty: 'Nichts', search: 'Suchen' },
      searchPlaceholder: 'Name',
    });
    assert.strictEqual(note(), 'Nichts');
    assert.dom(searchBox()).hasAria('label', 'Suchen').hasAttribute('placeholder', 'Name');
  });

  test('the button and the box control the list, in a group with the button’s name', async function (assert) {
    const state = pickerState({ multiple: true, value: [1] });
    await render(
      <template>
        <h2 id="name">Issue labels</h2>
        <Picker @state={{state}} as |It|><It aria-labelledby="name" /></Picker>
      </template>,
    );
    await type('');
    assert.deepEqual(await announced(), ['5 matches. Type to search']);

    await type('bu');
    const controlled = (element) => document.getElementById(element.getAttribute('aria-controls'));
    assert.dom(trigger()).hasAria('haspopup', 'listbox').hasAria('expanded', 'true');
    assert.strictEqual(controlled(trigger()), controlled(searchBox()));
    assert.dom(searchBox().closest('[role=group]')).hasAria('label', 'Issue labels');
    assert.dom(controlled(searchBox())).hasAttribute('role', 'listbox');
    assert.deepEqual(await announced(), ['bug, 3 matches']);
    assert.deepEqual(await violations(), []);
  });

  for (const [side, top] of [
    ['below', 20],
    ['above', 720],
  ]) {
    test(`${side} its button, the box stays where it is as the rows go`, async function (assert) {
      await setup({
        options: [...LABELS, { id: 9, name: 'a very long name, which widens the popup' }],
      });
      find('form').style.cssText = `position: fixed; top: ${(top / 800) * innerHeight}px`;
      await type('');
      const place = () => JSON.stringify(searchBox().getBoundingClientRect(), ['x', 'y', 'width']);
      const before = place();
      await type('docs');
      await rest();
      assert.deepEqual([listed(), place()], [['docs'], before]);
    });
  }

  test('an input method keeps its Enter and its Escape', async function (assert) {
    const state = await setup();
    await type('bug');
    for (const key of ['Enter', 'Escape']) {
      searchBox().dispatchEvent(
        new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true }),
      );
    }
    fire(searchBox(), 'compositionend');
    await settled();
    assert.deepEqual(state.log, ['open']);
  });

  realTest('Escape closes the popup alone, and not a dialog around it', async function (assert) {
    const state = pickerState();
    const onKeyDown = ({ key }) => key === 'Escape' && assert.step('the dialog’s Escape');
    await render(
      <template>
        {{! template-lint-disable no-invalid-interactive }}
        <dialog {{on "keydown" onKeyDown}}><Picker @state={{state}} as |It|><It
              aria-label="Label"
            /></Picker></dialog>
      </template>,
    );
    find('dialog').showModal();
    trigger().focus();
    await write('bu');
    await press('Escape');
    assert.deepEqual([isOpen(), find('dialog').open], [false, true]);
    assert.verifySteps([]);
  });
});
