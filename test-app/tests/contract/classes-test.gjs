import { click, findAll, render } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, update } from '../helpers/index.js';

const PARTS =
  'root label required control clear description errors input body list actions status dropdown group row selected box chips chip remove adder selects hour minute error button face'.split(
    ' ',
  );
const classes = Object.fromEntries(PARTS.map((part) => [part, `my-${part}`]));
const options = [{ label: 'Letters', options: ['a', 'b'] }];
const inputClass = (input) => ({ input });
const one = ['a'];

/** Each part that lacks the class of its key. */
const unstyled = () =>
  findAll('[class*="x-"]')
    .filter(
      (element) =>
        !element.matches('.x-option, .x-dropdown__status, .x-chip-select .x-filter-select'),
    )
    .flatMap((element) => {
      const own = [...element.classList].findLast((name) => name.startsWith('x-'));
      const key =
        own.split('__')[1] ??
        { 'x-chip': 'chip', 'x-dropdown': 'dropdown', 'x-select': 'list' }[own] ??
        'root';
      return element.classList.contains(`my-${key}`) ? [] : own;
    });

module('@classes', function (hooks) {
  setupRenderingTest(hooks);

  for (const dropdown of [false, true]) {
    test(`reaches every part (dropdown: ${dropdown})`, async function (assert) {
      const clear = () => {};
      await render(
        <template>
          <XSelectField
            @classes={{classes}}
            @label="A"
            @description="B"
            @required={{true}}
            @onClear={{clear}}
          >
            <XFilterSelect
              @classes={{classes}}
              @dropdown={{dropdown}}
              @options={{options}}
              @value="a"
              @allowEmpty={{true}}
            >
              <:selected>A</:selected><:actions>A</:actions><:rowActions>A</:rowActions>
            </XFilterSelect>
          </XSelectField>
          <XChipSelect
            @classes={{classes}}
            @dropdown={{dropdown}}
            @options={{options}}
            @value={{one}}
            @onCreate={{clear}}
          />
          <XChipSelect @classes={{classes}} @options={{options}} @filterable={{true}} />
          <XDropdownSelect
            @classes={{classes}}
            @options={{options}}
            @value="a"
            @allowEmpty={{true}}
          />
          <XDropdownSelect @classes={{classes}} as |xs|><xs.Group @label="All"><xs.Option
                @value="a"
              /></xs.Group></XDropdownSelect>
          <XTimeSelect @classes={{classes}} @dropdown={{dropdown}} @editable={{true}} />
        </template>,
      );
      assert.deepEqual(unstyled(), []);
      for (const input of findAll('[role=combobox]')) {
        await click(input);
        assert.deepEqual([findAll('.my-row').length > 0, unstyled()], [true, []]);
      }
    });
  }

  test('follows changes, and false is none', async function (assert) {
    const state = createState({ name: 'is-invalid' });
    await render(
      <template><XFilterSelect @classes={{inputClass state.name}} class="own" /></template>,
    );
    assert.dom('input').hasClass('is-invalid').hasClass('own').hasClass('x-filter-select__input');
    await update(state, { name: false });
    assert.dom('input').doesNotHaveClass('is-invalid').doesNotHaveClass('false');
  });
});
