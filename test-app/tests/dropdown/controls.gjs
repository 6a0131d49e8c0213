// Every dropdown, over the same few rows, for tests that hold for all of them.
import { find, findAll } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';

import { FRUITS, pageState } from './page.gjs';

const listing = (Control, searchable) => <template>
  <Control
    @dropdown={{true}}
    @searchable={{searchable}}
    @options={{@state.options}}
    @value={{@state.value}}
    @onChange={{@state.save}}
    @onToggle={{@state.onToggle}}
    @selectOnTab={{@state.selectOnTab}}
    @side={{@state.side}}
    @multiple={{@state.multiple}}
    @allowEmpty={{@state.allowEmpty}}
    @disabled={{@state.disabled}}
    @readonly={{@state.readonly}}
    aria-label="Fruit"
    ...attributes
  />
</template>;

const nameOf = (fruit) => fruit.name ?? fruit;

const Block = <template>
  <XDropdownSelect
    @value={{@state.value}}
    @onChange={{@state.save}}
    @onToggle={{@state.onToggle}}
    @selectOnTab={{@state.selectOnTab}}
    @side={{@state.side}}
    @multiple={{@state.multiple}}
    @allowEmpty={{@state.allowEmpty}}
    @disabled={{@state.disabled}}
    @readonly={{@state.readonly}}
    aria-label="Fruit"
    ...attributes
    as |xs|
  >
    {{#each @state.options as |fruit|}}
      <xs.Option @value={{fruit}} @disabled={{fruit.disabled}}><i aria-hidden="true"></i>{{nameOf
          fruit
        }}</xs.Option>
    {{/each}}
  </XDropdownSelect>
</template>;

const Time = <template>
  <XTimeSelect
    @dropdown={{true}}
    @min="09:00"
    @max="09:20"
    @locale="en-GB"
    @value={{@state.value}}
    @onChange={{@state.save}}
    @onToggle={{@state.onToggle}}
    @selectOnTab={{@state.selectOnTab}}
    @side={{@state.side}}
    @disabled={{@state.disabled}}
    @readonly={{@state.readonly}}
    aria-label="Start"
    ...attributes
  />
</template>;

export const CONTROLS = {
  XFilterSelect: listing(XFilterSelect),
  XChipSelect: listing(XChipSelect),
  XTimeSelect: Time,
  XDropdownSelect: listing(XDropdownSelect),
  'XDropdownSelect, block': Block,
  'XDropdownSelect, searchable': listing(XDropdownSelect, true),
};

export function controlState(initial) {
  const state = pageState({ options: FRUITS, value: null, ...initial });
  state.onToggle = (isOpen) => state.toggles.push(isOpen);
  return state;
}

export const control = () => find('[role=combobox]');
/** What has the focus while the popup is open. */
export const combobox = () => find('.x-dropdown .x-dropdown__search') ?? control();
export const box = () => find('.x-chip-select__box') ?? control();
export const rowAt = (index) => findAll('.x-dropdown__row')[index];
