import { A } from '@ember/array';
import { set } from '@ember/object';
import { trackedObject } from '@ember/reactive/collections';
import { htmlSafe } from '@ember/template';
import { findAll, render, settled } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  ADA,
  BOB,
  CY,
  createState,
  labels,
  PEOPLE,
  pick,
  shown,
  spyOnWrites,
  update,
} from '../helpers/index.js';

const outline = () =>
  findAll('select > *').map((child) =>
    child.matches('optgroup')
      ? [child.label, ...[...child.children].map((option) => option.text)]
      : child.text,
  );

module('XSelect blockless form', function (hooks) {
  setupRenderingTest(hooks);

  async function setup(initial) {
    const state = createState(initial);
    await render(
      <template>
        <XSelect
          @options={{state.options}}
          @value={{state.value}}
          @onChange={{state.save}}
          @by={{state.by}}
          @optionValue={{state.optionValue}}
          @optionLabel={{state.optionLabel}}
          @optionDisabled={{state.optionDisabled}}
          @groupBy={{state.groupBy}}
        />
      </template>,
    );
    return state;
  }

  test('takes words, sets and one-shot iterators', async function (assert) {
    const state = await setup({ options: ' red  green\nblue ' });
    assert.deepEqual(labels(), ['red', 'green', 'blue']);
    await update(state, { options: new Set([1, 2]) });
    assert.deepEqual(labels(), ['1', '2']);
    await update(state, { options: PEOPLE.values() });
    await update(state, { optionLabel: 'id' });
    assert.deepEqual(labels(), ['1', '2', '3']);
  });

  test('a list with a next() of its own is no one-shot iterator', async function (assert) {
    const page = trackedObject({ rows: [ADA] });
    await setup({ options: { next() {}, [Symbol.iterator]: () => page.rows.values() } });
    await update(page, { rows: [BOB] });
    assert.deepEqual(labels(), ['Bob']);
  });

  test('follows an Ember array changed in place', async function (assert) {
    const { options } = await setup({ options: A([ADA]), value: BOB });
    options.pushObject(BOB);
    await settled();
    assert.deepEqual(shown(), ['Bob']);
  });

  test('an item with value and label stands for its value; any other for itself', async function (assert) {
    const options = [
      { value: 0, label: 'Zero' },
      { value: 'only' },
      { label: 'Label', name: 'no' },
      { title: 'Title', value: 'no' },
      { toString: () => 'Own' },
    ];
    const state = await setup({ options, value: 0 });
    assert.deepEqual(labels(), ['Zero', 'only', 'Label', 'Title', 'Own']);
    assert.deepEqual(shown(), ['Zero']);
    await pick('only');
    await pick('Zero');
    assert.deepEqual(state.calls, [options[1], 0]);
  });

  test('mappings are paths or functions', async function (assert) {
    const options = [
      { code: { iso: 'fr' }, text: 'French' },
      null,
      { code: { iso: 'la' }, text: 'Latin', dead: true },
    ];
    const state = await setup({
      options,
      value: 'la',
      optionValue: 'code.iso',
      optionLabel: 'text',
      optionDisabled: 'dead',
    });
    assert.dom('option:checked').hasText('Latin').isDisabled();

    await update(state, {
      optionValue: (item) => item.text.length,
      optionLabel: (item) => item.code.iso,
      optionDisabled: () => false,
    });
    await pick('fr');
    assert.deepEqual(state.calls, [6]);
    assert.dom('option:disabled').doesNotExist();
  });

  test('a number matches ids that are strings', async function (assert) {
    await setup({
      options: [
        { id: '6', name: 'Six' },
        { id: '7', name: 'Seven' },
      ],
      optionValue: 'id',
      value: 7,
    });
    assert.deepEqual(shown(), ['Seven']);
  });

  test('labels and disabled follow the items', async function (assert) {
    const options = [trackedObject({ name: 'Tracked' }), { name: 'Classic' }];
    await setup({ options });
    set(options[1], 'name', 'Set');
    await update(options[0], { name: 'Renamed', disabled: true });
    assert.deepEqual(labels(), ['Renamed', 'Set']);
    assert.dom('option').isDisabled();
  });

  test('labels stay text, even when marked safe', async function (assert) {
    await setup({ options: ['<i>a</i>', { label: htmlSafe('<i>b</i>') }] });
    assert.deepEqual(labels(), ['<i>a</i>', '<i>b</i>']);
  });

  test('groups of either shape mix with items', async function (assert) {
    const state = await setup({
      options: [
        'first',
        { groupName: 'One', options: [ADA, BOB] },
        'between',
        { label: 'Two', options: new Set([CY]), disabled: true },
        'last',
      ],
      value: BOB,
    });
    assert.deepEqual(outline(), ['first', ['One', 'Ada', 'Bob'], 'between', ['Two', 'Cy'], 'last']);
    assert.deepEqual(shown(), ['Bob']);
    assert.dom('optgroup[label=Two]').isDisabled();
    await pick('last');
    assert.deepEqual(state.calls, ['last']);
  });

  test('@groupBy keeps first-seen order and leaves items without a group outside', async function (assert) {
    const options = [
      { name: 'a', kind: 'Y' },
      { name: 'b' },
      { name: 'c', kind: 'X' },
      { name: 'd', kind: 'Y' },
    ];
    const state = await setup({ options, groupBy: 'kind' });
    assert.deepEqual(outline(), [['Y', 'a', 'd'], 'b', ['X', 'c']]);
    await pick('d');
    assert.strictEqual(state.value, options[3]);
  });

  test('<:option> gets the item and its positions, and needs no label', async function (assert) {
    const options = [
      { n: 'a' },
      { label: 'G', options: [{ n: 'b' }, { n: 'c' }] },
      { label: 'H', options: [{ n: 'd' }] },
      { n: 'e' },
    ];
    await render(
      <template>
        <XSelect @options={{options}}><:option
            as |item index group|
          >{{item.n}}/{{index}}/{{group}}</:option></XSelect>
      </template>,
    );
    assert.deepEqual(labels(), ['a/0/', 'b/0/0', 'c/1/0', 'd/0/1', 'e/1/']);
  });

  test('a default block renders before the options', async function (assert) {
    const state = createState({ value: BOB });
    await render(
      <template>
        <XSelect
          @options={{PEOPLE}}
          @value={{state.value}}
          @onChange={{state.save}}
          @placeholder="Who?"
          as |xs|
        >
          {{#if state.hasAll}}<xs.Option @value="all" />{{/if}}
        </XSelect>
      </template>,
    );
    await update(state, { hasAll: true });
    assert.deepEqual([labels(), shown()], [['Who?', 'all', 'Ada', 'Bob', 'Cy'], ['Bob']]);
    await pick('all');
    await pick('Ada');
    assert.deepEqual(state.calls, ['all', ADA]);
  });

  test('a poll with equal objects keeps the elements, and picks report the new objects', async function (assert) {
    const state = await setup({ options: PEOPLE, value: BOB, by: 'id' });
    const before = findAll('option');
    const writes = spyOnWrites();
    await update(state, { options: structuredClone(PEOPLE) });

    assert.true(findAll('option').every((option, i) => option === before[i]));
    assert.strictEqual(writes.count, 0);
    await pick('Cy');
    assert.strictEqual(state.value, state.options[2]);
  });
});
