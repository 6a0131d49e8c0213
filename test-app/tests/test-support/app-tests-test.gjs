// What an app's own tests and scripts do to a control.
import { array } from '@ember/helper';
import { click, fillIn, find, render, select, settled, triggerEvent } from '@ember/test-helpers';
import { modifier } from 'ember-modifier';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XTimeSelect,
} from 'ember-native-select';
import { clearSelection, listedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { passTime } from '../helpers/clock.js';
import { createState, deferred, submitted, tick, update } from '../helpers/index.js';
import { announced } from '../helpers/speech.js';

const TREES = ['ash', 'oak', 'yew'];

const NAMED = {
  XDropdownSelect: { Control: XDropdownSelect, options: TREES, value: 'oak', other: 'yew' },
  XFilterSelect: {
    Control: XFilterSelect,
    dropdown: true,
    options: TREES,
    value: 'oak',
    other: 'yew',
  },
  XChipSelect: {
    Control: XChipSelect,
    dropdown: true,
    options: TREES,
    value: ['ash', 'oak'],
    other: 'ash',
  },
  XTimeSelect: { Control: XTimeSelect, dropdown: true, value: '09:00', other: '10:00' },
  'inline chips': { Control: XChipSelect, options: TREES, value: ['ash', 'oak'], other: 'yew' },
  'an inline time': { Control: XTimeSelect, value: '09:00', other: '10:00' },
};

async function setup({ Control, dropdown, options, value }) {
  const state = createState({ value });
  await render(
    <template>
      <form>
        <Control
          @dropdown={{dropdown}}
          @options={{options}}
          @value={{state.value}}
          @onChange={{state.save}}
          @name="field"
        />
      </form>
    </template>,
  );
  return state;
}

module('an app’s own tests and scripts', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, mode] of Object.entries(NAMED)) {
    test(`${name}: the named field returns to the value after a script writes to it`, async function (assert) {
      const state = await setup(mode);
      const field = find('[name=field]');
      const writes = [() => (field.value = mode.other), () => (field.value = '')];
      if (field.options) {
        writes.push(
          () => (field.selectedIndex = -1),
          () => (field.options[0].selected = false),
        );
      }
      for (const write of writes) {
        write();
        assert.deepEqual(submitted(), [mode.value].flat());
      }

      await update(state, { value: Array.isArray(mode.value) ? [mode.other] : mode.other });
      assert.deepEqual([submitted(), state.calls], [[mode.other], []]);
    });

    if (name.includes('inline')) continue;

    test(`${name}: Ember’s select and fillIn reject, and name the helper that works`, async function (assert) {
      await setup(mode);
      await assert.rejects(select('[name=field]', mode.other), /selectOption/);
      await assert.rejects(fillIn('[name=field]', mode.other), /selectOption/);

      // A script's own events are let through.
      find('[name=field]').value = mode.other;
      await triggerEvent('[name=field]', 'change');
      assert.deepEqual(submitted(), [mode.value].flat());
    });
  }

  test('a form library can focus XDropdownSelect by its name', async function (assert) {
    await setup(NAMED.XDropdownSelect);
    find('form').elements.field.focus();
    await settled();
    assert.dom('[role=combobox]').isFocused();
  });

  test('selectOption goes straight to the last of 2,000', async function (assert) {
    const state = createState();
    const options = Array.from({ length: 2000 }, (_, i) => `Item ${i}`);
    let rendered = 0;
    const count = modifier(() => void rendered++);
    await render(
      <template>
        <XDropdownSelect @options={{options}} @onChange={{state.save}}>
          <:option as |item|><span {{count}}>{{item}}</span></:option>
        </XDropdownSelect>
      </template>,
    );
    for (const choice of ['Item 1999', /m 1000$/, { index: 500 }]) {
      await selectOption('button', choice);
    }
    assert.deepEqual(state.calls, ['Item 1999', 'Item 1000', 'Item 500']);
    assert.true(rendered < 300, `${rendered} rows were rendered`);
  });

  test('selectOption replaces a multiple value whose items only <:option> names', async function (assert) {
    const options = Array.from({ length: 300 }, (_, id) => ({ id, code: `c${id}` }));
    const state = createState({ value: [options[0], options[150]] });
    await render(
      <template>
        <XDropdownSelect
          @options={{options}}
          @multiple={{true}}
          @value={{state.value}}
          @onChange={{state.save}}
        >
          <:option as |item|>{{item.code}}</:option>
        </XDropdownSelect>
      </template>,
    );
    await selectOption('button', 'c299', 'c1');
    assert.deepEqual(state.value, [options[299], options[1]]);
  });

  for (const [name, Control] of Object.entries({ XSelect, XDropdownSelect })) {
    test(`${name}: listedLabels gives labels without their icons, which selectOption takes`, async function (assert) {
      const state = createState();
      await render(
        <template>
          <Control @options={{TREES}} @onChange={{state.save}} id="tree">
            <:option as |tree|><i aria-hidden="true">♣</i> <b>{{tree}}</b> tree</:option>
          </Control>
        </template>,
      );
      // WebKit would open its native list, which takes the keys of later tests.
      if (Control !== XSelect) await click('#tree');
      assert.deepEqual(listedLabels('#tree'), ['ash tree', 'oak tree', 'yew tree']);
      await selectOption('#tree', listedLabels('#tree')[2]);
      assert.deepEqual(state.calls, ['yew']);
    });
  }

  test('the text of a control does not change by itself', async function (assert) {
    await render(
      <template>
        <p><XDropdownSelect
            @options={{TREES}}
            @defaultValue="oak"
            @allowEmpty={{true}}
            @placeholder="None"
          /></p>
      </template>,
    );
    await clearSelection('p');
    assert.dom('p').hasText('None');
    // For Orca with Firefox, the button's text comes first.
    assert.true(String(await announced()).endsWith('Cleared oak'));
    assert.dom('p').hasText('None');
  });

  test('chips that are busy saving speak from outside, and leave no region behind', async function (assert) {
    const state = createState({ isShown: true });
    const save = deferred();
    const onChange = () => save.promise;
    await render(
      <template>
        {{#if state.isShown}}
          <XChipSelect
            @dropdown={{true}}
            @options={{TREES}}
            @value={{array "oak"}}
            @onChange={{onChange}}
          />
        {{/if}}
      </template>,
    );
    assert.dom('[aria-live]').doesNotExist();
    find('.x-chip__remove').click();
    await tick();
    await passTime(300);
    assert.dom('.x-chip-select').hasAria('busy', 'true');
    assert.dom('[aria-live]').hasText('Removed oak');
    assert.dom('[aria-busy] [aria-live]').doesNotExist();

    save.resolve();
    await update(state, { isShown: false });
    assert.dom('[aria-live]').doesNotExist();
  });

  test('the live region has the language that is around the control now', async function (assert) {
    const state = createState({ lang: 'en' });
    await render(
      <template>
        <p lang={{state.lang}}><XDropdownSelect @options={{TREES}} /></p>
      </template>,
    );
    for (const [lang, tree] of [
      ['en', 'yew'],
      ['de', 'oak'],
      [undefined, 'yew'],
    ]) {
      await update(state, { lang });
      await selectOption('p', tree);
      assert.deepEqual(await announced(), [`${tree} selected`]);
      assert.strictEqual(
        find('[aria-live]').closest('[lang]')?.lang,
        find('p').closest('[lang]')?.lang,
      );
    }
  });

  test('among custom elements, the live region joins neither the control nor its label', async function (assert) {
    await render(
      <template>
        <app-item><label id="outer">Tree <XDropdownSelect @options={{TREES}} /></label></app-item>
        <label id="inner">Tree <app-item><XDropdownSelect @options={{TREES}} /></app-item></label>
        <app-item id="bare"><XDropdownSelect @options={{TREES}} aria-label="Tree" /></app-item>
      </template>,
    );
    for (const place of ['#outer', '#inner', '#bare']) {
      await selectOption(place, 'yew');
      await passTime(300);
      assert.dom(`${place} button`).hasAria('label', 'Tree');
      assert.dom('label [aria-live], .x-dropdown-select [aria-live]').doesNotExist();
    }
    assert.dom('[aria-live]').exists({ count: 3 });
  });

  test('in a custom element’s modal dialog, the live region takes the control’s slot', async function (assert) {
    await render(
      <template>
        <app-modal><p slot="body"><XDropdownSelect @options={{TREES}} /></p></app-modal>
      </template>,
    );
    const root = find('app-modal').attachShadow({ mode: 'closed' });
    root.innerHTML = '<dialog><slot name="body"></slot></dialog>';
    root.firstChild.showModal();
    await selectOption('p', 'yew');
    assert.deepEqual(await announced(), ['yew selected']);
    assert.true(find('[aria-live]').getClientRects().length > 0, 'it is rendered');
    assert.dom('app-modal [aria-live]').exists();
  });

  test('in a modal dialog, the live region is inside it', async function (assert) {
    await render(
      <template>
        <dialog><p><XDropdownSelect @options={{TREES}} /></p></dialog>
      </template>,
    );
    find('dialog').showModal();
    await selectOption('p', 'yew');
    assert.deepEqual(await announced(), ['yew selected']);
    assert.dom('dialog > [aria-live]').exists();
  });
});
