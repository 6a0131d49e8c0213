import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import PowerSelect from 'ember-power-select/components/power-select';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';
import type { Row, State } from './state.ts';

export type Contender = TOC<{ Args: { state: State } }>;

const eq = (row: Row, selection: State['selection']) =>
  row === selection || (selection instanceof Set && selection.has(row));

const HandWritten: Contender = <template>
  <select aria-label="Rows" multiple={{@state.multiple}} {{on "change" @state.onEvent}}>
    {{#each @state.rows as |row|}}
      <option value={{row.id}} selected={{eq row @state.selection}}>{{row.name}}</option>
    {{/each}}
  </select>
</template>;

const HandOption: TOC<{
  Element: HTMLOptionElement;
  Args: { value: Row; selection: State['selection'] };
  Blocks: { default: [] };
}> = <template>
  <option value={{@value.id}} selected={{eq @value @selection}} ...attributes>{{yield}}</option>
</template>;

const HandSelect: TOC<{
  Element: HTMLSelectElement;
  Args: { state: State };
  Blocks: { default: [{ Option: WithBoundArgs<typeof HandOption, 'selection'> }] };
}> = <template>
  <select multiple={{@state.multiple}} {{on "change" @state.onEvent}} ...attributes>
    {{yield (hash Option=(component HandOption selection=@state.selection))}}
  </select>
</template>;

const Contextual: Contender = <template>
  <HandSelect @state={{@state}} aria-label="Rows" as |hand|>
    {{#each @state.rows as |row|}}
      <hand.Option @value={{row}}>{{row.name}}</hand.Option>
    {{/each}}
  </HandSelect>
</template>;

const Blockless: Contender = <template>
  <XSelect
    @options={{@state.rows}}
    @value={{@state.value}}
    @multiple={{@state.multiple}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
  />
</template>;

const Block: Contender = <template>
  <XSelect
    @value={{@state.value}}
    @multiple={{@state.multiple}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
    as |xs|
  >
    {{#each @state.rows as |row|}}
      <xs.Option @value={{row}}>{{row.name}}</xs.Option>
    {{/each}}
  </XSelect>
</template>;

export const Filter: Contender = <template>
  <XFilterSelect @options={{@state.rows}} @onChange={{@state.onValue}} aria-label="Rows" />
</template>;

const Lazy: Contender = <template>
  <XSelect
    @lazy={{true}}
    @options={{@state.rows}}
    @value={{@state.value}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
  />
</template>;

const Dropdown: Contender = <template>
  <XFilterSelect
    @dropdown={{true}}
    @options={{@state.rows}}
    @value={{@state.value}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
  />
</template>;

const Button: Contender = <template>
  <XDropdownSelect
    @options={{@state.rows}}
    @value={{@state.value}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
  />
</template>;

const Picker: Contender = <template>
  <XDropdownSelect
    @searchable={{true}}
    @options={{@state.rows}}
    @value={{@state.value}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
  />
</template>;

const BlockButton: Contender = <template>
  <XDropdownSelect @value={{@state.value}} @onChange={{@state.onValue}} aria-label="Rows" as |xs|>
    {{#each @state.rows as |row|}}
      <xs.Option @value={{row}}>{{row.name}}</xs.Option>
    {{/each}}
  </XDropdownSelect>
</template>;

const MixedButton: Contender = <template>
  <XDropdownSelect
    @options={{@state.rows}}
    @value={{@state.value}}
    @onChange={{@state.onValue}}
    aria-label="Rows"
    as |xs|
  >
    <xs.Option @value={{null}}>None</xs.Option>
  </XDropdownSelect>
</template>;

const firstOf = (rows: Row[]) => rows[0];

const Power: Contender = <template>
  <PowerSelect
    @options={{@state.rows}}
    @selected={{firstOf @state.chosen}}
    @onChange={{@state.onValue}}
    @searchEnabled={{true}}
    @searchField="name"
    @ariaLabel="Rows"
    as |row|
  >{{row.name}}</PowerSelect>
</template>;

export const CONTENDERS: Record<string, Contender> = {
  'hand-written': HandWritten,
  contextual: Contextual,
  blockless: Blockless,
  block: Block,
  lazy: Lazy,
  dropdown: Dropdown,
  button: Button,
  picker: Picker,
  'block button': BlockButton,
  'mixed button': MixedButton,
  'ember-power-select': Power,
};
