// Why a popup closes, `@selectOnTab`, and opening by `click()`.
import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { passTime } from '../helpers/clock.js';
import { reset, update } from '../helpers/index.js';
import { clickOn, hasFocus, press, realTest, rest, write } from '../helpers/user.js';
import { box, combobox, control, CONTROLS, controlState, rowAt } from './controls.gjs';
import { arrowOf, isOpen, setupStyledWindow } from './page.gjs';

const WAYS = {
  select: { Enter: () => press('Enter'), 'a click on a row': () => clickOn(rowAt(1)) },
  escape: { Escape: () => press('Escape') },
  leave: {
    Tab: () => press('ArrowDown', 'Tab'),
    'a press outside': () => clickOn([900, 600]),
    'the trigger': () => clickOn(arrowOf(box())),
  },
  app: {
    '@disabled': (state) => update(state, { disabled: true }),
    'a reset': () => reset(),
  },
};

for (const [name, Control] of Object.entries(CONTROLS)) {
  module(`opening and closing a dropdown: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    async function setup(initial) {
      const state = controlState(initial);
      state.onToggle = (...args) => state.toggles.push(args);
      await render(
        <template>
          <Form @state={{state}}><Control @state={{state}} /></Form>
        </template>,
      );
      return state;
    }

    for (const [reason, ways] of Object.entries(WAYS)) {
      for (const [how, close] of Object.entries(ways)) {
        realTest(`${how} closes it for "${reason}"`, async function (assert) {
          const state = await setup();
          control().focus();
          await press('ArrowDown');
          await close(state);
          await rest();
          assert.deepEqual(state.toggles, [[true], [false, reason]]);
        });
      }
    }

    realTest('a press outside is "leave" after typing too', async function (assert) {
      const state = await setup();
      control().focus();
      await write('c');
      await clickOn([900, 600]);
      await passTime(500);
      assert.deepEqual(state.toggles, [[true], [false, 'leave']]);
    });

    if (name !== 'XChipSelect') {
      realTest(
        'under @selectOnTab={{false}}, Tab picks nothing, and Alt+Up still does',
        async function (assert) {
          const state = await setup({ selectOnTab: false });
          control().focus();
          await press('ArrowDown', 'ArrowDown', 'Tab');
          assert.deepEqual(
            [state.calls, isOpen(), hasFocus(find('[type=submit]'))],
            [[], false, true],
          );

          await press('Shift+Tab', 'ArrowDown', 'ArrowDown', 'Alt+ArrowUp');
          assert.deepEqual([state.calls.length, state.toggles.at(-1)], [1, [false, 'select']]);
        },
      );
    }

    test('click() opens it, gives it the focus, and brings it into view', async function (assert) {
      await setup();
      find('form').style.cssText = 'height: 300px; overflow: auto';
      find('.subject').style.marginTop = '2000px';
      control().click();
      await rest();
      await rest();
      const { x, y, width, height } = find('.x-dropdown').getBoundingClientRect();
      const isSeen = !!document
        .elementFromPoint(x + width / 2, y + height / 2)
        ?.closest('.x-dropdown');
      assert.deepEqual([isSeen, hasFocus(combobox())], [true, true]);
    });
  });
}
