import { find, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { key, type, update } from '../helpers/index.js';
import { clickOn, realTest, rest } from '../helpers/user.js';
import { control, CONTROLS, controlState } from './controls.gjs';
import { active, isOpen, rows, setupFilter, text } from './page.gjs';

/** Each takes the control away from the user, and then gives it back. */
const INTERRUPTIONS = {
  '@disabled': [{ disabled: true }, { disabled: false }],
  '@readonly': [{ readonly: true }, { readonly: false }],
  'a disabled fieldset': [{ isLocked: true }, { isLocked: false }],
  'a hidden ancestor': [{ isHidden: true }, { isHidden: false }],
  'an inert ancestor': [{ isInert: true }, { isInert: false }],
  'a dialog that closes': [() => find('dialog').close(), () => find('dialog').show()],
  'a move among its siblings': [{ order: ['a', 'b', 'control'] }, { order: ['control', 'a', 'b'] }],
};

const isControl = (name) => name === 'control';

async function frames() {
  for (let i = 0; i < 3; i++) await rest();
  await settled();
}

module('dropdown: interrupted while open', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries(CONTROLS)) {
    for (const [cause, steps] of Object.entries(INTERRUPTIONS)) {
      realTest(`${name} closes for ${cause}, says so, and opens again`, async function (assert) {
        const state = controlState({ order: ['control', 'a', 'b'] });
        await render(
          <template>
            <dialog open>
              <fieldset
                disabled={{state.isLocked}}
                hidden={{state.isHidden}}
                inert={{state.isInert}}
              >
                {{#each state.order as |part|}}
                  <div>{{#if (isControl part)}}<Control @state={{state}} />{{/if}}</div>
                {{/each}}
              </fieldset>
            </dialog>
          </template>,
        );
        await clickOn(control());
        for (const step of steps) {
          await (typeof step === 'function' ? step() : update(state, step));
          await frames();
          assert.deepEqual([isOpen(), state.toggles], [false, [true, false]]);
        }

        await clickOn(control());
        assert.true(find('.x-dropdown').matches(':popover-open'));
      });
    }
  }

  test('a filter that is locked in mid-search shows its value, then and later', async function (assert) {
    const state = await setupFilter({ value: 'Apple' });
    await type('che');
    for (const disabled of [true, false]) {
      await update(state, { disabled });
      await frames();
      assert.deepEqual([text(), state.calls], ['Apple', []]);
    }
  });

  test('the active row follows its item through new options, and Enter picks what is active', async function (assert) {
    const state = await setupFilter({ options: ['One', 'Two', 'Three'] });
    await key('ArrowDown');
    await key('ArrowDown');
    await update(state, { options: ['Zero', 'Three', 'One', 'Two'] });
    assert.strictEqual(active(), 'Two');

    await update(state, { options: ['Four', 'Five'] });
    assert.strictEqual(active(), 'Four');
    await key('Enter');
    assert.deepEqual(state.calls, ['Four']);
  });

  test('the first of each answer is active, whatever was first in the last', async function (assert) {
    const answers = { a: ['Ash', 'Alder'], al: ['Alder', 'Ash', 'Almond'] };
    const search = async (query, _signal, listed) => (listed ? [] : answers[query]);
    await setupFilter({ options: undefined, search });
    await type('a');
    assert.strictEqual(active(), 'Ash');
    await type('al');
    assert.deepEqual([rows(), active()], [answers.al, 'Alder']);
  });
});
