import { render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState } from '../helpers/index.js';
import { stepCountFor } from '../helpers/random.js';
import { settings } from './app.js';
import { chipsModel } from './chips.js';
import { dropdownSelectModel } from './dropdown-select.js';
import { filterModel } from './filter.js';
import { pickerModel } from './picker.js';
import { runModel } from './run.js';
import { timeModel } from './time.js';

const Block = <template>
  <XDropdownSelect
    @value={{@value}}
    @defaultValue={{@defaultValue}}
    @onChange={{@onChange}}
    @onError={{@onError}}
    @multiple={{@multiple}}
    @allowEmpty={{true}}
    @name={{@name}}
    as |xs|
  >
    {{#each @options as |value|}}<xs.Option @value={{value}}><b>{{value}}</b></xs.Option>{{/each}}
  </XDropdownSelect>
</template>;

const Picker = <template>
  <XDropdownSelect
    @searchable={{true}}
    @options={{@options}}
    @value={{@value}}
    @defaultValue={{@defaultValue}}
    @onChange={{@onChange}}
    @onError={{@onError}}
    @onCreate={{@onCreate}}
    @multiple={{@multiple}}
    @allowEmpty={{true}}
    @name={{@name}}
  />
</template>;

const BlockPicker = <template>
  <XDropdownSelect
    @searchable={{true}}
    @value={{@value}}
    @defaultValue={{@defaultValue}}
    @onChange={{@onChange}}
    @onError={{@onError}}
    @onCreate={{@onCreate}}
    @multiple={{@multiple}}
    @allowEmpty={{true}}
    @name={{@name}}
    as |xs|
  >
    {{#each @options as |value|}}<xs.Option @value={{value}}><b>{{value}}</b></xs.Option>{{/each}}
  </XDropdownSelect>
</template>;

const MODES = {
  XDropdownSelect: [XDropdownSelect, dropdownSelectModel, {}],
  'XDropdownSelect, multiple': [XDropdownSelect, dropdownSelectModel, { multiple: true }],
  'XDropdownSelect, block': [Block, dropdownSelectModel, {}],
  'XDropdownSelect, multiple block': [Block, dropdownSelectModel, { multiple: true }],
  'the picker': [Picker, pickerModel, {}],
  'the multiple picker': [Picker, pickerModel, { multiple: true }],
  'the picker in block form': [BlockPicker, pickerModel, {}],
  'the multiple picker in block form': [BlockPicker, pickerModel, { multiple: true }],
  XFilterSelect: [XFilterSelect, filterModel, {}],
  'XFilterSelect, multiple': [XFilterSelect, filterModel, { multiple: true }],
  XChipSelect: [XChipSelect, chipsModel, {}],
  'XChipSelect, filterable': [XChipSelect, chipsModel, { filterable: true }],
  XTimeSelect: [XTimeSelect, timeModel, { editable: true }],
  'XFilterSelect, dropdown': [XFilterSelect, filterModel, { dropdown: true }],
  'XFilterSelect, multiple dropdown': [
    XFilterSelect,
    filterModel,
    { dropdown: true, multiple: true },
  ],
  'XChipSelect, dropdown': [XChipSelect, chipsModel, { dropdown: true }],
  'XTimeSelect, dropdown': [XTimeSelect, timeModel, { dropdown: true }],
};

for (const [name, [Control, model, args]] of Object.entries(MODES)) {
  module(`random: ${name} against a model`, function (hooks) {
    setupRenderingTest(hooks);

    test('the screen, the value and the form agree, and nothing is lost', async function (assert) {
      const page = createState({ states: [] });
      await render(
        <template>
          <form>
            {{#each page.states as |state|}}
              <Control
                @options={{state.options}}
                @value={{state.value}}
                @defaultValue={{state.defaultValue}}
                @onChange={{state.onChange}}
                @onError={{state.onError}}
                @onCreate={{state.onCreate}}
                @multiple={{state.multiple}}
                @filterable={{state.filterable}}
                @editable={{state.editable}}
                @dropdown={{state.dropdown}}
                @allowEmpty={{true}}
                @minuteStep={{30}}
                @locale="en-GB"
                @name="field"
              />
            {{/each}}
          </form>
        </template>,
      );

      function begin(chosen) {
        const world = model.begin(chosen, args);
        page.states = [world.app.state];
        return world;
      }
      await runModel(assert, { ...model, settings, begin, steps: stepCountFor(100, 400) });
      page.states = [];
    });
  });
}
