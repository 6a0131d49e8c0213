import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { NativeSelect } from '@frontile/forms/components/native-select';
import { XFilterSelect, XSelect } from 'ember-native-select';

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

const keyOf = (row?: Row) => String(row?.id);
const keysOf = (rows: Row[]) => rows.map(keyOf);
const firstKey = (rows: Row[]) => keyOf(rows[0]);
const chooseKeys = (state: State) => (keys: string | string[] | null) => {
  const chosen = new Set([keys].flat());
  state.chosen = state.rows.filter((row) => chosen.has(keyOf(row)));
};

const Frontile: Contender = <template>
  {{#if @state.multiple}}
    <NativeSelect
      @selectionMode="multiple"
      @items={{@state.rows}}
      @selectedKeys={{keysOf @state.chosen}}
      @onSelectionChange={{chooseKeys @state}}
    />
  {{else}}
    <NativeSelect
      @items={{@state.rows}}
      @selectedKey={{firstKey @state.chosen}}
      @onSelectionChange={{chooseKeys @state}}
    />
  {{/if}}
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

export const CONTENDERS: Record<string, Contender> = {
  'hand-written': HandWritten,
  contextual: Contextual,
  Frontile,
  blockless: Blockless,
  block: Block,
};
