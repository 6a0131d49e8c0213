// However an entry is stuck, Escape or one click leads back to a form that can be submitted.
import { on } from '@ember/modifier';
import { find, render, settled } from '@ember/test-helpers';
import { XChipSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { isOpen, setupStyledWindow, text } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import { deferred, submitted, tick } from '../helpers/index.js';
import { shortOrLong } from '../helpers/random.js';
import { announced } from '../helpers/speech.js';
import { clickOn, paste, press, realTest, scan } from '../helpers/user.js';
import { CHIPS, chips, FILTERS, never, SEARCHED_CHIPS, setup } from './page.gjs';

const OPTIONS = ['Kiwi', 'Lime', 'Pear'];
const DISCARD = '[class*=select__discard]';

const STUCK = {
  'waits for @search': { search: never, options: undefined },
  'waits for @onCreate': { onCreate: never },
  'is refused': { onCreate: () => null },
  'has failed': { onCreate: () => Promise.reject(new Error('offline')) },
};

const WAYS_OUT = {
  Escape: () => press('Escape'),
  'Escape, on coming back': async () => {
    await clickOn('[type=submit]');
    find('input').focus();
    await press('Escape');
  },
  'one click': () => clickOn(find(DISCARD) ?? '[aria-label="Remove fig"]'),
};

for (const [turn, [name, mode]] of Object.entries({ ...FILTERS, ...CHIPS }).entries()) {
  const isMany = mode.isChips || mode.multiple;
  const start = { options: OPTIONS, value: isMany ? ['Kiwi'] : 'Kiwi' };

  module(`entries: the way out of ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    for (const [i, [trouble, args]] of Object.entries(STUCK).entries()) {
      // In a short run the ways take turns, so that each meets every trouble in some control.
      const ways = Object.entries(WAYS_OUT);
      for (const [way, leave] of shortOrLong([ways[(turn + i) % ways.length]], ways)) {
        realTest(`${way} drops an entry that ${trouble}`, async function (assert) {
          const state = await setup(mode, { ...start, ...args });
          await scan('fig');
          assert.false(find('form').matches(':valid'));

          await leave();
          await settled();
          assert.dom('form').doesNotIncludeText('fig');
          await clickOn('[type=submit]');
          assert.deepEqual([state.sent, state.calls], [[['Kiwi']], []]);
          assert.strictEqual(text(), mode.dropdown && !mode.isChips ? 'Kiwi' : '');
        });
      }
    }

    realTest('an answer that comes after that is ignored', async function (assert) {
      const late = deferred();
      const state = await setup(mode, { ...start, onCreate: () => late.promise });
      await scan('fig');
      await press('Escape');
      assert.true((await announced())[0].startsWith('Discarded fig'));

      late.resolve('fig');
      await tick();
      assert.deepEqual(state.calls, []);
    });

    realTest('Escape aborts the search of an entry', async function (assert) {
      const signals = [];
      await setup(mode, { search: (_, signal) => signals.push(signal) && never() });
      await scan('f', 'g');
      await press('Escape');
      assert.deepEqual([signals.length > 0, signals.filter(({ aborted }) => !aborted)], [true, []]);
    });

    if (!isMany) return;

    realTest('what was queued behind it is added', async function (assert) {
      const state = await setup(mode, { ...start, onCreate: never });
      await scan('fig');
      await press('Control+a');
      await scan('Lime');
      assert.deepEqual(state.calls, []);

      await press('Escape');
      await clickOn('[type=submit]');
      assert.deepEqual(state.sent, [['Kiwi', 'Lime']]);
    });

    realTest('an entry that waits for @value to load is dropped too', async function (assert) {
      const state = await setup(mode, { ...start, onCreate: (word) => word });
      state.value = never();
      await scan('Lime');
      assert.false(find('form').matches(':valid'));

      // The Escape that closes a popup leaves its picks alone.
      if (isOpen()) await press('Escape');
      assert.false(find('form').matches(':valid'));
      await press('Escape');
      assert.deepEqual([find('form').matches(':valid'), state.calls], [true, []]);
    });
  });
}

for (const [name, mode] of Object.entries(CHIPS)) {
  module(`entries: pending and refused chips in ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    const hangsOnSlow = (word) => (word.startsWith('slow') ? never() : Promise.resolve(word));

    realTest('the button of a pending chip drops that entry alone', async function (assert) {
      await setup(mode, { onCreate: hangsOnSlow });
      await paste('one\nslow\ntwo');
      await scan('three');
      assert.deepEqual(chips('[data-pending]'), ['one', 'slow', 'two', 'three']);
      assert.deepEqual(await violations(), []);

      await clickOn('[aria-label="Remove slow"]');
      await settled();
      assert.deepEqual(submitted(), ['one', 'two', 'three']);
    });

    realTest('so does Backspace on it', async function (assert) {
      await setup(mode, { value: ['old'], onCreate: hangsOnSlow });
      await scan('slow');
      await press('Backspace', 'Backspace');
      assert.deepEqual([chips(''), find('form').matches(':valid')], [['old'], true]);
      assert.dom('[aria-label="Remove old"]').isFocused();
    });

    realTest('Escape keeps what has been created, and asks for no more', async function (assert) {
      const asked = [];
      await setup(mode, { onCreate: (word) => asked.push(word) && hangsOnSlow(word) });
      await paste('one\nslow');
      await scan('two');
      await press('Escape');
      assert.deepEqual([submitted(), chips(''), asked], [['one'], ['one'], ['one', 'slow']]);
    });

    realTest('an entry that then finds no room does not come back', async function (assert) {
      await setup(mode, { options: OPTIONS, max: 1, onCreate: never });
      await paste('slow\nKiwi\nLime');
      await press('Escape');
      assert.deepEqual([chips(''), text(), find('form').matches(':valid')], [['Kiwi'], '', true]);
    });

    for (const [way, leave] of Object.entries(WAYS_OUT)) {
      realTest(`${way} drops 200 refused lines`, async function (assert) {
        const state = await setup(mode, { value: ['old'], onCreate: () => null });
        // The styled window does not scroll.
        Object.assign(find('.subject').style, { maxHeight: '500px', overflow: 'auto' });
        await paste(Array.from({ length: 200 }, (_, i) => `x${i}`).join('\n'));
        assert.strictEqual(chips('[data-refused]').length, 200);

        await leave();
        await clickOn('[type=submit]');
        assert.deepEqual([chips(''), state.sent], [['old'], [['old']]]);
      });
    }
  });
}

module('entries: Escape and the page', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, mode] of Object.entries(SEARCHED_CHIPS)) {
    realTest(`a look-up that is dropped lets the next begin, in ${name}`, async function (assert) {
      await setup(mode, { search: (query) => (query === 'slow' ? never() : [query]) });
      await paste('slow\nKiwi');
      await clickOn('[aria-label="Remove slow"]');
      await settled();
      assert.deepEqual(submitted(), ['Kiwi']);
    });
  }

  realTest('a dialog closes only at the Escape that has nothing to drop', async function (assert) {
    const heard = [];
    const hear = ({ key }) => key === 'Escape' && heard.push(key);
    await render(
      <template>
        {{! template-lint-disable no-invalid-interactive }}
        <dialog {{on "keydown" hear}}>
          <XChipSelect @dropdown={{true}} @onCreate={{never}} aria-label="Tags" />
        </dialog>
      </template>,
    );
    find('dialog').showModal();
    await scan('fig');
    await press('Escape');
    assert.deepEqual([chips(''), heard, find('dialog').open], [[], [], true]);
    await press('Escape');
    assert.deepEqual([heard, find('dialog').open], [['Escape'], false]);
  });

  realTest('popup.close in a footer leaves pending chips alone', async function (assert) {
    await render(
      <template>
        <XChipSelect @dropdown={{true}} @options={{OPTIONS}} @onCreate={{never}} aria-label="Tags">
          <:footer as |popup|>
            <button type="button" id="done" {{on "click" popup.close}}>Done</button>
          </:footer>
        </XChipSelect>
      </template>,
    );
    find('input').focus();
    await scan('fig');
    await press('ArrowDown');
    await clickOn('#done');
    assert.deepEqual([isOpen(), chips('[data-pending]')], [false, ['fig']]);
  });
});
