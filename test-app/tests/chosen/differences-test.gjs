// The ways in which the controls differ about what is chosen. Apps rely on each side.
import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { ADA, BOB, createState, CY, submitted } from '../helpers/index.js';
import { choose, clickRow, KINDS, rowsOf, setOpen, Subject } from './controls.gjs';

async function setup(name, initial) {
  const [kind, state] = [KINDS[name], createState({ options: [ADA, BOB], by: 'id', ...initial })];
  await render(
    <template>
      <form><Subject @kind={{kind}} @state={{state}} /></form>
    </template>,
  );
  return state;
}

const ticks = () => rowsOf().map((row) => row.selected ?? row.ariaSelected === 'true');

module('what is chosen: where the controls differ', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, sent] of Object.entries({
    XSelect: [],
    XDropdownSelect: [],
    'XDropdownSelect, block': [],
    'the inline filter': [],
    'the filter': ['1'],
    'the plain chips': ['1'],
    'the chips': ['1'],
  })) {
    test(`${name} submits [${sent}] for a disabled choice`, async function (assert) {
      const value = KINDS[name].isMany ? [ADA] : ADA;
      await setup(name, { options: [{ ...ADA, disabled: true }], value });
      assert.deepEqual(submitted(), sent);
    });
  }

  for (const [name, sent] of Object.entries({
    XDropdownSelect: [''],
    'XDropdownSelect, multiple': [],
    'the inline filter': [],
    'the filter': [],
  })) {
    test(`${name} submits ${JSON.stringify(sent)} when emptied`, async function (assert) {
      await setup(name, { allowEmpty: true, value: null });
      assert.deepEqual(submitted(), sent);
    });
  }

  for (const [name, hasClear] of Object.entries({
    XDropdownSelect: false,
    'the inline filter': true,
    'the filter': true,
  })) {
    test(`${name} has ${hasClear ? 'a' : 'no'} Clear for an unlisted value`, async function (assert) {
      await setup(name, { allowEmpty: true, value: CY });
      assert.strictEqual(!!find('[class*=__clear]'), hasClear);
    });
  }

  for (const [name, keepUnlisted, reported] of [
    ['XDropdownSelect, multiple', false, [ADA, BOB]],
    ['XDropdownSelect, multiple', true, [CY, ADA, BOB]],
    ['the inline multiple filter', undefined, [CY, 1, BOB]],
    ['the multiple filter', undefined, [CY, 1, BOB]],
    ['the chips', undefined, [CY, 1, BOB]],
  ]) {
    test(`what a toggle in ${name} keeps (@keepUnlisted: ${keepUnlisted})`, async function (assert) {
      const state = await setup(name, { value: [CY, 1], keepUnlisted });
      choose('Bob');
      assert.deepEqual(state.calls, [reported]);
    });
  }

  for (const name of ['XDropdownSelect', 'the inline filter', 'the filter']) {
    test(`of two rows with one value, ${name} ticks the one that was picked`, async function (assert) {
      await setup(name, { options: [ADA, BOB, { ...ADA, name: 'Countess' }], value: ADA });
      setOpen(true);
      assert.deepEqual(ticks(), [true, false, false]);

      clickRow(rowsOf()[2]);
      setOpen(true);
      assert.deepEqual(ticks(), [false, false, true]);
    });
  }
});
