import { click, find, render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { listedLabels, searchFor } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, key, reset, uncaughtDuring, update } from '../helpers/index.js';
import { clickOn, press, realTest, write } from '../helpers/user.js';

const typedInto = (Control, dropdown, filterable) => <template>
  <Control
    @dropdown={{dropdown}}
    @filterable={{filterable}}
    @searchable={{@searchable}}
    @options={{@state.options}}
    @onChange={{@state.onChange}}
    @onQuery={{@state.onQuery}}
    id="tree"
  />
</template>;

const Button = typedInto(XDropdownSelect);
const DROPDOWNS = {
  picker: <template><Button @state={{@state}} @searchable={{@state.isSearchable}} /></template>,
  filter: typedInto(XFilterSelect, true),
  chips: typedInto(XChipSelect, true),
};
const CONTROLS = {
  ...DROPDOWNS,
  'inline filter': typedInto(XFilterSelect),
  'inline chips': typedInto(XChipSelect, undefined, true),
};

async function setup(Control, initial) {
  const heard = [];
  const state = createState({
    options: ['ash', 'oak'],
    isSearchable: true,
    isShown: true,
    heard,
    onQuery: (text) => heard.push(text),
    onChange: (value) => heard.push([value].flat()),
    ...initial,
  });
  await render(
    <template>
      <form>{{#if state.isShown}}<Control @state={{state}} />{{/if}}</form>
    </template>,
  );
  return state;
}

module('@onQuery', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries(CONTROLS)) {
    realTest(`${name}: hears each new query once, trimmed`, async function (assert) {
      const { heard } = await setup(Control);
      await clickOn('#tree');
      await write('oa ');
      await press('ArrowLeft', 'End', 'Backspace', 'Backspace', 'Backspace');
      assert.deepEqual(heard, ['o', 'oa', 'o', '']);
    });

    test(`${name}: a reset ends the query`, async function (assert) {
      const { heard } = await setup(Control);
      await searchFor('#tree', 'o');
      await reset();
      assert.deepEqual(heard, ['o', '']);
    });
  }

  for (const [name, Control] of Object.entries(DROPDOWNS)) {
    realTest(`${name}: a pick is reported before the end of its query`, async function (assert) {
      const { heard } = await setup(Control);
      await clickOn('#tree');
      await write('o');
      await press('Enter');
      await settled();
      assert.deepEqual(heard, ['o', ['oak'], '']);
    });

    test(`${name}: options that follow the query are whole again after Escape`, async function (assert) {
      const state = await setup(Control);
      state.onQuery = (text) => (state.options = text ? [`${text} tree`] : ['ash', 'oak']);
      await searchFor('#tree', 'palm');
      assert.deepEqual(listedLabels('#tree'), ['palm tree']);
      await key('Escape');
      await click('#tree');
      assert.deepEqual(listedLabels('#tree'), ['ash', 'oak']);
    });

    test(`${name}: a control that its pick removes says no more`, async function (assert) {
      const state = await setup(Control);
      state.onChange = () => (state.isShown = false);
      await searchFor('#tree', 'o');
      await key('Enter');
      assert.deepEqual([state.heard, find('#tree')], [['o'], null]);
    });

    test(`${name}: a handler that throws does not stop the search`, async function (assert) {
      const error = new Error('No');
      await setup(Control, {
        onQuery() {
          throw error;
        },
      });
      assert.deepEqual(await uncaughtDuring(() => searchFor('#tree', 'o')), [error]);
      assert.deepEqual([error.argument, listedLabels('#tree')], ['@onQuery', ['oak']]);
    });
  }

  test('picker: the query ends with @searchable', async function (assert) {
    const state = await setup(DROPDOWNS.picker);
    await searchFor('#tree', 'o');
    await update(state, { isSearchable: false });
    assert.deepEqual(state.heard, ['o', '']);
  });
});
