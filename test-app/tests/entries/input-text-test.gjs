// What happens as the control rewrites the text of its input.
import { find, findAll, render, settled } from '@ember/test-helpers';
import { XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { row, text } from '../dropdown/page.gjs';
import { submitted, uncaughtDuring } from '../helpers/index.js';
import { clickOn, press, realTest, write } from '../helpers/user.js';
import { caret, CHIPS, chips, SEARCHES, setup } from './page.gjs';

/** Begins a composition that ends as in Firefox: inside the next write to `value`. */
async function compose(composed) {
  const input = find('input');
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const fire = (type, init) =>
    input.dispatchEvent(new InputEvent(type, { bubbles: true, ...init }));

  fire('compositionstart');
  input.value = composed;
  fire('input', { isComposing: true });
  await settled();

  Object.defineProperty(input, 'value', {
    configurable: true,
    get,
    set(value) {
      delete input.value;
      set.call(input, value);
      fire('compositionend');
      fire('input');
    },
  });
}

module('entries: the text of the input', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, mode] of Object.entries(CHIPS)) {
    realTest(
      `a separator in mid-text leaves the caret in place, in ${name}`,
      async function (assert) {
        await setup(mode, { separators: [','], onCreate: (word) => word });
        await write('redblue');
        await press(...Array(4).fill('ArrowLeft'));
        await write(',dark');
        assert.deepEqual([chips(), text(), caret()], [['red'], 'darkblue', [4, 4]]);
      },
    );
  }

  for (const name of ['the filter', 'the chips', 'the inline chips']) {
    realTest(`a row can be tapped during a composition, in ${name}`, async function (assert) {
      await setup(SEARCHES[name], { options: ['Kiwi', 'Kyoto'], onCreate: (word) => word });
      await compose('ky');
      const errors = await uncaughtDuring(async () => {
        if (row('Kyoto')) return clickOn(row('Kyoto'));
        await press('ArrowDown', 'Enter');
      });
      const shown = name === 'the filter' ? 'Kyoto' : '';
      assert.deepEqual([errors, submitted(), text()], [[], ['Kyoto'], shown]);
    });
  }

  realTest('and in a time', async function (assert) {
    await render(
      <template><XTimeSelect @dropdown={{true}} @locale="en-GB" aria-label="Start" /></template>,
    );
    find('input').focus();
    await compose('9');
    const errors = await uncaughtDuring(() => clickOn(row('09:05')));
    assert.deepEqual([errors, text(), findAll('.x-dropdown')], [[], '09:05', []]);
  });
});
