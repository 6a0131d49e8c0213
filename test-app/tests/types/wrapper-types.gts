// Checked by the type checker, never run: the types for wrappers, and the manual's wrapper in use.
import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
  type XChipSelectArgs,
  type XChipSelectBlocks,
  type XDropdownSelectArgs,
  type XFilterSelectArgs,
  type XFilterSelectBlocks,
  type XSelectArgs,
  type XSelectBlocks,
  type XSelectFieldArgs,
  type XTimeSelectArgs,
} from 'ember-native-select';

import Select from '../../tmp/doc-examples/select.gts';
import {
  exactly,
  onPeople,
  onPerson,
  onString,
  pairs,
  people,
  person,
  type Person,
} from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';

/** Each passes on all that depends on the item. */
export class NativeWrapper<Item, Multiple extends boolean = false, Value = Item> extends Component<{
  Args: XSelectArgs<Item, Multiple, Value>;
  Blocks: XSelectBlocks<Item, Value>;
}> {
  <template>
    <XSelect
      @value={{@value}}
      @defaultValue={{@defaultValue}}
      @onChange={{@onChange}}
      @onError={{@onError}}
      @onBlur={{@onBlur}}
      @options={{@options}}
      @by={{@by}}
      @optionValue={{@optionValue}}
      @optionLabel={{@optionLabel}}
      @optionDisabled={{@optionDisabled}}
      @groupBy={{@groupBy}}
      @multiple={{@multiple}}
      @onFocusOut={{@onFocusOut}}
      @onClick={{@onClick}}
      @blocks={{@blocks}}
    >
      <:default as |xs|>{{yield xs}}</:default>
      <:option as |item index groupIndex|>{{yield item index groupIndex to="option"}}</:option>
    </XSelect>
  </template>
}

export class FilterWrapper<Item, Multiple extends boolean = false, Value = Item> extends Component<{
  Args: XFilterSelectArgs<Item, Multiple, Value>;
  Blocks: XFilterSelectBlocks<Item, Multiple, Value>;
}> {
  <template>
    <XFilterSelect
      @value={{@value}}
      @defaultValue={{@defaultValue}}
      @onChange={{@onChange}}
      @onError={{@onError}}
      @onBlur={{@onBlur}}
      @options={{@options}}
      @by={{@by}}
      @optionValue={{@optionValue}}
      @optionLabel={{@optionLabel}}
      @optionDisabled={{@optionDisabled}}
      @groupBy={{@groupBy}}
      @blocks={{@blocks}}
      @side={{@side}}
      @searchMore={{@searchMore}}
      @searchBy={{@searchBy}}
      @filter={{@filter}}
      @search={{@search}}
      @onQuery={{@onQuery}}
      @onCreate={{@onCreate}}
      @loadItems={{@loadItems}}
      @multiple={{@multiple}}
    >
      <:option as |item index groupIndex parts|>{{yield
          item
          index
          groupIndex
          parts
          to="option"
        }}</:option>
      <:empty as |query|>{{yield query to="empty"}}</:empty>
      <:group as |label|>{{yield label to="group"}}</:group>
      <:header as |popup|>{{yield popup to="header"}}</:header>
      <:footer as |popup|>{{yield popup to="footer"}}</:footer>
      <:rowActions as |item|>{{yield item to="rowActions"}}</:rowActions>
      <:selected as |value item|>{{yield value item to="selected"}}</:selected>
      <:actions as |value|>{{yield value to="actions"}}</:actions>
    </XFilterSelect>
  </template>
}

export class ChipsWrapper<Item, Value = Item> extends Component<{
  Args: XChipSelectArgs<Item, Value>;
  Blocks: XChipSelectBlocks<Item, Value>;
}> {
  <template>
    <XChipSelect
      @value={{@value}}
      @defaultValue={{@defaultValue}}
      @onChange={{@onChange}}
      @onError={{@onError}}
      @onBlur={{@onBlur}}
      @options={{@options}}
      @by={{@by}}
      @optionValue={{@optionValue}}
      @optionLabel={{@optionLabel}}
      @optionDisabled={{@optionDisabled}}
      @groupBy={{@groupBy}}
      @blocks={{@blocks}}
      @side={{@side}}
      @searchMore={{@searchMore}}
      @searchBy={{@searchBy}}
      @filter={{@filter}}
      @search={{@search}}
      @onQuery={{@onQuery}}
      @onCreate={{@onCreate}}
      @loadItems={{@loadItems}}
      @canRemove={{@canRemove}}
      @keepChosen={{@keepChosen}}
    >
      <:option as |item index groupIndex parts|>{{yield
          item
          index
          groupIndex
          parts
          to="option"
        }}</:option>
      <:empty as |query|>{{yield query to="empty"}}</:empty>
      <:group as |label|>{{yield label to="group"}}</:group>
      <:header as |popup|>{{yield popup to="header"}}</:header>
      <:footer as |popup|>{{yield popup to="footer"}}</:footer>
      <:rowActions as |item|>{{yield item to="rowActions"}}</:rowActions>
      <:chip as |value item|>{{yield value item to="chip"}}</:chip>
    </XChipSelect>
  </template>
}

interface OwnArgs<Item, Multiple extends boolean> extends XDropdownSelectArgs<Item, Multiple> {
  label: string;
}

/** A wrapper may leave out the type of the value, and any argument. */
export class PartialWrapper<Item, Multiple extends boolean = false> extends Component<{
  Args: OwnArgs<Item, Multiple>;
}> {
  <template>
    <XDropdownSelect
      @options={{@options}}
      @multiple={{@multiple}}
      @value={{@value}}
      @onChange={{@onChange}}
      aria-label={{@label}}
    />
    <XDropdownSelect
      @search={{@search}}
      @multiple={{@multiple}}
      @value={{@value}}
      @onChange={{@onChange}}
    />
    <XDropdownSelect @multiple={{@multiple}} @value={{@value}} @onChange={{@onChange}} />
    {{! @glint-expect-error: without @multiple, the handler may be one for a list }}
    <XDropdownSelect @options={{@options}} @onChange={{@onChange}} />
    {{! @glint-expect-error: an item need not be a person }}
    <XDropdownSelect @options={{@options}} @multiple={{@multiple}} @onChange={{onPerson}} />
  </template>
}

export const TimeField: TOC<{
  Args: XTimeSelectArgs & Pick<XSelectFieldArgs, 'label' | 'errors'>;
}> = <template>
  <XSelectField @label={{@label}} @errors={{@errors}} as |f|>
    <XTimeSelect
      @field={{f}}
      @dropdown={{@dropdown}}
      @value={{@value}}
      @onChange={{@onChange}}
      @min={{@min}}
    />
  </XSelectField>
</template>;

const isPerson = exactly<Person>();
const isPeople = exactly<Person[]>();
const isNumber = exactly<number>();
const isString = exactly<string>();
const nameOf = (one: Person) => one.name;
const findPeople = async (query: string) => people.filter(({ name }) => name === query);
const groups = [{ groupName: 'Team', options: people }];
const later = Promise.resolve(people);
const PersonSelect = Select<Person>;
const isBoss = (one: Person) => one.id === 1;
const onText = (text: string) => text;

export const Callers = <template>
  <Select @options={{people}} @value={{person}} @onChange={{onPerson}} @isSmall={{true}}>
    <:option as |one|>{{isPerson one}}</:option>
    <:selected as |one|>{{isPerson one}}</:selected>
    <:footer as |popup|>{{isPeople popup.values}}</:footer>
  </Select>
  <Select @multiple={{true}} @options={{groups}} @defaultValue={{people}} @onChange={{onPeople}}>
    <:selected as |all|>{{isPeople all}}</:selected>
  </Select>
  <Select @options={{later}} @onChange={{onPerson}} />
  <Select @searchable={{true}} @search={{findPeople}} @onChange={{onPerson}} />
  <Select @options={{people}} @optionValue={{nameOf}} @value="Ada" @onChange={{onString}}>
    <:selected as |name|>{{isString name}}</:selected>
  </Select>
  <Select @options={{pairs}} @value={{1}}><:selected as |value|>{{isNumber
        value
      }}</:selected></Select>
  <PersonSelect @value={{person}} @onChange={{onPerson}} as |xs|><xs.Option
      @value={{person}}
    /></PersonSelect>
  <ChipsWrapper @options={{people}} @onChange={{onPeople}} @canRemove={{isBoss}}><:chip
      as |one|
    >{{isPerson one}}</:chip></ChipsWrapper>

  {{! @glint-expect-error: the handler receives a person }}
  <Select @options={{people}} @onChange={{onString}} />
  {{! @glint-expect-error: the value is a person }}
  <Select @options={{people}} @value="Ada" />
  {{! @glint-expect-error: a list needs @multiple }}
  <Select @options={{people}} @value={{people}} />
  {{! @glint-expect-error: so does a handler for one }}
  <Select @options={{people}} @onChange={{onPeople}} />
  {{! @glint-expect-error: @multiple needs a list }}
  <Select @options={{people}} @multiple={{true}} @value={{person}} />
  {{! @glint-expect-error: and a handler for one }}
  <Select @options={{people}} @multiple={{true}} @onChange={{onPerson}} />
  {{! @glint-expect-error: ember-power-select's name }}
  <Select @options={{people}} @selected={{person}} />
</template>;

export const NewArguments = <template>
  <XDropdownSelect @side="top" @onQuery={{onText}} @blocks={{hash footer=false}} />
  <XChipSelect @options={{people}} @keepChosen={{true}} @canRemove={{isBoss}} />
  {{! @glint-expect-error: ember-power-select's word }}
  <XDropdownSelect @side="above" />
  {{! @glint-expect-error: a time has no such block }}
  <XTimeSelect @blocks={{hash option=false}} />
  {{! @glint-expect-error: a value is a person }}
  <XChipSelect @options={{people}} @canRemove={{onText}} />
</template>;
