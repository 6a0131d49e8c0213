import { find, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { passTime } from '../helpers/clock.js';
import { hasFocus, press, realTest } from '../helpers/user.js';
import { combobox, control, CONTROLS, controlState } from './controls.gjs';
import { isOpen, setupStyledWindow } from './page.gjs';

for (const [name, Control] of Object.entries(CONTROLS)) {
  module(`closing a dropdown by key: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    async function open() {
      const state = controlState();
      await render(
        <template>
          <Form @state={{state}}><Control @state={{state}} /></Form>
        </template>,
      );
      control().focus();
      await press('Alt+ArrowDown');
      return state;
    }

    realTest('Alt+Up closes what Alt+Down opened, and the focus stays', async function (assert) {
      const state = await open();
      await press('Alt+ArrowUp');
      assert.deepEqual(
        [isOpen(), state.toggles, hasFocus(control())],
        [false, [true, false], true],
      );
    });

    realTest(
      'the active row outlasts a Tab for a screen reader, out of sight',
      async function (assert) {
        await open();
        const row = document.getElementById(combobox().getAttribute('aria-activedescendant'));
        const { x, y, width, height } = row.getBoundingClientRect();
        const isSeen = () => row.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        assert.true(isSeen());

        await press('Tab');
        await passTime(400);
        assert.deepEqual([row.checkVisibility(), isSeen()], [true, false]);
        assert.dom(control()).hasAria('expanded', 'false');
        assert.true(hasFocus(find('[type=submit]')));

        await settled();
        assert.false(row.isConnected);
      },
    );
  });
}
