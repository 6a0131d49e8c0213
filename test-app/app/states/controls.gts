import { isTesting } from '@ember/debug';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelectField,
  XTimeSelect,
  type XSelectFieldSignature,
} from 'ember-native-select';

import lookFocused from './look-focused.ts';
import PopupPicture, { type PictureRow } from './popup-picture.gts';
import { FRUITS, type State } from './states.ts';

import type { Look } from '../frameworks/form.gts';
import type { TOC } from '@ember/component/template-only';

const ROWS: PictureRow[] = [
  { label: 'Apple' },
  { label: 'Apricot', isActive: true },
  { label: 'Cherry', isChosen: true },
  { label: 'Peach', isDisabled: true },
];
const UNCHOSEN_ROWS = ROWS.filter(({ isChosen }) => !isChosen);
const TIMES: PictureRow[] = [
  { label: '9:00 AM' },
  { label: '9:30 AM', isActive: true, isChosen: true },
  { label: '10:00 AM' },
];

const NEVER = new Promise<never>(() => {});

/** A value that never comes, except in a test, which would wait for it. */
const pending = () => (isTesting() ? undefined : NEVER);

const fruitOf = (state: State) => (state.isLoading ? pending() : state.fruit);
const choiceOf = (state: State) => (state.isMultiple ? state.fruits : fruitOf(state));
const fruitsOf = (state: State) => (state.isLoading ? pending() : state.fruits);
const timeOf = (state: State) => (state.isLoading ? pending() : state.time);
const placeholderOf = (state: State, text: string) => (state.isLoading ? 'Loading…' : text);
const isOpen = (state: State) => state.picture === 'open';

interface CellSignature {
  Args: { name: string; state: State; look?: Look };
  Blocks: { default: XSelectFieldSignature['Blocks']['default']; popup: [] };
}

const Cell: TOC<CellSignature> = <template>
  <div class="state__cell" data-control={{@name}} {{(if @state.picture lookFocused)}}>
    <XSelectField @label={{@name}} @errors={{@state.error}} @classes={{@look.field}} as |f|>
      {{yield f}}
    </XSelectField>
    {{#if (isOpen @state)}}{{yield to="popup"}}{{/if}}
  </div>
</template>;

/** Every control, in one state. */
const Controls: TOC<{ Args: { state: State; look?: Look } }> = <template>
  {{#unless (isOpen @state)}}<Cell
      @name="XSelect"
      @state={{@state}}
      @look={{@look}}
      as |f|
    ><f.Select
        @multiple={{@state.isMultiple}}
        @defaultValue={{choiceOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Choose"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        class={{@look.select}}
      /></Cell>
  {{/unless}}
  <Cell @name="XDropdownSelect" @state={{@state}} @look={{@look}}>
    <:default as |f|><XDropdownSelect
        @field={{f}}
        @multiple={{@state.isMultiple}}
        @defaultValue={{choiceOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Choose"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        @allowEmpty={{true}}
        @classes={{@look.button}}
      /></:default>
    <:popup><PopupPicture
        @root="x-dropdown-select"
        @classes={{@look.button}}
        @heading="Orchard"
        @rows={{ROWS}}
      /></:popup>
  </Cell>
  <Cell @name="Picker" @state={{@state}} @look={{@look}}>
    <:default as |f|><XDropdownSelect
        @field={{f}}
        @searchable={{true}}
        @multiple={{true}}
        @defaultValue={{fruitsOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Choose"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        @classes={{@look.button}}
      /></:default>
    <:popup><PopupPicture
        @root="x-dropdown-select"
        @classes={{@look.button}}
        @rows={{ROWS}}
        @hasSearchBox={{true}}
        @isMultiple={{true}}
      /></:popup>
  </Cell>
  <Cell @name="XFilterSelect" @state={{@state}} @look={{@look}}>
    <:default as |f|><XFilterSelect
        @field={{f}}
        @dropdown={{true}}
        @multiple={{@state.isMultiple}}
        @defaultValue={{choiceOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Choose"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        @allowEmpty={{true}}
        @classes={{@look.dropdown}}
      /></:default>
    <:popup><PopupPicture
        @root="x-filter-select"
        @classes={{@look.dropdown}}
        @heading="Orchard"
        @rows={{ROWS}}
      /></:popup>
  </Cell>
  <Cell @name="XChipSelect" @state={{@state}} @look={{@look}}>
    <:default as |f|><XChipSelect
        @field={{f}}
        @dropdown={{true}}
        @defaultValue={{fruitsOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Choose"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        @classes={{@look.chipDropdown}}
      /></:default>
    <:popup><PopupPicture
        @root="x-chip-select"
        @classes={{@look.chipDropdown}}
        @heading="Orchard"
        @rows={{UNCHOSEN_ROWS}}
      /></:popup>
  </Cell>
  {{#unless @state.isMultiple}}<Cell @name="XTimeSelect" @state={{@state}} @look={{@look}}>
      <:default as |f|><XTimeSelect
          @field={{f}}
          @dropdown={{true}}
          @defaultValue={{timeOf @state}}
          @minuteStep={{30}}
          @placeholder={{placeholderOf @state "Choose"}}
          @disabled={{@state.isDisabled}}
          @readonly={{@state.isReadonly}}
          @classes={{@look.timeDropdown}}
        /></:default>
      <:popup><PopupPicture
          @root="x-time-select"
          @classes={{@look.timeDropdown}}
          @rows={{TIMES}}
        /></:popup>
    </Cell>
  {{/unless}}
  {{#unless (isOpen @state)}}{{#unless @state.isMultiple}}<Cell
        @name="XSelect, rich"
        @state={{@state}}
        @look={{@look}}
        as |f|
      ><f.Select
          @rich={{true}}
          @defaultValue={{fruitOf @state}}
          @options={{FRUITS}}
          @placeholder={{placeholderOf @state "Choose"}}
          @disabled={{@state.isDisabled}}
          @readonly={{@state.isReadonly}}
          class={{@look.select}}
        /></Cell>
    {{/unless}}
    <Cell @name="XFilterSelect, inline" @state={{@state}} @look={{@look}} as |f|><XFilterSelect
        @field={{f}}
        @size={{4}}
        @multiple={{@state.isMultiple}}
        @defaultValue={{choiceOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Search"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        @classes={{@look.filter}}
      /></Cell>
    <Cell @name="XChipSelect, inline" @state={{@state}} @look={{@look}} as |f|><XChipSelect
        @field={{f}}
        @defaultValue={{fruitsOf @state}}
        @options={{FRUITS}}
        @placeholder={{placeholderOf @state "Choose"}}
        @disabled={{@state.isDisabled}}
        @readonly={{@state.isReadonly}}
        @classes={{@look.chips}}
      /></Cell>
    {{#unless @state.isMultiple}}<Cell
        @name="XTimeSelect, inline"
        @state={{@state}}
        @look={{@look}}
        as |f|
      ><XTimeSelect
          @field={{f}}
          @defaultValue={{timeOf @state}}
          @minuteStep={{30}}
          @disabled={{@state.isDisabled}}
          @readonly={{@state.isReadonly}}
          @classes={{@look.time}}
        /></Cell>
    {{/unless}}{{/unless}}
</template>;

export default Controls;
