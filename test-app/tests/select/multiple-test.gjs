import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { inBothForms } from '../helpers/forms.gjs';
import {
  ADA,
  BOB,
  CY,
  createState,
  PEOPLE,
  pick,
  shown,
  submitted,
  update,
} from '../helpers/index.js';

inBothForms('XSelect multiple', (Select, { isNative }) => {
  // XDropdownSelect shows its values in the order chosen, and reports each toggle.
  async function setup(initial) {
    const state = createState({ options: PEOPLE, multiple: true, ...initial });
    await render(
      <template>
        <form><Select @state={{state}} /></form>
      </template>,
    );
    return state;
  }

  test('shows three preselected values, then follows a change of mode', async function (assert) {
    const state = await setup({ value: PEOPLE });
    assert.deepEqual(shown(), ['Ada', 'Bob', 'Cy']);
    assert.deepEqual(submitted(), ['1', '2', '3']);

    await update(state, { multiple: false, value: BOB });
    assert.deepEqual(shown(), ['Bob']);
    await update(state, { multiple: true, value: [CY, ADA] });
    assert.deepEqual(shown(), isNative ? ['Ada', 'Cy'] : ['Cy', 'Ada']);
    assert.deepEqual(state.calls, []);
  });

  test('reports a new array, and leaves the given one alone', async function (assert) {
    const state = await setup({ value: Object.freeze([CY]) });
    await pick(['Cy', 'Ada']);
    await pick([]);
    assert.deepEqual(state.calls, isNative ? [[ADA, CY], []] : [[CY, ADA], [CY], []]);
  });

  test('takes any iterable, or nothing', async function (assert) {
    const state = await setup({ value: new Set([BOB]) });
    assert.deepEqual(shown(), ['Bob']);
    await update(state, { value: [ADA, CY].values() });
    await update(state, { value: state.value, options: [CY, ADA] });
    assert.deepEqual(shown(), isNative ? ['Cy', 'Ada'] : ['Ada', 'Cy']);
    await update(state, { value: null });
    assert.deepEqual(shown(), []);
  });

  if (isNative) {
    test('the plain attribute does what the argument does', async function (assert) {
      const state = createState({ options: PEOPLE, value: [ADA, CY], isMany: true });
      await render(<template><Select @state={{state}} multiple={{state.isMany}} /></template>);
      assert.deepEqual(shown(), ['Ada', 'Cy']);
      await pick(['Bob']);
      assert.deepEqual(state.calls, [[BOB]]);

      await update(state, { isMany: false, value: CY });
      assert.deepEqual(shown(), ['Cy']);
    });
  }

  test('members without an option are dropped, unless @keepUnlisted', async function (assert) {
    const state = await setup({ options: [ADA, BOB], value: [CY, ADA], keepUnlisted: true });
    await pick(['Bob']);
    await update(state, { keepUnlisted: false });
    await pick(['Ada']);
    const toggles = [[CY], [CY, BOB], [BOB, ADA], [ADA]];
    assert.deepEqual(state.calls, isNative ? [[BOB, CY], [ADA]] : toggles);
  });

  test('a member that repeats does not hide a change', async function (assert) {
    const state = await setup({ value: [ADA, ADA] });
    await update(state, { value: [ADA, BOB] });
    assert.deepEqual(shown(), ['Ada', 'Bob']);
  });

  if (isNative) {
    test('the placeholder is never a member', async function (assert) {
      const state = await setup({ value: [], placeholder: 'Nobody', allowEmpty: true });
      assert.deepEqual(shown(), []);
      await pick(['Nobody', 'Ada']);
      assert.deepEqual([state.calls, shown()], [[[ADA]], ['Ada']]);
    });
  }
});
