import { click, find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { inBothForms } from '../helpers/forms.gjs';
import {
  ADA,
  BOB,
  CY,
  createState,
  labels,
  PEOPLE,
  pick,
  shown,
  shownIndex as index,
  submitted,
  update,
} from '../helpers/index.js';

inBothForms('XSelect matching', (Select, { isNative }) => {
  async function setup(initial) {
    const state = createState({ options: PEOPLE, ...initial });
    await render(
      <template>
        <form><Select @state={{state}} /></form>
      </template>,
    );
    return state;
  }

  test('shows the value, follows it, and reports the very object picked', async function (assert) {
    const state = await setup({ value: BOB });
    assert.deepEqual(shown(), ['Bob']);

    await update(state, { value: CY });
    assert.deepEqual(shown(), ['Cy']);
    assert.deepEqual(state.calls, []);

    await pick('Ada');
    assert.strictEqual(state.value, ADA);
    assert.strictEqual(state.events[0].type, isNative ? 'change' : 'click');
    assert.deepEqual(submitted(), ['1']);
  });

  test('null without a placeholder is blank, silent and fails required', async function (assert) {
    const state = await setup({ value: null, required: true });
    assert.strictEqual(index(), -1);
    assert.deepEqual(state.calls, []);
    assert.true(find('select').validity.valueMissing);
  });

  test('an unmatched value shows the placeholder, which cannot be picked', async function (assert) {
    await setup({ value: 'stranger', placeholder: 'Who?', required: true });
    assert.deepEqual(shown(), ['Who?']);
    if (isNative) assert.dom('option').hasValue('').isDisabled();
    else assert.deepEqual(labels(), ['Ada', 'Bob', 'Cy']);
    assert.true(find('select').validity.valueMissing);
  });

  test('@allowEmpty gives a blank option, or a button, that reports null', async function (assert) {
    const state = await setup({ value: ADA, allowEmpty: true });
    if (isNative) assert.dom('option').hasNoText().isNotDisabled();
    await (isNative ? pick(0) : click('.x-dropdown-select__clear'));
    assert.deepEqual(state.calls, [null]);
    assert.deepEqual(submitted(), ['']);
  });

  test('a list box highlights no row for an unmatched value', async function (assert) {
    await setup({ value: 'stranger', size: 3 });
    assert.deepEqual(shown(), []);
  });

  test('0, false, "" and NaN are values of their own', async function (assert) {
    const options = ['x', null, 0, false, '', NaN];
    const state = await setup({ options, placeholder: 'Pick' });
    // A native placeholder is an option.
    const first = isNative ? 1 : 0;

    for (const position of [2, 3, 4, 5]) {
      await update(state, { value: options[position] });
      assert.strictEqual(index(), first + position);
      await pick(first);
      await pick(first + position);
      assert.true(Object.is(state.value, options[position]));
    }
  });

  test('undefined matches an option for null', async function (assert) {
    await setup({ options: ['x', '', null], value: undefined });
    assert.strictEqual(index(), 2);
  });

  test('a look-alike matches only where nothing matches exactly', async function (assert) {
    const state = await setup({ options: ['6', '7'], value: 7 });
    assert.strictEqual(index(), 1);
    await update(state, { options: ['6', '7', 7] });
    assert.strictEqual(index(), 2);
    await update(state, { options: ['x', ''], value: null });
    assert.strictEqual(index(), 1);
    await update(state, { options: ['x', null], value: '' });
    assert.strictEqual(index(), 1);
    await update(state, { options: ['x', '', 'false'], value: 0 });
    assert.strictEqual(index(), -1);
  });

  if (isNative) {
    test('multiple applies the same rule to each member', async function (assert) {
      await setup({ multiple: true, options: ['7', 7, '8', '9'], value: [7, 8] });
      assert.deepEqual(
        [...find('select').selectedOptions].map((option) => option.index),
        [1, 2],
      );
    });
  }

  test('equal objects match only under @by', async function (assert) {
    const state = await setup({ value: { ...BOB } });
    assert.deepEqual(shown(), []);
    await update(state, { by: 'id' });
    assert.deepEqual(shown(), ['Bob']);
    await update(state, { value: { id: '3' } });
    assert.deepEqual(shown(), ['Cy']);
  });

  test("@by receives only the app's objects", async function (assert) {
    const value = { ...BOB };
    const received = new Set();
    const by = (person) => (received.add(person), person.id);
    await setup({ options: [null, ...PEOPLE], value, by, placeholder: 'Who?' });

    assert.deepEqual(shown(), ['Bob']);
    assert.true([...received].every((person) => person === value || PEOPLE.includes(person)));
  });

  test('objects that have no id yet stay distinct', async function (assert) {
    const options = [
      { id: null, name: 'One' },
      { id: null, name: 'Two' },
    ];
    await setup({ options, value: options[1], by: 'id' });
    assert.deepEqual(shown(), ['Two']);
  });

  test('dates match by time, and not the number of that time', async function (assert) {
    const options = [5000, new Date(1000), new Date(5000)];
    const state = await setup({ options, value: new Date(5000) });
    assert.strictEqual(index(), 2);
    assert.deepEqual(submitted(), ['1970-01-01T00:00:05.000Z']);
    await pick(1);
    assert.strictEqual(state.value, options[1]);
  });

  test('of two options with one value the first shows, until the user picks the other', async function (assert) {
    const state = await setup({ options: ['a', 'b', 'a'], value: 'a' });
    assert.strictEqual(index(), 0);
    await pick(2);
    assert.strictEqual(index(), 2);

    await update(state, { onChange: state.refuse });
    await pick('b');
    assert.strictEqual(index(), 2);
  });

  if (isNative) {
    test('DOM values: the @by key, else id, else key, else a token', async function (assert) {
      const options = [
        { slug: 's', id: 1, name: 'a' },
        { id: 2, key: 'k', name: 'b' },
        { key: 'k', name: 'c' },
        4,
        null,
        { name: 'd' },
        { name: 'd' },
      ];
      await setup({ options, by: 'slug' });

      const values = [...find('select').options].map((option) => option.value);
      assert.deepEqual(values.slice(0, 5), ['s', '2', 'k', '4', '']);
      assert.strictEqual(new Set(values).size, options.length);
    });
  }

  test('two selects that share a list are independent', async function (assert) {
    const one = createState({ options: PEOPLE, value: ADA });
    const two = createState({ options: PEOPLE, value: BOB });
    await render(
      <template><Select @state={{one}} id="one" /><Select @state={{two}} id="two" /></template>,
    );

    await pick('Cy', '#one');
    assert.deepEqual([shown('#one'), shown('#two'), two.calls], [['Cy'], ['Bob'], []]);
  });

  test('options may be empty, missing, or hold null', async function (assert) {
    const state = await setup({ value: ADA });
    for (const options of [[], null, undefined, [null]]) {
      await update(state, { options });
      assert.strictEqual(labels().length, options?.length ?? 0);
      assert.strictEqual(index(), -1);
    }
  });
});
