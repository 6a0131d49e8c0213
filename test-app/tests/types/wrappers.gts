// Checked by the type checker, never run: an app's own generic wrappers, with no cast.
import Component from '@glimmer/component';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
  type XSelectOption,
} from 'ember-native-select';

import { onString, people, person, type Person } from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';

interface One<T> {
  options: T[];
  value: T | null;
  onChange: (value: T | null) => void;
  labelOf?: (item: T) => string;
}

interface Many<T> {
  options: readonly T[];
  value: T[];
  onChange: (values: T[]) => void;
  search?: (query: string) => Promise<T[]>;
  create?: (text: string) => T;
}

export class MySelect<T> extends Component<{
  Element: HTMLSelectElement;
  Args: One<T>;
  Blocks: { default: [T] };
}> {
  <template>
    <XSelect
      @options={{@options}}
      @value={{@value}}
      @onChange={{@onChange}}
      @onBlur={{@onChange}}
      @optionLabel={{@labelOf}}
      @by={{@labelOf}}
      ...attributes
    >
      <:option as |item|>{{yield item}}</:option>
    </XSelect>
    <XSelect @value={{@value}} @onChange={{@onChange}} as |xs|>
      {{#each @options as |item|}}<xs.Option @value={{item}} as |own|>{{yield
            own
          }}</xs.Option>{{/each}}
    </XSelect>
    <XSelectField as |f|>
      <f.Select @options={{@options}} @defaultValue={{@value}} @onChange={{@onChange}} />
      <XFilterSelect
        @field={{f}}
        @dropdown={{true}}
        @options={{@options}}
        @value={{@value}}
        @onChange={{@onChange}}
        @searchBy={{@labelOf}}
      >
        <:option as |item|>{{yield item}}</:option>
        <:selected as |value|>{{yield value}}</:selected>
        <:rowActions as |item|>{{yield item}}</:rowActions>
      </XFilterSelect>
    </XSelectField>
    {{! @glint-expect-error: a T need not be a string }}
    <XSelect @options={{@options}} @onChange={{onString}} />
    {{! @glint-expect-error: a person need not be a T }}
    <XSelect @options={{@options}} @value={{person}} />
  </template>
}

export class MyDropdown<T> extends Component<{
  Element: HTMLButtonElement;
  Args: One<T> & { many: Many<T> };
  Blocks: { default: [T] };
}> {
  <template>
    <XDropdownSelect
      @options={{@options}}
      @value={{@value}}
      @onChange={{@onChange}}
      @optionLabel={{@labelOf}}
      ...attributes
    >
      <:option as |item|>{{yield item}}</:option>
      <:selected as |value|>{{yield value}}</:selected>
    </XDropdownSelect>
    <XDropdownSelect @value={{@value}} @onChange={{@onChange}} as |xs|>
      <xs.Group @label="All">
        {{#each @options as |item|}}<xs.Option @value={{item}} as |own|>{{yield
              own
            }}</xs.Option>{{/each}}
      </xs.Group>
    </XDropdownSelect>
    <XDropdownSelect
      @multiple={{true}}
      @options={{@many.options}}
      @value={{@many.value}}
      @onChange={{@many.onChange}}
    />
    <XSelect as |xs|><xs.Group @label="All" @disabled={{true}} /></XSelect>
    {{! @glint-expect-error: a T need not be a string }}
    <XDropdownSelect @options={{@options}} @onChange={{onString}} />
    {{! @glint-expect-error: it has no native element to make rich }}
    <XDropdownSelect @options={{@options}} @rich={{true}} />
  </template>
}

export class MyMultiple<T extends { id: number }> extends Component<{
  Args: Many<T>;
  Blocks: { default: [T] };
}> {
  <template>
    <XSelect @multiple={{true}} @options={{@options}} @value={{@value}} @onChange={{@onChange}} />
    <XSelect @multiple={{true}} @value={{@value}} @onChange={{@onChange}} as |xs|>
      {{#each @options as |item|}}<xs.Option @value={{item}} />{{/each}}
    </XSelect>
    <XFilterSelect
      @multiple={{true}}
      @search={{@search}}
      @value={{@value}}
      @onChange={{@onChange}}
    />
    <XChipSelect
      @options={{@options}}
      @value={{@value}}
      @onChange={{@onChange}}
      @onCreate={{@create}}
      @by="id"
    >
      <:chip as |value|>{{yield value}}</:chip>
    </XChipSelect>
  </template>
}

export class MyEither<T> extends Component<{
  Args: {
    multiple?: boolean;
    options: T[];
    value: T | T[] | null;
    onChange: (value: T | T[] | null) => void;
  };
}> {
  <template>
    <XSelect
      @multiple={{@multiple}}
      @options={{@options}}
      @value={{@value}}
      @onChange={{@onChange}}
    />
    <XSelect @multiple={{@multiple}} @value={{@value}} @onChange={{@onChange}} />
    <XFilterSelect
      @multiple={{@multiple}}
      @options={{@options}}
      @value={{@value}}
      @onChange={{@onChange}}
    />
  </template>
}

export class MyBlock<T> extends Component<{
  Args: Omit<One<T>, 'options'>;
  Blocks: { default: [XSelectOption<T>] };
}> {
  <template>
    <XSelect @value={{@value}} @onChange={{@onChange}} as |xs|>{{yield xs.Option}}</XSelect>
  </template>
}

export const MyTime: TOC<{
  Element: HTMLInputElement;
  Args: Pick<One<string>, 'value' | 'onChange'>;
}> = <template>
  <XTimeSelect @dropdown={{true}} @value={{@value}} @onChange={{@onChange}} ...attributes />
</template>;

const PersonOptions: TOC<{ Args: { option: XSelectOption<Person> } }> = <template>
  <@option @value={{person}} />
</template>;

declare const choose: (value: Person | null) => void;

export const Used = <template>
  <MySelect
    @options={{people}}
    @value={{person}}
    @onChange={{choose}}
    as |item|
  >{{item.name}}</MySelect>
  <XSelect @value={{person}} as |xs|><PersonOptions @option={{xs.Option}} /></XSelect>
</template>;

interface Keyed<T, Key> {
  options: T[];
  keyOf: (item: T) => Key;
  value: Key | null;
  onChange: (value: Key | null) => void;
  values: Key[];
  onChangeMany: (values: Key[]) => void;
}

export class ByKey<T, Key> extends Component<{ Args: Keyed<T, Key> }> {
  <template>
    <XSelect
      @options={{@options}}
      @optionValue={{@keyOf}}
      @value={{@value}}
      @onChange={{@onChange}}
    />
    <XFilterSelect
      @options={{@options}}
      @optionValue={{@keyOf}}
      @value={{@value}}
      @onChange={{@onChange}}
    />
    <XChipSelect
      @options={{@options}}
      @optionValue={{@keyOf}}
      @value={{@values}}
      @onChange={{@onChangeMany}}
    />
    {{! @glint-expect-error: the handler receives a key, which need not be a string }}
    <XSelect @options={{@options}} @optionValue={{@keyOf}} @onChange={{onString}} />
  </template>
}

const FROZEN = [
  { value: 's', label: 'Small' },
  { value: 'm', label: 'Medium' },
] as const;
declare const size: 's' | 'm';
declare const frozenSizes: readonly ('s' | 'm')[];
declare const onSize: (value: 's' | 'm' | null) => void;
declare const onSizes: (values: readonly ('s' | 'm')[]) => void;

export const ReadOnlyLists = <template>
  <XSelect @options={{FROZEN}} @value={{size}} @onChange={{onSize}} />
  <XFilterSelect
    @options={{FROZEN}}
    @multiple={{true}}
    @value={{frozenSizes}}
    @onChange={{onSizes}}
  />
  <XChipSelect @options={{FROZEN}} @value={{frozenSizes}} @onChange={{onSizes}} />
</template>;
