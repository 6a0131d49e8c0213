// Double clicks, held keys and typing where no input is.
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { pageState, setupStyledWindow } from '../dropdown/page.gjs';
import { clickOn, doubleClickOn, hold, press, realTest, write } from '../helpers/user.js';

const OPTIONS = ['aaa', 'bbb', 'ccc', 'ddd', 'nnn', 'eee'];
const asTyped = (text) => text;

const MODES = {
  'a dropdown': { dropdown: true },
  'a list': { filterable: true },
  'a select': {},
};

async function setup(initial) {
  const state = pageState({ value: ['aaa', 'bbb', 'ccc'], ...initial });
  await render(
    <template>
      <Form @state={{state}}>
        <XChipSelect
          @options={{OPTIONS}}
          @dropdown={{state.dropdown}}
          @filterable={{state.filterable}}
          @onCreate={{asTyped}}
          @value={{state.value}}
          @onChange={{state.save}}
          aria-label="Tags"
        />
      </Form>
    </template>,
  );
  return state;
}

/** Two taps at one point, as Safari on iOS reports them: each is a first click. */
async function doubleTapOn(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true, cancelable: true };
  for (let tap = 0; tap < 2; tap++) {
    const target = document.elementFromPoint(at.clientX, at.clientY);
    for (const type of ['pointerdown', 'pointerup']) {
      target.dispatchEvent(new PointerEvent(type, { ...at, view: window, pointerType: 'touch' }));
    }
    target.dispatchEvent(new MouseEvent('click', { ...at, detail: 1 }));
    await settled();
  }
}

module('an impatient user', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [name, mode] of Object.entries(MODES)) {
    realTest(`chips over ${name}: a double click removes one`, async function (assert) {
      const state = await setup(mode);
      await doubleClickOn('.x-chip__remove');
      assert.deepEqual(state.calls, [['bbb', 'ccc']]);
    });

    test(`chips over ${name}: a double tap removes one`, async function (assert) {
      const state = await setup(mode);
      await doubleTapOn(find('.x-chip__remove'));
      assert.deepEqual(state.calls, [['bbb', 'ccc']]);
    });

    realTest(`chips over ${name}: typing on a chip goes to the input`, async function (assert) {
      const state = await setup(mode);
      await clickOn('.x-chip__remove');
      await write('new tag');
      await press('Enter');
      assert.deepEqual(state.value, ['bbb', 'ccc', 'new tag']);
    });

    realTest(`chips over ${name}: each takes a press of its own`, async function (assert) {
      const state = await setup(mode);
      find('input:not([type=hidden])').focus();
      await hold('Backspace');
      assert.deepEqual(state.calls, []);

      await hold('Backspace');
      await hold('Enter');
      assert.deepEqual(state.calls, [['aaa', 'bbb'], ['aaa']]);
    });
  }

  for (const value of [[], ['aaa', 'bbb']]) {
    realTest(
      `a double click on a row of ${value.length} inline chips adds one`,
      async function (assert) {
        const state = await setup({ filterable: true, value });
        const { x, y } = find('select').getBoundingClientRect();
        await doubleClickOn([x + 30, y + 14]);
        assert.strictEqual(state.calls.length, 1);
      },
    );
  }

  realTest('typing in the list of inline chips goes to the input', async function (assert) {
    const state = await setup({ filterable: true, value: [] });
    const { x, y } = find('select').getBoundingClientRect();
    await clickOn([x + 30, y + 14]);
    await write('new');
    await press('Enter');
    assert.deepEqual(state.value, ['aaa', 'new']);
  });

  for (const multiple of [false, true]) {
    realTest(
      `a held Enter picks once in an inline filter (multiple: ${multiple})`,
      async function (assert) {
        const state = pageState({ value: null });
        await render(
          <template>
            <Form @state={{state}}>
              <XFilterSelect
                @options={{OPTIONS}}
                @multiple={{multiple}}
                @value={{state.value}}
                @onChange={{state.save}}
              />
            </Form>
          </template>,
        );
        find('input').focus();
        await write('b');
        if (multiple) await press('ArrowDown', 'ArrowDown');
        await hold('Enter');
        assert.deepEqual([state.calls.flat(), state.sent], [['bbb'], []]);
      },
    );
  }

  realTest('a double click on a row’s button reaches no other row’s', async function (assert) {
    const state = pageState({ options: OPTIONS });
    const remove = (item) => (state.options = state.options.filter((one) => one !== item));
    const count = (item) => assert.step(item);
    await render(
      <template>
        <XFilterSelect @dropdown={{true}} @options={{state.options}} @onChange={{state.save}}>
          <:rowActions as |item|>
            <button type="button" class="count" {{on "click" (fn count item)}}>+</button>
            <button type="button" class="delete" {{on "click" (fn remove item)}}>Delete</button>
          </:rowActions>
        </XFilterSelect>
      </template>,
    );
    await clickOn('input');
    await doubleClickOn('.delete');
    assert.deepEqual([findAll('.delete').length, state.calls], [5, []]);

    await doubleClickOn('.count');
    assert.verifySteps(['bbb', 'bbb'], 'a button that stays takes both clicks');
  });
});
