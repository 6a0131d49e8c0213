// Real input lets Ember render between the listeners of one event. Dispatched events do not.
import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { block, blockless } from '../../e2e/pages/select-pages.gjs';
import { createPageState } from '../../e2e/pages/state.js';
import { shown, submitted, update } from '../helpers/index.js';
import {
  canDrivePicker,
  clickOn,
  hover,
  mouseDown,
  mouseUp,
  openPicker,
  press,
  realTest,
} from '../helpers/user.js';

const EVERY_LISTENER_SAW_B = ['form-capture b', 'input b', 'change b', 'form-change b'];

for (const [form, Page] of Object.entries({ block, blockless })) {
  module(`real input (${form})`, function (hooks) {
    setupRenderingTest(hooks);

    async function mount(initial) {
      const state = createPageState({
        options: ['a', 'b', 'c'],
        value: 'a',
        poll: true,
        ...initial,
      });
      await render(<template><Page @state={{state}} /></template>);
      find('select').style.width = '10em';
      find('select').focus();
      return state;
    }

    realTest('reports each key press, though every listener renders', async function (assert) {
      const state = await mount();
      await press('ArrowDown', 'ArrowDown', 'a');
      assert.deepEqual([state.calls, shown()], [['b', 'c', 'a'], ['a']]);
    });

    realTest('undoes a refused pick only after the last listener', async function (assert) {
      const state = await mount({ answer: 'refuse' });
      await press('ArrowDown');
      assert.deepEqual([state.heard, shown()], [EVERY_LISTENER_SAW_B, ['a']]);
    });

    for (const storeAt of ['input', 'change', 'form-change']) {
      realTest(
        `serves an app that reads the value in its own ${storeAt} listener`,
        async function (assert) {
          const state = await mount({ storeAt });
          await press('ArrowDown');
          assert.deepEqual([state.heard, submitted()], [EVERY_LISTENER_SAW_B, ['b']]);
        },
      );
    }

    for (const insertAt of ['form-capture', 'input', 'change']) {
      realTest(
        `keeps a pick when the ${insertAt} listener adds an option`,
        async function (assert) {
          const state = await mount({ insertAt });
          await press('ArrowDown');
          assert.deepEqual(
            [state.heard, state.calls, shown()],
            [EVERY_LISTENER_SAW_B, ['b'], ['b']],
          );
        },
      );
    }

    realTest(
      'keeps the place in an open list through a poll',
      async function (assert) {
        const state = await mount();
        await openPicker();
        await press('ArrowDown');
        await update(state, { options: ['a', 'b', 'c'], value: 'a' });
        await press('Enter');
        assert.deepEqual(state.calls, ['b']);
      },
      canDrivePicker,
    );

    realTest(
      'reports a pick from a rich list, whose closed control the browser redraws first',
      async function (assert) {
        const state = await mount({ rich: true });
        await clickOn('select');
        await clickOn('option[value=b]');
        assert.deepEqual([state.calls, find('selectedcontent').textContent], [['b'], 'b']);
      },
      CSS.supports('appearance', 'base-select'),
    );

    realTest('keeps a drag across a list box through a poll', async function (assert) {
      const state = await mount({ multiple: true, value: ['a'] });
      await hover('option[value=b]');
      await mouseDown();
      await hover('option[value=c]');
      await update(state, { options: ['a', 'b', 'c'], value: ['a'] });
      await mouseUp();
      assert.deepEqual(state.calls, [['b', 'c']]);
    });

    realTest('refuses keys when read-only', async function (assert) {
      const state = await mount({ readonly: true });
      await press('ArrowDown');
      assert.deepEqual([state.calls, state.heard, shown()], [[], [], ['a']]);
    });

    realTest('follows a real reset button, unless the reset is cancelled', async function (assert) {
      const state = await mount({ defaultValue: 'c', cancelReset: true });
      await clickOn('[type=reset]');
      assert.deepEqual([state.calls, shown()], [[], ['a']]);

      await update(state, { cancelReset: false });
      await clickOn('[type=reset]');
      assert.deepEqual([state.calls, shown()], [['c'], ['c']]);
    });
  });
}
