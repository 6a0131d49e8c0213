// Enter before an answer, and `@onCreate`. The other rules of a server are in tests/chosen.
import { find, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { active, isOpen, row, setupStyledWindow } from '../dropdown/page.gjs';
import { passTime } from '../helpers/clock.js';
import { deferred, submitted, uncaughtDuring } from '../helpers/index.js';
import { PeopleApi } from '../helpers/people-api.js';
import { announced } from '../helpers/speech.js';
import { clickOn, press, realTest, rest, scan, write } from '../helpers/user.js';
import {
  trigger,
  LABELS,
  labelsWith,
  listed,
  note,
  searchBox,
  selectedText,
  setup,
  slowFunction,
  ticked,
} from './page.gjs';

/** A pause in typing that never comes, so that only Enter asks the server. */
const NEVER = 60_000;

const withServer = (initial) =>
  setup({ options: undefined, search: slowFunction(), debounce: NEVER, ...initial });

module('the picker: Enter before the answer', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  realTest('waits for it, and takes an exact match', async function (assert) {
    const state = await withServer();
    await scan('BUG');
    assert.deepEqual([state.search.asked(), note(), isOpen()], [['BUG'], 'Loading…', true]);

    await state.search.answer(labelsWith('bug').toReversed());
    assert.deepEqual(state.log, ['open', 'change 1', 'close select']);
    assert.dom(trigger()).isFocused().hasText('bug');
  });

  for (const [what, text] of [
    ['the only match', 'doc'],
    ['a disabled match', 'legacy'],
    ['a new word', 'fig'],
  ]) {
    realTest(`does not take ${what}, and leaves the query to go on with`, async function (assert) {
      const onCreate = slowFunction();
      const state = await withServer({ onCreate });
      await scan(text);
      await state.search.answer(labelsWith(text));
      assert.deepEqual(
        [state.calls, onCreate.asked(), selectedText(), note()],
        [[], [], '', undefined],
      );
      await write('s');
      assert.dom(searchBox()).hasValue(`${text}s`);
    });
  }

  realTest('keeps several in order, and says which gave nothing', async function (assert) {
    const state = await withServer({ multiple: true, value: [4] });
    await scan('debug', 'fig', 'bug', 'docs');
    for (const i of [3, 2, 1, 0]) await state.search.answer(labelsWith(state.search.asked()[i]), i);
    assert.deepEqual([state.value, note()], [[4, 3, 1], 'Could not add fig']);
  });

  realTest('is dropped by Escape', async function (assert) {
    const state = await withServer();
    await scan('bug');
    await press('Escape');
    await state.search.answer(LABELS);
    assert.deepEqual(
      [state.log, state.search.calls[0].signal.aborted],
      [['open', 'close escape'], true],
    );
  });

  realTest('outlasts Tab, stops no submit, and comes before the closing', async function (assert) {
    const state = await withServer();
    await scan('bug');
    await press('Tab', 'Enter');
    assert.deepEqual([isOpen(), state.sent, state.log], [false, [[]], ['open']]);
    assert.dom(trigger()).hasAria('busy', 'true');

    await state.search.answer(LABELS);
    assert.deepEqual(state.log, ['open', 'change 1', 'close leave']);
    assert.dom(trigger()).doesNotHaveAria('busy');
    assert.dom('[type=submit]').isFocused();
  });

  realTest('gives way to a later pick, and to a reset', async function (assert) {
    const state = await withServer({ options: LABELS });
    await scan('bug');
    await clickOn(row('docs'));
    await state.search.answer(LABELS);
    await scan('debug');
    find('form').reset();
    await rest();
    await state.search.answer(LABELS);
    assert.deepEqual(state.log, ['open', 'change 4', 'close select', 'open', 'close app']);
  });

  for (const [how, begin] of Object.entries({
    'a promise of @options': () => {
      const { promise, resolve } = deferred();
      return [{ options: promise }, () => resolve(LABELS)];
    },
    '@loading': () => [
      { options: [], loading: true },
      (state) => Object.assign(state, { options: LABELS, loading: false }),
    ],
  })) {
    realTest(`waits for ${how} too, and creates no twin`, async function (assert) {
      const [initial, arrive] = begin();
      const state = await setup({ onCreate: () => 99 });
      Object.assign(state, initial);
      await scan('docs');
      arrive(state);
      await settled();
      assert.deepEqual(state.log, ['open', 'change 4', 'close select']);
    });
  }

  realTest(
    'a server is asked for pages as the keys near the end, and anew at each opening',
    async function (assert) {
      const api = new PeopleApi(15);
      const state = await withServer({ search: api.search, searchMore: api.search, minLength: 0 });
      await press('ArrowDown');
      await settled();
      for (const key of ['PageDown', 'PageDown', 'PageDown', 'Enter', 'ArrowDown']) {
        await press(key);
        await settled();
      }
      assert.deepEqual(
        [state.value > 15, api.requests.slice(0, 2), api.requests.at(-1)],
        [true, ['@0', '@15'], '@0'],
      );

      // The first page lacks the choice, which so comes before it.
      const name = `Person ${state.value}`;
      assert.deepEqual([listed()[0], ticked(), active()], [name, [name], name]);
    },
  );

  realTest(
    'an unticked row that the server does not list stays until the query changes',
    async function (assert) {
      const state = await withServer({ multiple: true, value: [4], loadItems: () => LABELS });
      await clickOn(trigger());
      await clickOn(row('docs'));
      assert.deepEqual([listed(), ticked(), state.value], [['docs'], [], []]);
      await write('b');
      assert.deepEqual(listed(), []);
    },
  );
});

module('the picker: creating', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  realTest(
    'stays open for the answer, creates once, and shows the text for the new id',
    async function (assert) {
      const state = await setup({ onCreate: slowFunction() });
      await write('bu');
      assert.deepEqual([listed()[0], active()], ['Add “bu”', 'Add “bu”']);
      await press('Enter', 'Enter');
      assert.deepEqual([state.onCreate.asked(), note()], [['bu'], 'Loading…']);

      await state.onCreate.answer(9);
      assert.deepEqual([state.log, submitted()], [['open', 'change 9', 'close select'], ['9']]);
      assert.dom(trigger()).isFocused().hasText('bu');
    },
  );

  realTest('under @multiple, the new value has a ticked row', async function (assert) {
    await setup({ multiple: true, onCreate: () => 9 });
    await scan('fig');
    assert.deepEqual([listed(), ticked(), selectedText()], [['fig'], ['fig'], 'fig']);
  });

  for (const [how, end, errors] of [
    ['a refusal', (onCreate) => onCreate.answer(null), []],
    ['a failure', (onCreate) => onCreate.fail(), ['error @onCreate']],
  ]) {
    realTest(`${how} keeps the text, and says so`, async function (assert) {
      const state = await setup({ onCreate: slowFunction() });
      await scan('fig');
      await end(state.onCreate);
      assert.deepEqual(
        [searchBox().value, note(), state.log],
        ['fig', 'Could not add fig', ['open', ...errors]],
      );
      assert.true((await announced())[0].includes('Could not add fig'));

      await write('s');
      assert.deepEqual([listed(), note()], [['Add “figs”'], undefined]);
    });
  }

  realTest('without @onError, a failure is uncaught', async function (assert) {
    const state = await setup({ onCreate: slowFunction(), onError: undefined });
    await scan('fig');
    const errors = await uncaughtDuring(() => state.onCreate.fail());
    assert.deepEqual(
      errors.map(({ message }) => message),
      ['offline'],
    );
  });

  realTest(
    'a click on the row before the server has answered makes no twin',
    async function (assert) {
      const state = await withServer({ onCreate: slowFunction() });
      await write('docs');
      await clickOn('[data-create]');
      await state.search.answer(LABELS);
      assert.deepEqual([state.calls, state.onCreate.asked()], [[4], []]);
    },
  );

  realTest('nothing is created after a failed search', async function (assert) {
    const state = await withServer({ onCreate: slowFunction() });
    await write('fig');
    await clickOn('[data-create]');
    await state.search.fail();
    assert.deepEqual([listed(), state.onCreate.asked()], [[], []]);
    assert.true(note().includes('The search failed'));
  });

  realTest('Tab takes the row once keys have moved to it', async function (assert) {
    const state = await setup({ onCreate: () => 9, createPosition: 'last' });
    await write('doc');
    await press('ArrowDown', 'Tab');
    assert.deepEqual(state.log, ['open', 'change 9', 'close leave']);
  });

  realTest(
    'a value arrives though the app disables the control as it creates',
    async function (assert) {
      const slow = slowFunction();
      const state = await setup({ onCreate: (text) => ((state.disabled = true), slow(text)) });
      await scan('fig');
      await slow.answer(9);
      assert.deepEqual(state.log, ['open', 'change 9', 'close app']);
    },
  );

  /** Ticks one label, begins to create another, and leaves. */
  async function leaveWhileCreating() {
    const state = await setup({ multiple: true, onCreate: slowFunction() });
    await scan('docs', 'fig');
    await clickOn('#before');
    await passTime(1000);
    return state;
  }

  for (const [how, end, heard] of [
    ['it is created', ({ onCreate }) => onCreate.answer(9), ['change 4,9', 'close leave']],
    ['it fails', ({ onCreate }) => onCreate.fail(), ['close leave', 'error @onCreate']],
    ['the user opens it again', () => clickOn(trigger()), ['close leave', 'open']],
    ['the control goes', (state) => ((state.isGone = true), settled()), ['close leave']],
  ]) {
    realTest(`after leaving, the app hears of the closing once ${how}`, async function (assert) {
      const state = await leaveWhileCreating();
      assert.deepEqual([isOpen(), state.log], [false, ['open', 'change 4']]);
      await end(state);
      assert.deepEqual(state.log.slice(2), heard);
    });
  }

  realTest('a failure after leaving shows at the next opening', async function (assert) {
    const state = await leaveWhileCreating();
    await state.onCreate.fail();
    await clickOn(trigger());
    assert.strictEqual(note(), 'Could not add fig');
  });
});
