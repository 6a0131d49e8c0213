// Android's Back is a close request. On a desktop, so is an Escape that nothing has handled.
import { find, render } from '@ember/test-helpers';
import { XDropdownSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { clickOn, press, realTest } from '../helpers/user.js';
import { control, CONTROLS, controlState } from './controls.gjs';
import { isOpen } from './page.gjs';

const hasCloseWatcher = 'CloseWatcher' in window;

async function requestClose() {
  addEventListener('keydown', (event) => event.stopPropagation(), { capture: true, once: true });
  await press('Escape');
}

module('dropdown: a close request', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries(CONTROLS)) {
    realTest(
      `closes ${name} as Escape does, and the next closes its dialog`,
      async function (assert) {
        const state = controlState();
        state.onToggle = (open, reason) => state.toggles.push(reason ?? open);
        await render(
          <template>
            <dialog><Control @state={{state}} /></dialog>
          </template>,
        );
        // A page gets one request for each time that the user acts.
        await press('x');
        find('dialog').showModal();
        await clickOn(control());
        await press('ArrowDown');

        await requestClose();
        assert.deepEqual(
          [state.toggles, state.calls, find('dialog').open],
          [[true, 'escape'], [], true],
        );
        await requestClose();
        assert.false(find('dialog').open);
      },
      hasCloseWatcher,
    );
  }

  realTest(
    'Escape closes the popup alone, and the next closes the dialog at once',
    async function (assert) {
      await render(
        <template>
          <dialog><XDropdownSelect @searchable={{true}} @options="a b" /></dialog>
        </template>,
      );
      find('dialog').showModal();
      await press('ArrowDown', 'ArrowDown', 'Escape');
      assert.deepEqual([isOpen(), find('dialog').open], [false, true]);
      await press('Escape');
      assert.false(find('dialog').open);
    },
  );
});
