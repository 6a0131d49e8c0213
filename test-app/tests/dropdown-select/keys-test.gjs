import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { control, CONTROLS, controlState } from '../dropdown/controls.gjs';
import { active, isInView, isOpen, row, setupStyledWindow } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import { passTime } from '../helpers/clock.js';
import { fire, key, uncaughtDuring, update } from '../helpers/index.js';
import { clickOn, hasFocus, hover, press, realTest, write } from '../helpers/user.js';

const PLACES = [
  'Aachen',
  'Abuja',
  'Accra',
  { name: 'Addis', disabled: true },
  'Évora',
  'Łódź',
  '🗽 New Jersey',
  'New York',
  'Oslo',
];
const shownText = () => control().textContent;

for (const name of ['XDropdownSelect', 'XDropdownSelect, block']) {
  module(`${name}: keys and pointer`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    async function setup(initial) {
      const state = controlState({ options: PLACES, ...initial });
      const Control = CONTROLS[name];
      await render(
        <template>
          <Form @state={{state}}><Control @state={{state}} /></Form>
        </template>,
      );
      control().focus();
      return state;
    }

    for (const opener of ['Enter', ' ', 'ArrowDown', 'ArrowUp', 'Alt+ArrowDown']) {
      realTest(`"${opener}" opens at the chosen row, and changes nothing`, async function (assert) {
        const state = await setup({ value: 'Accra' });
        assert.dom('[role=option]').doesNotExist();
        await press(opener);
        assert.deepEqual(
          [active(), state.calls, state.sent, state.toggles],
          ['Accra', [], [], [true]],
        );
      });
    }

    realTest('it passes axe-core, closed and open', async function (assert) {
      await setup({ value: 'Accra', allowEmpty: true });
      assert.deepEqual(await violations(), []);
      await press('Enter');
      assert.deepEqual(await violations(), []);
    });

    realTest('arrows, Home, End and Page keys move, and never report', async function (assert) {
      const state = await setup({ value: 'Accra' });
      const visited = [];
      for (const one of [
        'End',
        'Home',
        'PageDown',
        'PageUp',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
      ]) {
        await press(one);
        visited.push(active());
      }
      assert.deepEqual(visited, ['Oslo', 'Aachen', 'Oslo', 'Aachen', 'Abuja', 'Accra', 'Évora']);

      await press('Escape');
      assert.deepEqual([isOpen(), shownText(), state.calls], [false, 'Accra', []]);
    });

    for (const picker of ['Enter', ' ', 'Tab']) {
      realTest(`"${picker}" picks the row that the keys have reached`, async function (assert) {
        const state = await setup({ value: 'Aachen' });
        await press('ArrowDown', 'ArrowDown', picker);
        assert.deepEqual(
          [state.calls, shownText(), isOpen(), state.sent],
          [['Abuja'], 'Abuja', false, []],
        );
        assert.strictEqual(hasFocus(picker === 'Tab' ? find('[type=submit]') : control()), true);
      });
    }

    realTest(
      'Tab picks neither the first row nor the pointer’s, and a click elsewhere none',
      async function (assert) {
        const state = await setup();
        await press('ArrowDown');
        await hover(row('Abuja'));
        await hover(row('Accra'));
        await press('Tab');

        control().focus();
        await press('ArrowDown', 'ArrowDown');
        await clickOn([900, 500]);
        assert.deepEqual([isOpen(), state.calls], [false, []]);
      },
    );

    realTest('after the arrows and then a hover, Tab picks the keys’ row', async function (assert) {
      const state = await setup();
      await press('ArrowDown', 'ArrowDown');
      await hover(row('Oslo'));
      await hover(row('Évora'));
      assert.strictEqual(active(), 'Évora');
      await press('Tab');
      assert.deepEqual(state.calls, ['Abuja']);
    });

    realTest('picking what is chosen reports nothing', async function (assert) {
      const state = await setup({ value: 'Oslo' });
      await press('Enter', 'Enter');
      assert.deepEqual([state.toggles, state.calls], [[true, false], []]);
    });

    for (const [typed, expected] of Object.entries({
      a: 'Aachen',
      ac: 'Accra',
      aa: 'Abuja',
      aaaa: 'Aachen',
      aac: 'Aachen',
      e: 'Évora',
      LODZ: 'Łódź',
      'new j': '🗽 New Jersey',
      'new y': 'New York',
      oz: 'Oslo',
    })) {
      realTest(`typing "${typed}" opens it at ${expected}`, async function (assert) {
        const state = await setup();
        await write(typed);
        assert.deepEqual([active(), state.calls], [expected, []]);
      });
    }

    realTest('after a pause, a letter starts anew, and Space picks', async function (assert) {
      const state = await setup();
      await write('ab');
      await passTime(1100);
      await write('o');
      await passTime(1100);
      await press(' ');
      assert.deepEqual(state.calls, ['Oslo']);
    });

    test('Enter or Space, held down, only opens', async function (assert) {
      const state = await setup();
      await key('Enter');
      for (const held of ['Enter', ' ']) await key(held, { repeat: true });
      assert.deepEqual([isOpen(), state.calls], [true, []]);
    });

    realTest(
      'Delete, Escape and Tab leave it closed, and with no row to pick nothing is',
      async function (assert) {
        const state = await setup({ options: [{ name: 'Shut', disabled: true }] });
        await press('Delete', 'Escape');
        assert.deepEqual(state.toggles, []);
        await press('s', 'ArrowDown', 'Enter', 'End', 'Tab');
        assert.deepEqual(
          [isOpen(), state.calls, hasFocus(find('[type=submit]'))],
          [false, [], true],
        );
      },
    );

    test('a shortcut is left to the browser, and so is a key event with no key', async function (assert) {
      await setup();
      assert.true(await key('a', { ctrlKey: true }));
      const errors = await uncaughtDuring(async () => fire(control(), 'keydown', 'keyup'));
      assert.deepEqual([errors, isOpen()], [[], false]);
    });

    realTest('type-ahead and End reach a row far down', async function (assert) {
      await setup({ options: Array.from({ length: 600 }, (_, i) => `Item ${i}`) });
      await write('item 432');
      assert.deepEqual([active(), isInView(row('Item 432'))], ['Item 432', true]);
      await press('End');
      assert.deepEqual([active(), isInView(row('Item 599'))], ['Item 599', true]);
    });

    realTest(
      '@multiple: rows toggle in the order chosen, Shift extends, and Tab picks nothing',
      async function (assert) {
        const state = await setup({ multiple: true, value: ['Oslo'] });
        await press('Home', ' ', 'Shift+ArrowDown', 'Shift+ArrowDown');
        await clickOn(row('Abuja'));
        assert.deepEqual(
          [isOpen(), state.value, shownText()],
          [true, ['Oslo', 'Aachen', 'Accra'], 'Oslo, Aachen, Accra'],
        );
        assert.dom('[role=listbox]').hasAria('multiselectable', 'true');
        assert.dom('[aria-selected=true]').exists({ count: 3 });

        await press('End', 'ArrowUp', 'Tab');
        assert.deepEqual([isOpen(), state.calls.length], [false, 4]);
      },
    );

    realTest(
      'a click opens and closes it, and the clear button empties it',
      async function (assert) {
        const state = await setup({ value: 'Oslo', allowEmpty: true });
        const { x, y } = control().getBoundingClientRect();
        await clickOn([x + 10, y + 10]);
        await clickOn([x + 20, y + 20]);
        await clickOn('.x-dropdown-select__clear');
        assert.deepEqual(
          [state.toggles, state.calls, hasFocus(control())],
          [[true, false], [null], true],
        );
      },
    );

    realTest('a press lasts through a poll that puts an item first', async function (assert) {
      const state = await setup({ options: PLACES.slice(0, 3) });
      await clickOn(control());
      await clickOn(row('Abuja'), () => update(state, { options: ['Zug', ...state.options] }));
      assert.deepEqual(state.calls, ['Abuja']);
    });

    realTest('the keys follow page order as options move', async function (assert) {
      const state = await setup({ options: ['a', 'b', 'c'] });
      await press('ArrowDown', 'ArrowDown');
      await update(state, { options: ['c', 'd', 'b', 'a'] });
      assert.strictEqual(active(), 'b');
      await press('ArrowUp', 'Enter');
      assert.deepEqual(state.calls, ['d']);
    });
  });
}
