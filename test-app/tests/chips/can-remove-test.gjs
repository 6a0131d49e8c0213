import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, find, findAll, render, settled } from '@ember/test-helpers';
import { XChipSelect } from 'ember-native-select';
import { clearSelection, removeChip, selectedLabels } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import { createState, PEOPLE, submitted, update } from '../helpers/index.js';
import { press, realTest } from '../helpers/user.js';

const buttons = () => findAll('.x-chip__remove').map((button) => button.ariaLabel);
const focused = () => document.activeElement.ariaLabel;

for (const [mode, dropdown] of Object.entries({ inline: false, dropdown: true })) {
  module(`chips, ${mode}: @canRemove`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup(initial) {
      const errors = [];
      const state = createState({
        options: ['a', 'b', 'c', 'd', 'e'],
        value: ['a', 'b', 'c', 'd'],
        fixed: ['a', 'c'],
        canRemove: (value) => !state.fixed.includes(value),
        errors,
        onError: (error) => errors.push(error.argument),
        ...initial,
      });
      await render(
        <template>
          <form>
            <XChipSelect
              @dropdown={{dropdown}}
              @options={{state.options}}
              @by={{state.by}}
              @value={{state.value}}
              @onChange={{state.save}}
              @onError={{state.onError}}
              @canRemove={{state.canRemove}}
              @name="field"
              id="tags"
              aria-label="Tags"
            />
          </form>
        </template>,
      );
      return state;
    }

    test('a chip that it keeps has no button, and is submitted', async function (assert) {
      const state = await setup();
      assert.deepEqual(buttons(), ['Remove b', 'Remove d']);
      await removeChip('#tags', 'd');
      assert.deepEqual(submitted(), ['a', 'b', 'c']);

      await update(state, { fixed: ['b'] });
      assert.deepEqual(buttons(), ['Remove a', 'Remove c']);
    });

    realTest('the arrows pass it, and Backspace leaves it', async function (assert) {
      const state = await setup();
      find('#tags').focus();
      const stops = [];
      for (const key of [
        'Backspace',
        'ArrowLeft',
        'ArrowLeft',
        'End',
        'Backspace',
        'Backspace',
        'Backspace',
      ]) {
        await press(key);
        stops.push(focused());
      }
      await settled();
      assert.deepEqual(stops, [
        'Remove d',
        'Remove b',
        'Remove b',
        'Remove d',
        'Remove b',
        'Tags',
        'Tags',
      ]);
      assert.deepEqual(
        [state.value, selectedLabels('#tags')],
        [
          ['a', 'c'],
          ['a', 'c'],
        ],
      );
    });

    realTest('the buttons are a tab stop, though the first chip has none', async function (assert) {
      await setup();
      find('#tags').focus();
      await press('Shift+Tab');
      assert.strictEqual(focused(), 'Remove b');
    });

    test('the focus moves on when its button goes', async function (assert) {
      const state = await setup();
      find('.x-chip__remove').focus();
      await update(state, { fixed: ['a', 'b', 'c'] });
      assert.strictEqual(focused(), 'Remove d');
    });

    test('with no button left, the chips are a plain list', async function (assert) {
      await setup({ value: ['a'] });
      assert.dom('ul').doesNotHaveAttribute('role');
      assert.deepEqual(await violations(), []);
    });

    test("it receives the app's own value, and not the option that matches it", async function (assert) {
      const value = [{ id: 1, isOwner: true }, { id: 2 }];
      await setup({ options: PEOPLE, by: 'id', value, canRemove: (person) => !person.isOwner });
      assert.deepEqual(buttons(), ['Remove Bob']);
    });

    test('if it throws, that chip stays, and the app hears of it once', async function (assert) {
      const state = await setup({ canRemove: (value) => value !== 'b' || value.no.such });
      assert.deepEqual(
        [buttons(), state.errors],
        [['Remove a', 'Remove c', 'Remove d'], ['@canRemove']],
      );
    });

    test('the test helpers reject, and change nothing', async function (assert) {
      const state = await setup({ fixed: ['c'] });
      await assert.rejects(removeChip('#tags', 'c'), /cannot remove "c"/);
      await assert.rejects(clearSelection('#tags'), /clearSelection: the user cannot remove "c"/);
      assert.deepEqual(state.calls, []);
    });
  });
}

module('chips: @canRemove and popup.select', function (hooks) {
  setupRenderingTest(hooks);

  test('"None" leaves what cannot be removed', async function (assert) {
    const state = createState({ value: ['a', 'b'] });
    const canRemove = (value) => value !== 'b';
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @options="a b c"
          @value={{state.value}}
          @onChange={{state.save}}
          @canRemove={{canRemove}}
          @closeOnSelect={{false}}
        >
          <:footer as |popup|><button
              type="button"
              id="none"
              {{on "click" (fn popup.select null)}}
            >None</button></:footer>
        </XChipSelect>
      </template>,
    );
    await click('input');
    await click('#none');
    await click('#none');
    assert.deepEqual(state.calls, [['b']]);
  });
});
