// Inputs that break what the code for moving over takes for granted.
import { array, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import {
  createOption,
  listedLabels,
  openDropdown,
  searchFor,
  selectedLabels,
  toggleOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { setupStyledWindow } from '../dropdown/page.gjs';
import {
  createState,
  deferred,
  key,
  PEOPLE,
  reset,
  startKey,
  startTyping,
  submitted,
  tick,
  update,
  warningsDuring,
} from '../helpers/index.js';
import { clickOn, doubleClickOn, hold, press, realTest, write } from '../helpers/user.js';

const never = () => false;
const notA = (value) => value !== 'a';

module('moving over: assumptions', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  test('@blocks may be null, frozen, or come from a wrapper two deep', async function (assert) {
    const frozen = Object.freeze({ selected: false });
    const Inner = <template>
      <XDropdownSelect @options="a" @value="a" @blocks={{@blocks}}><:selected>{{yield
            to="selected"
          }}</:selected></XDropdownSelect>
    </template>;
    const Outer = <template>
      <Inner @blocks={{hash selected=(has-block "selected")}}><:selected>{{yield
            to="selected"
          }}</:selected></Inner>
    </template>;
    await render(
      <template>
        <Inner @blocks={{null}}><:selected>own</:selected></Inner>
        <Inner @blocks={{frozen}}><:selected>own</:selected></Inner>
        <Outer />
        <Outer><:selected>own</:selected></Outer>
      </template>,
    );
    assert.deepEqual(
      findAll('button').map(({ textContent }) => textContent),
      ['own', 'a', 'a', 'own'],
    );
  });

  test('a lazy XSelect whose blocks are all off stays lazy', async function (assert) {
    await render(
      <template>
        <XSelect
          @lazy={{true}}
          @options="a b c"
          @value="b"
          @blocks={{hash default=false option=false}}
        ><:default>a</:default><:option>b</:option></XSelect>
      </template>,
    );
    assert.dom('option').exists({ count: 1 });
  });

  test('an empty footer hides though its class forces a display', async function (assert) {
    await render(
      <template>
        {{! template-lint-disable no-forbidden-elements }}
        <style>
          .forced {
            display: flex !important;
          }
        </style>
        <XDropdownSelect @options="a" @classes={{hash footer="forced"}} id="it"><:footer
          >{{null}}</:footer></XDropdownSelect>
      </template>,
    );
    await openDropdown('#it');
    assert.dom('.forced').isNotVisible();
  });

  test('@onQuery may load a promise of options at each key', async function (assert) {
    const state = createState({ options: [], value: null });
    const load = (text) => (state.options = Promise.resolve(text ? [`${text}1`] : []));
    await render(
      <template>
        <XDropdownSelect
          @searchable={{true}}
          @options={{state.options}}
          @onQuery={{load}}
          @value={{state.value}}
          @showUnlisted={{true}}
          @onChange={{state.save}}
          id="it"
        />
      </template>,
    );
    await searchFor('#it', 'a');
    await searchFor('#it', 'b');
    await key('Enter');
    assert.deepEqual([state.calls, selectedLabels('#it')], [['b1'], ['b1']]);
  });

  test('an id in the value may be text where the option has a number, and there twice', async function (assert) {
    const state = createState({ value: ['1', 2, 2] });
    const canRemove = (id) => id !== '1';
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @keepChosen={{true}}
          @options={{PEOPLE}}
          @optionValue="id"
          @canRemove={{canRemove}}
          @value={{state.value}}
          @onChange={{state.save}}
          id="it"
        />
      </template>,
    );
    await assert.rejects(toggleOption('#it', 'Ada'), /is disabled/);
    await toggleOption('#it', 'Bob');
    assert.deepEqual(state.calls, [['1']]);
  });

  test('a reset is not the user removing, and brings back what cannot be removed', async function (assert) {
    await render(
      <template>
        <form><XChipSelect
            @keepChosen={{true}}
            @options="a b"
            @canRemove={{never}}
            @defaultValue={{array "a"}}
            @name="field"
            id="it"
          /></form>
      </template>,
    );
    await toggleOption('#it', 'b');
    await assert.rejects(toggleOption('#it', 'b'), /is disabled/);
    assert.deepEqual(submitted(), ['a', 'b']);
    await reset();
    assert.deepEqual(
      [submitted(), [...find('select').selectedOptions].map(({ text }) => text)],
      [['a'], ['a']],
    );
  });

  realTest(
    'Delete held on the last button does not reach the chip behind it',
    async function (assert) {
      const state = createState({ value: ['b', 'a'] });
      await render(
        <template>
          <XChipSelect
            @dropdown={{true}}
            @canRemove={{notA}}
            @value={{state.value}}
            @onChange={{state.save}}
            id="it"
          />
        </template>,
      );
      find('.x-chip__remove').focus();
      await hold('Delete');
      await press('Shift+Tab', 'Enter', 'Delete');
      await settled();
      assert.deepEqual([state.calls, selectedLabels('#it')], [[['a']], ['a']]);
    },
  );

  realTest('a double click on a kept row, under a query, is one change', async function (assert) {
    const state = createState({ value: [] });
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @keepChosen={{true}}
          @options="ash elm oak"
          @value={{state.value}}
          @onChange={{state.save}}
          id="it"
        />
      </template>,
    );
    await clickOn('#it');
    await write('oa');
    await doubleClickOn('.x-dropdown__row');
    assert.deepEqual(state.calls, [['oak']]);
  });

  test('a kept row follows a save that is slow, and then fails', async function (assert) {
    const save = deferred();
    const state = createState({ value: ['a'] });
    const onChange = () => save.promise;
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @keepChosen={{true}}
          @options="a b"
          @value={{state.value}}
          @onChange={{onChange}}
          @onError={{state.refuse}}
          id="it"
        />
      </template>,
    );
    const ticks = () => findAll('.x-dropdown__row').map((row) => row.ariaChecked);
    await toggleOption('#it', 'a');
    assert.deepEqual(ticks(), ['false', 'false']);
    save.reject(new Error('No'));
    await tick();
    assert.deepEqual([ticks(), selectedLabels('#it')], [['true', 'false'], ['a']]);
  });

  test('the form hears of a toggle in the inline list once under its name, and is never behind', async function (assert) {
    const state = createState();
    const note = ({ target, currentTarget }) =>
      state.calls.push([target.name, new FormData(currentTarget).getAll('field')]);
    await render(
      <template>
        {{! template-lint-disable no-invalid-interactive }}
        <form {{on "change" note}}><XChipSelect
            @keepChosen={{true}}
            @options="a b"
            @name="field"
            id="it"
          /></form>
      </template>,
    );
    await toggleOption('#it', 'b');
    await toggleOption('#it', 'b');
    assert.deepEqual(
      state.calls.filter(([name]) => name),
      [
        ['field', ['b']],
        ['field', []],
      ],
    );
    assert.deepEqual([...new Set(state.calls.map(([, values]) => String(values)))], ['b', '']);
  });

  test('@onCreate may store the value and then fail, and take it back', async function (assert) {
    const state = createState({ value: [] });
    async function create(text) {
      state.value = [text];
      await Promise.resolve();
      state.value = [];
      throw new Error('No');
    }
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @options="a"
          @value={{state.value}}
          @onChange={{state.save}}
          @onCreate={{create}}
          @onError={{never}}
          id="it"
        />
      </template>,
    );
    await createOption('#it', 'new');
    assert.deepEqual([state.calls, selectedLabels('#it')], [[], []]);
    assert.dom().includesText('Could not add new');
  });

  test('@onCreate may store the value as the last that @max allows', async function (assert) {
    const state = createState({ value: [] });
    const create = (text) => void (state.value = [...state.value, text]);
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @options="a"
          @max={{1}}
          @value={{state.value}}
          @onCreate={{create}}
          id="it"
        />
      </template>,
    );
    await createOption('#it', 'new');
    assert.deepEqual([selectedLabels('#it'), find('#it').value], [['new'], '']);
  });

  test('no row is warned of while an inline list is narrowed key by key', async function (assert) {
    const warnings = await warningsDuring(async () => {
      await render(
        <template>
          <XFilterSelect @options={{PEOPLE}} id="it"><:option as |one|><b
              >{{one.name}}</b></:option></XFilterSelect>
        </template>,
      );
      for (const text of ['c', 'b', '', 'a']) {
        startTyping(text);
        startKey('Enter');
        await Promise.resolve();
      }
      await settled();
    });
    assert.deepEqual([warnings, listedLabels('#it')], [[], ['Ada']]);
  });

  test('an unlisted object whose getters throw, in a control that goes at once', async function (assert) {
    const value = {
      get id() {
        throw new Error('Unloaded');
      },
      name: 'Zed',
    };
    const state = createState({ isShown: true, value: null });
    await render(
      <template>
        {{#if state.isShown}}<XDropdownSelect
            @options={{PEOPLE}}
            @value={{state.value}}
            id="it"
          />{{/if}}
      </template>,
    );
    const warnings = await warningsDuring(async () => {
      await update(state, { value });
      await update(state, { value: { ...PEOPLE[0] }, isShown: false });
    });
    assert.deepEqual(warnings, []);
  });
});
