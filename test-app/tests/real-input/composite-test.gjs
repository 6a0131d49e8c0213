import { find, findAll, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { chips, filter, time } from '../../e2e/pages/composite-pages.gjs';
import { createPageState } from '../../e2e/pages/state.js';
import { shown, submitted } from '../helpers/index.js';
import {
  canDrivePicker,
  clickOn,
  openPicker,
  paste,
  press,
  realTest,
  write,
} from '../helpers/user.js';

const options = ['apple', 'apricot', 'banana', 'cherry'];
const focused = () => document.activeElement.ariaLabel ?? document.activeElement.localName;

async function mount(Page, initial) {
  const state = createPageState({ options, ...initial });
  await render(
    <template>
      <button type="button">Start</button><Page @state={{state}} />
    </template>,
  );
  find('button').focus();
  await press('Tab');
  return state;
}

module('XFilterSelect with real keys', function (hooks) {
  setupRenderingTest(hooks);

  realTest('types, moves into the list, picks and clears', async function (assert) {
    const state = await mount(filter, { value: null });
    await press('a', 'p', 'ArrowDown');
    assert.deepEqual([focused(), state.calls], ['Options', []]);

    await press('ArrowDown', 'ArrowDown', 'Escape');
    assert.deepEqual(
      [state.calls, find('input').value, findAll('option').length],
      [['apple', 'apricot'], '', 4],
    );
  });

  realTest('arrows off a value that does not match', async function (assert) {
    const state = await mount(filter, { value: 'cherry' });
    await press('a', 'p', 'ArrowDown', 'ArrowDown', 'ArrowDown');
    assert.deepEqual(state.calls, ['apple', 'apricot']);
  });

  realTest('takes a sole match with Enter, without submitting', async function (assert) {
    const state = await mount(filter, { value: null });
    await press('c', 'h', 'Enter');
    assert.deepEqual([submitted(), state.heard], [['cherry'], []]);
  });
});

module('XChipSelect with real keys', function (hooks) {
  setupRenderingTest(hooks);

  realTest(
    'adds nothing while arrowing or typing through the closed select',
    async function (assert) {
      const state = await mount(chips, { value: [] });
      await press('ArrowDown', 'ArrowDown', 'c');
      assert.deepEqual([state.calls, shown()], [[], ['cherry']]);

      await press('Enter', 'ArrowDown', 'Escape');
      assert.deepEqual([state.calls, shown(), state.heard], [[['cherry']], ['Add…'], []]);
    },
  );

  realTest('adds one option after another from the same place', async function (assert) {
    const state = await mount(chips, { value: [] });
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    assert.deepEqual(state.value, ['apple', 'apricot']);
  });

  realTest(
    'adds at once from the open list',
    async function (assert) {
      const state = await mount(chips, { value: [] });
      await openPicker();
      await press('ArrowDown', 'ArrowDown', 'Enter');
      assert.deepEqual(state.calls, [['apricot']]);
    },
    canDrivePicker,
  );

  realTest('removes chips without losing focus', async function (assert) {
    await mount(chips, { value: ['apple', 'banana', 'cherry'] });
    await press('ArrowRight', 'Delete');
    assert.strictEqual(focused(), 'Remove cherry');
    await press('Backspace');
    assert.strictEqual(focused(), 'Remove apple');
    await press('Enter');
    assert.deepEqual([focused(), submitted()], ['select', []]);
  });

  realTest(
    'adds through the filter by Enter or a click, and not by arrows',
    async function (assert) {
      const state = await mount(chips, { value: [], filterable: true });
      await press('a', 'p', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
      await clickOn('option[value=cherry]');
      assert.deepEqual(state.calls, [['apricot'], ['apricot', 'cherry']]);
    },
  );

  for (const filterable of [false, true]) {
    realTest(
      `creates from typed and pasted text (filterable: ${filterable})`,
      async function (assert) {
        const state = await mount(chips, { value: [], separators: ['Enter', ','], filterable });
        find('input').focus();
        await write('kiwi,lime');
        await press('Enter');
        await paste('fig\nplum, Apple');
        assert.deepEqual(
          [submitted(), state.heard],
          [['kiwi', 'lime', 'fig', 'plum', 'apple'], []],
        );
      },
    );
  }
});

module('XTimeSelect with real keys', function (hooks) {
  setupRenderingTest(hooks);

  realTest('submits the typed time on Enter, and blocks a bad one', async function (assert) {
    const state = await mount(time, { value: null });
    await write('930');
    await press('Enter', 'Control+a');
    await write('25:30');
    await press('Enter');
    assert.deepEqual([state.heard, find('input').value], [[['09:30']], '25:30']);
  });

  realTest('reads on Tab, and goes on by arrows', async function (assert) {
    const state = await mount(time, { value: null });
    await press('7', 'Tab', 'ArrowDown', 'Tab', 'ArrowDown');
    assert.deepEqual(state.calls, ['07:00', '08:00', '08:05']);
  });
});
