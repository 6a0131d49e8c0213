// The helpers that take one step of a user's, and leave the rest as it is.
import { array } from '@ember/helper';
import { render } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XTimeSelect,
} from 'ember-native-select';
import {
  createOption,
  listedLabels,
  openDropdown,
  selectedLabels,
  selectOption,
  toggleOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { control, CONTROLS, controlState } from '../dropdown/controls.gjs';
import { isOpen } from '../dropdown/page.gjs';
import { createState, update } from '../helpers/index.js';

const TREES = ['ash', 'elm', ...Array.from({ length: 600 }, (_, i) => `oak ${i}`), 'yew'];

const of = (Control, own = {}) => <template>
  <Control
    @dropdown={{own.dropdown}}
    @searchable={{own.searchable}}
    @filterable={{own.filterable}}
    @keepChosen={{own.keepChosen}}
    @multiple={{own.multiple}}
    @createPosition={{own.createPosition}}
    @options={{TREES}}
    @value={{@state.value}}
    @onChange={{@state.save}}
    @onCreate={{@state.onCreate}}
    id="tree"
  />
</template>;

async function setup(Control, initial) {
  const state = createState(initial);
  await render(<template><Control @state={{state}} /></template>);
  return state;
}

module('test support: openDropdown', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries(CONTROLS)) {
    test(`${name}: opens once, and rejects while disabled`, async function (assert) {
      const state = controlState();
      await render(<template><Control @state={{state}} /></template>);
      await openDropdown(control());
      await openDropdown(control());
      assert.deepEqual([state.toggles, listedLabels(control()).length], [[true], 5]);

      await update(state, { disabled: true });
      await assert.rejects(openDropdown(control()), /openDropdown: the control is disabled/);
    });
  }

  test('rejects a control without a popup', async function (assert) {
    await render(<template><XSelect id="one" /><XFilterSelect id="other" /></template>);
    await assert.rejects(
      openDropdown('#one'),
      /openDropdown: the target is no control with a popup/,
    );
    await assert.rejects(openDropdown('#other'), /no control with a popup/);
  });
});

module('test support: toggleOption', function (hooks) {
  setupRenderingTest(hooks);

  const multiple = true;
  for (const [name, [Control, hasPopup]] of Object.entries({
    XSelect: [of(XSelect, { multiple }), false],
    XDropdownSelect: [of(XDropdownSelect, { multiple }), true],
    picker: [of(XDropdownSelect, { multiple, searchable: true }), true],
    'dropdown filter': [of(XFilterSelect, { multiple, dropdown: true }), true],
    'inline filter': [of(XFilterSelect, { multiple }), false],
    'dropdown chips': [of(XChipSelect, { keepChosen: true, dropdown: true }), true],
    'inline chips': [of(XChipSelect, { keepChosen: true }), false],
  })) {
    test(`${name}: turns one row on or off, and leaves the others`, async function (assert) {
      const state = await setup(Control, { value: ['ash'] });
      for (const choice of ['elm', 'yew', 'ash']) await toggleOption('#tree', choice);
      assert.deepEqual(state.calls, [
        ['ash', 'elm'],
        ['ash', 'elm', 'yew'],
        ['elm', 'yew'],
      ]);
      assert.strictEqual(isOpen(), hasPopup);
      await assert.rejects(
        toggleOption('#tree', 'palm'),
        /toggleOption: there is no option "palm"/,
      );
    });
  }

  test('in a single select it picks, and the popup closes', async function (assert) {
    const state = await setup(of(XDropdownSelect), { value: 'ash' });
    await toggleOption('#tree', { index: 1 });
    assert.deepEqual([state.calls, isOpen()], [['elm'], false]);
  });
});

module('test support: createOption', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries({
    picker: of(XDropdownSelect, { searchable: true }),
    'picker, with the row last': of(XDropdownSelect, { searchable: true, createPosition: 'last' }),
    'dropdown filter': of(XFilterSelect, { dropdown: true }),
    'inline filter': of(XFilterSelect),
    'dropdown chips': of(XChipSelect, { dropdown: true }),
    'filterable chips': of(XChipSelect, { filterable: true }),
    'inline chips': of(XChipSelect),
  })) {
    test(`${name}: creates, though the text is part of many labels`, async function (assert) {
      const state = await setup(Control, {
        value: null,
        onCreate: async (text) => text.toUpperCase(),
      });
      await createOption('#tree', 'oak');
      assert.deepEqual([state.calls.flat(), selectedLabels('#tree')], [['OAK'], ['OAK']]);
    });

    test(`${name}: rejects an option's label, and leaves a refusal to be seen`, async function (assert) {
      const state = await setup(Control, { value: null, onCreate: () => null });
      await assert.rejects(createOption('#tree', 'Elm'), /does not offer to add "Elm"/);
      await createOption('#tree', 'palm');
      assert.dom().includesText('Could not add palm');
      assert.deepEqual(state.calls, []);
    });
  }

  test('rejects without @onCreate, or without an input', async function (assert) {
    await setup(of(XDropdownSelect, { searchable: true }));
    await assert.rejects(createOption('#tree', 'palm'), /That needs @onCreate/);
    await setup(of(XChipSelect, { filterable: true }));
    await assert.rejects(createOption('#tree', 'palm'), /That needs @onCreate/);
    await setup(of(XSelect));
    await assert.rejects(
      createOption('#tree', 'palm'),
      /createOption: the target is no control with a text input/,
    );
  });

  test('takes text that ends with a separator', async function (assert) {
    const create = (text) => text;
    await render(
      <template><XChipSelect @onCreate={{create}} @separators={{array ","}} id="tree" /></template>,
    );
    await createOption('#tree', 'fir,');
    assert.deepEqual(selectedLabels('#tree'), ['fir']);
  });
});

module('test support: a time is named on the 24-hour clock', function (hooks) {
  setupRenderingTest(hooks);

  for (const locale of ['en-US', 'de', 'fi', 'ar-EG', 'ko', 'fr-CA']) {
    for (const dropdown of [true, false]) {
      test(`${locale}, ${dropdown ? 'dropdown' : 'inline'}`, async function (assert) {
        const state = createState();
        await render(
          <template>
            <XTimeSelect
              @dropdown={{dropdown}}
              @locale={{locale}}
              @onChange={{state.save}}
              id="time"
            />
          </template>,
        );
        const values = [];
        for (const time of ['14:30', '2:30', '00:05']) {
          await selectOption('#time', time);
          values.push(state.value);
        }
        assert.deepEqual(values, ['14:30', '02:30', '00:05']);
        await assert.rejects(selectOption('#time', '14:31'), /the time 14:31 is not offered/);
      });
    }
  }

  test('selectedLabels does not pass off chosen items with no label as none', async function (assert) {
    const users = [{ login: 'ada' }];
    await render(
      <template>
        <XDropdownSelect @multiple={{true}} @options={{users}}>
          <:option as |user|>{{user.login}}</:option>
        </XDropdownSelect>
      </template>,
    );
    assert.deepEqual(selectedLabels('button'), []);

    await toggleOption('button', 'ada');
    assert.throws(() => selectedLabels('button'), /have no label.*@optionLabel/);
  });
});
