import { on } from '@ember/modifier';
import { set } from '@ember/object';
import { trackedArray, trackedObject } from '@ember/reactive/collections';
import { find, findAll, render, settled, triggerEvent } from '@ember/test-helpers';
import { test } from 'qunit';

import { inBothForms } from '../helpers/forms.gjs';
import {
  ADA,
  BOB,
  CY,
  createState,
  fire,
  PEOPLE,
  pick,
  shown,
  spyOnWrites,
  startPick,
  uncaughtDuring,
  update,
} from '../helpers/index.js';

const DEE = { id: 4, name: 'Dee' };

inBothForms('XSelect stays in step', (Select, { isNative }) => {
  async function setup(initial) {
    const state = createState({ options: PEOPLE, onInput() {}, ...initial });
    await render(
      <template>
        {{#unless state.isGone}}<Select @state={{state}} {{on "input" state.onInput}} />{{/unless}}
      </template>,
    );
    return state;
  }

  test('a save that sets the value again makes one call', async function (assert) {
    const state = await setup({ value: ADA, by: 'id' });
    await pick('Bob');
    await update(state, { value: { ...BOB } });
    assert.deepEqual(state.calls, [BOB]);
    assert.deepEqual(shown(), ['Bob']);
  });

  test('a refused pick is undone', async function (assert) {
    const state = await setup({ value: ADA });
    await update(state, { onChange: state.refuse });
    await pick('Bob');
    assert.deepEqual([shown(), state.calls], [['Ada'], [BOB]]);
  });

  test('a pick whose handler throws is undone', async function (assert) {
    const failure = new Error('no');
    await setup({
      value: ADA,
      onChange() {
        throw failure;
      },
    });
    assert.deepEqual(await uncaughtDuring(() => pick('Bob')), [failure]);
    assert.deepEqual(shown(), ['Ada']);
  });

  test('an overridden pick shows what was stored', async function (assert) {
    const state = await setup({ value: ADA, onChange: () => void (state.value = CY) });
    await pick('Bob');
    assert.deepEqual(shown(), ['Cy']);
  });

  test('the value survives options being added, moved, removed and replaced', async function (assert) {
    const state = await setup({ value: BOB, by: 'id' });
    const steps = [
      [[DEE, ...PEOPLE], ['Bob']],
      [[BOB, CY, ADA, DEE], ['Bob']],
      [[DEE, ADA, CY, BOB], ['Bob']],
      [[ADA, CY], []],
      [[CY, ADA], []],
      [PEOPLE.map((person) => ({ ...person })), ['Bob']],
    ];
    for (const [options, expected] of steps) {
      await update(state, { options });
      assert.deepEqual(shown(), expected);
    }
    assert.deepEqual(state.calls, []);
  });

  test('the value may come before the options, or after', async function (assert) {
    const state = await setup({ value: BOB, options: [] });
    await update(state, { options: PEOPLE });
    assert.deepEqual(shown(), ['Bob']);
    await update(state, { value: undefined });
    await update(state, { value: CY });
    assert.deepEqual(shown(), ['Cy']);
  });

  test('tracked arrays may change in place', async function (assert) {
    const state = await setup({
      multiple: true,
      options: trackedArray([ADA]),
      value: trackedArray([BOB]),
    });
    state.options.push(BOB, CY);
    await settled();
    assert.deepEqual(shown(), ['Bob']);
    state.value.push(CY);
    await settled();
    assert.deepEqual(shown(), ['Bob', 'Cy']);
  });

  test('identity follows a tracked @by key', async function (assert) {
    const draft = trackedObject({ id: null, name: 'Draft' });
    await setup({ options: [ADA, draft], value: { id: 9 }, by: 'id' });
    await update(draft, { id: 9 });
    assert.deepEqual(shown(), ['Draft']);
    assert.dom('select').hasValue('9');
  });

  test('the submitted string follows an untracked id that is replaced with set', async function (assert) {
    const draft = { id: 'new-1', name: 'Draft' };
    await setup({ options: [ADA, draft], value: draft });
    set(draft, 'id', 9);
    await settled();
    assert.dom('select').hasValue('9');
  });

  for (const uncontrolled of [false, true]) {
    test(`a pick outlives a new option (${uncontrolled ? 'un' : ''}controlled)`, async function (assert) {
      const state = await setup({ uncontrolled });
      assert.deepEqual(shown(), []);
      await pick('Bob');
      await update(state, { options: [DEE, ...PEOPLE] });
      assert.deepEqual([shown(), state.calls], [['Bob'], [BOB]]);
    });
  }

  test('the selected option stays selected when it is disabled', async function (assert) {
    const state = await setup({ value: BOB });
    await update(state, { disabledValues: [BOB] });
    assert.deepEqual(shown(), ['Bob']);
    assert.dom('option:checked').hasText('Bob').isDisabled();
    assert.deepEqual(state.calls, []);
  });

  test('a cascade replaces the options of a second select, which reports nothing', async function (assert) {
    const regions = { CA: ['Ontario', 'Quebec'], US: ['Ohio', 'Utah'] };
    const region = createState({ options: regions.CA, value: 'Quebec' });
    const country = createState({
      options: ['CA', 'US'],
      value: 'CA',
      onChange(code) {
        country.value = code;
        region.options = regions[code];
      },
    });
    await render(
      <template><Select @state={{country}} /><Select @state={{region}} id="region" /></template>,
    );

    await pick('US');
    assert.deepEqual([shown('#region'), region.calls], [[], []]);
  });

  test('being destroyed by a pick, while focused, makes no further call', async function (assert) {
    const state = await setup({ value: ADA });
    await update(state, {
      onChange: (value) => {
        state.refuse(value);
        state.isGone = true;
      },
    });
    const select = find('select');
    select.focus();
    await pick('Bob');

    fire(select, 'change');
    assert.dom('select').doesNotExist();
    assert.deepEqual(state.calls, [BOB]);
  });

  test('deleting the picked record makes no further call', async function (assert) {
    const state = await setup({ value: ADA });
    startPick('Bob');
    await update(state, { options: [ADA, CY] });
    assert.deepEqual([shown(), state.calls], [[], [BOB]]);
  });

  // These write to the `<select>`, or fire its events.
  if (isNative) {
    test('autofill, a change without focus or input, is a pick', async function (assert) {
      const state = await setup({ value: ADA });
      find('select').value = '3';
      await triggerEvent('select', 'change');
      assert.deepEqual(state.calls, [CY]);
    });

    test('a state that the browser restored is overruled', async function (assert) {
      await setup({ value: ADA });
      find('select').selectedIndex = 2;
      window.dispatchEvent(new Event('pageshow'));
      await settled();
      assert.deepEqual(shown(), ['Ada']);
    });

    test('a poll writes nothing to the selection', async function (assert) {
      const state = await setup({ value: BOB, by: 'id' });
      const writes = spyOnWrites();
      await update(state, { value: { ...BOB }, options: [...PEOPLE] });
      assert.strictEqual(writes.count, 0);

      await update(state, { value: CY });
      assert.strictEqual(writes.count, 1, 'a real change is one write');
    });

    test('a poll leaves alone a selection that the user is still making', async function (assert) {
      const state = await setup({ value: [ADA], multiple: true });
      findAll('option')[1].selected = true;
      await update(state, { value: [ADA], options: [...PEOPLE] });
      await triggerEvent('select', 'change');
      assert.deepEqual(state.calls, [[ADA, BOB]]);
    });

    test('a pick is reported though an input listener reorders the options', async function (assert) {
      const state = await setup({
        value: ADA,
        onInput: () => (state.options = [DEE, CY, BOB, ADA]),
      });
      find('select').selectedIndex = 1;
      await triggerEvent('select', 'input');
      await triggerEvent('select', 'change');
      assert.deepEqual([shown(), state.calls], [['Bob'], [BOB]]);
    });

    test('an input event with no change does not freeze the select', async function (assert) {
      const state = await setup({ value: ADA });
      await triggerEvent('select', 'input');
      await update(state, { value: CY });
      assert.deepEqual(shown(), ['Cy']);
    });

    test('a pick made before new options have rendered means what the user saw', async function (assert) {
      const state = await setup({ value: ADA });
      state.options = [DEE, ...PEOPLE];
      await pick(1);
      assert.deepEqual(state.calls, [BOB]);
    });
  }

  test('a blank select stays blank when it is moved', async function (assert) {
    const page = createState({
      rows: [createState({ options: PEOPLE }), createState({ options: PEOPLE, value: CY })],
    });
    await render(
      <template>{{#each page.rows as |row|}}<Select @state={{row}} />{{/each}}</template>,
    );

    await update(page, { rows: page.rows.toReversed() });
    assert.deepEqual(
      findAll('select').map((select) => shown(select)),
      [['Cy'], []],
    );
    await update(page, { rows: page.rows.toReversed() });
    assert.deepEqual(
      findAll('select').map((select) => shown(select)),
      [[], ['Cy']],
    );
  });
});
