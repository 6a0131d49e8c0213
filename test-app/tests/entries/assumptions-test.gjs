// Pages, apps and users that are not as the entry queue would like them.
import { find, render, settled } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import RSVP from 'rsvp';

import { isOpen, setupStyledWindow, text } from '../dropdown/page.gjs';
import {
  createState,
  deferred,
  key,
  startKey,
  startPaste,
  submitted,
  tick,
  uncaughtDuring,
  update,
} from '../helpers/index.js';
import { clickOn, doubleClickOn, paste, press, realTest, scan, write } from '../helpers/user.js';
import { CHIPS, chips, FILTERS, never, setup } from './page.gjs';

const DROPDOWN_CHIPS = CHIPS['the chips'];
const DISCARD = '[class*=select__discard]';
const isValid = () => find('form').matches(':valid');

module('entries: broken assumptions', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  test('an Escape that ends a composition drops nothing', async function (assert) {
    await setup(DROPDOWN_CHIPS, { onCreate: () => null });
    startPaste('a\nb');
    await key('Escape', { isComposing: true });
    assert.deepEqual(chips('[data-refused]'), ['a', 'b']);
  });

  test('@onCreate resets the form', async function (assert) {
    const onCreate = async (word) => (find('form').reset(), word);
    const state = await setup(DROPDOWN_CHIPS, { onCreate });
    startPaste('a\nb');
    await settled();
    assert.deepEqual([chips('[data-pending]'), isValid()], [[], true]);

    await update(state, { value: [], onCreate: (word) => word });
    startPaste('c\nd');
    await settled();
    assert.deepEqual(submitted(), ['c', 'd']);
  });

  test('@onCreate gives RSVP’s promise, or one that answers at once', async function (assert) {
    const onCreate = (word) => (word === 'a' ? RSVP.resolve(word) : { then: (take) => take(word) });
    await setup(DROPDOWN_CHIPS, { onCreate });
    startPaste('a\nb');
    await settled();
    assert.deepEqual(submitted(), ['a', 'b']);
  });

  test('a failure of a dropped entry is no one’s concern', async function (assert) {
    const late = deferred();
    const state = await setup(DROPDOWN_CHIPS, { onCreate: () => late.promise });
    startPaste('a\nb');
    const errors = await uncaughtDuring(async () => {
      startKey('Escape');
      late.reject(new Error('offline'));
    });
    assert.deepEqual([errors, state.errors, chips('')], [[], [], []]);
  });

  test('each failure of a list is reported, with no @onError', async function (assert) {
    const fail = (word) => Promise.reject(new Error(word));
    await render(<template><XChipSelect @onCreate={{fail}} aria-label="Tags" /></template>);
    const errors = await uncaughtDuring(async () => {
      startPaste('a\nb');
      await tick();
    });
    assert.deepEqual(
      errors.map(({ message }) => message),
      ['a', 'b'],
    );
  });

  realTest('removing a created chip that waits gives its room back', async function (assert) {
    const slow = deferred();
    const onCreate = (word) => (word === 'slow' ? slow.promise : word);
    await setup(DROPDOWN_CHIPS, { max: 2, onCreate });
    await paste('one\nslow\ntwo');
    await clickOn('[aria-label="Remove one"]');
    slow.resolve('slow');
    await settled();
    assert.deepEqual(submitted(), ['slow', 'two']);
  });

  realTest('a word that was dropped can be entered again', async function (assert) {
    const state = await setup(DROPDOWN_CHIPS, { onCreate: never });
    await scan('fig');
    await press('Escape');
    await update(state, { onCreate: async (word) => word });
    await scan('fig');
    await settled();
    assert.deepEqual(submitted(), ['fig']);
  });

  for (const [name, mode] of Object.entries({ ...FILTERS, ...CHIPS })) {
    realTest(`@dropdown changes while an entry hangs in ${name}`, async function (assert) {
      const state = await setup(mode, { onCreate: never });
      await scan('fig');
      state.dropdown = !state.dropdown;
      await tick();
      find('input').focus();
      await press('Escape');
      assert.deepEqual([text(), chips(''), isValid()], ['', [], true]);
    });

    realTest(
      `a double click on Discard leaves the value of ${name} whole`,
      async function (assert) {
        const value = mode.isChips || mode.multiple ? ['Kiwi'] : 'Kiwi';
        const allowEmpty = !mode.isChips || undefined;
        const state = await setup(mode, {
          options: ['Kiwi', 'Lime'],
          value,
          allowEmpty,
          onCreate: () => null,
        });
        await scan('fig');
        await doubleClickOn(DISCARD);
        assert.deepEqual([state.calls, isValid()], [[], true]);
      },
    );
  }

  realTest(
    'a label around the control does not press Discard, nor Discard the label',
    async function (assert) {
      const state = createState({ value: null });
      await render(
        <template>
          <label><span id="words">Fruit</span>
            <XFilterSelect @dropdown={{true}} @onCreate={{never}} @onChange={{state.save}} />
          </label>
        </template>,
      );
      find('input').focus();
      await scan('fig');
      await clickOn('#words');
      assert.strictEqual(text(), 'fig');

      await press('Alt+ArrowUp');
      await clickOn(DISCARD);
      assert.deepEqual([text(), isOpen()], ['', false]);
    },
  );

  realTest(
    'a pasted word that ends in the app’s separator is an entry, though it has matches',
    async function (assert) {
      await setup(DROPDOWN_CHIPS, {
        options: ['debug'],
        separators: [','],
        onCreate: (word) => word,
      });
      await paste('bug,');
      assert.deepEqual(submitted(), ['bug']);
    },
  );

  realTest('a double click on the button that adds does not discard', async function (assert) {
    const created = deferred();
    await setup(FILTERS['the inline filter'], { onCreate: () => created.promise });
    await write('fig');
    const { x, y, height } = find('.x-filter-select__create').getBoundingClientRect();
    await doubleClickOn([x + 20, y + height / 2]);
    created.resolve('fig');
    await settled();
    assert.deepEqual(submitted(), ['fig']);
  });

  realTest('Discard during typing commits none of the text', async function (assert) {
    await render(<template><XChipSelect @onCreate={{never}} aria-label="Tags" /></template>);
    find('input').focus();
    await scan('a', 'b');
    await write('half');
    await clickOn(DISCARD);
    assert.deepEqual([chips(''), text()], [[], '']);
  });
});
