import { trackedObject } from '@ember/reactive/collections';
import { find, findAll, focus, render } from '@ember/test-helpers';
import { modifier } from 'ember-modifier';
import { XSelect } from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Block, Blockless } from '../helpers/forms.gjs';
import { createState, labels, shown, submitted, update } from '../helpers/index.js';
import { canDrivePicker, clickOn, press, realTest } from '../helpers/user.js';

const LETTERS = ['a', 'b', 'c', 'd'];

module('XSelect @lazy', function (hooks) {
  setupRenderingTest(hooks);

  async function setup(initial, Select = Blockless) {
    const state = createState({ options: LETTERS, value: 'b', lazy: true, ...initial });
    await render(
      <template>
        <form><button type="button">Before</button><Select @state={{state}} /></form>
      </template>,
    );
    return state;
  }

  test('holds only what it shows, while the value, the form and validity follow', async function (assert) {
    const state = await setup({ placeholder: 'Choose', required: true, isGrouped: true });
    assert.deepEqual([labels(), submitted()], [['Choose', 'b'], ['b']]);
    await update(state, { value: 'd' });
    assert.deepEqual(
      [labels(), submitted(), find('form').checkValidity()],
      [['Choose', 'd'], ['d'], true],
    );
    await update(state, { value: 'unknown' });
    assert.deepEqual(
      [labels(), shown(), find('form').checkValidity()],
      [['Choose'], ['Choose'], false],
    );
  });

  test('in a table, a pick builds and reads nothing in the other rows', async function (assert) {
    const read = new Set();
    const rows = [0, 1, 2].map((row) =>
      createState({
        value: 'b',
        labelOf: (letter) => read.add(row) && letter,
      }),
    );
    await render(
      <template>
        {{#each rows as |state|}}<XSelect
            @lazy={{true}}
            @options={{LETTERS}}
            @optionLabel={{state.labelOf}}
            @value={{state.value}}
            @onChange={{state.save}}
          />{{/each}}
      </template>,
    );
    read.clear();

    await selectOption(findAll('select')[1], 'd');
    assert.deepEqual([...read], [1]);
    assert.deepEqual(
      findAll('select').map((select) => labels(select)),
      [['b'], LETTERS, ['b']],
    );
  });

  test('a reset is right as it returns', async function (assert) {
    await setup({ hasDefault: true, defaultValue: 'd' });
    find('form').reset();
    assert.deepEqual(submitted(), ['d']);
  });

  for (const [key, value, expected] of [
    ['ArrowDown', 'b', 'c'],
    ['ArrowUp', 'b', 'a'],
    ['d', 'b', 'd'],
    ['c', null, 'c'],
  ]) {
    realTest(
      `the first key after Tab has every option (${key} from ${value})`,
      async function (assert) {
        const state = await setup({ value, isGrouped: true });
        find('button').focus();
        await press('Tab');
        assert.deepEqual([labels(), shown()], [LETTERS, value ? [value] : []]);
        await press(key);
        assert.deepEqual(state.calls, [expected]);
      },
    );
  }

  realTest(
    'the first click opens the whole list, on the value',
    async function (assert) {
      const state = await setup();
      await clickOn('select');
      assert.true(find('select').matches(':open'));
      await press('ArrowDown', 'Enter');
      assert.deepEqual(state.calls, ['c']);
    },
    canDrivePicker,
  );

  test('once reached, it follows every item', async function (assert) {
    const late = trackedObject({ name: 'late' });
    const state = await setup({ options: ['b', late] });
    await focus('select');
    await update(late, { name: 'renamed' });
    await selectOption('select', 'renamed');
    assert.strictEqual(state.value, late);
  });

  test('focus in mid-render reaches it', async function (assert) {
    const autofocus = modifier((element) => element.focus());
    await render(
      <template><XSelect @lazy={{true}} @options={{LETTERS}} @value="b" {{autofocus}} /></template>,
    );
    assert.deepEqual([labels(), shown()], [LETTERS, ['b']]);
  });

  test('is ignored in a list box, also one that it becomes', async function (assert) {
    const state = await setup();
    await update(state, { size: 3 });
    assert.deepEqual([labels(), shown()], [LETTERS, ['b']]);
  });

  test('is ignored with a block', async function (assert) {
    await setup({}, Block);
    assert.deepEqual(labels(), LETTERS);
  });
});
