// Checked by the type checker, never run.
import { array, fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';

import { exactly, onPeople, onPerson, onString, people, person, type Person } from './fixtures.ts';

declare const search: (query: string, signal: AbortSignal) => Promise<Person[]>;
declare const searchAtOnce: (query: string) => readonly Person[];
declare const searchWords: (query: string) => Promise<string[]>;
declare const later: Promise<Person[]>;
declare const frozen: readonly Person[];
declare const byId: (ids: number[], signal: AbortSignal) => Promise<Person[]>;
declare const byIdAtOnce: (ids: number[]) => (Person | undefined)[];
declare const byName: (names: string[]) => Promise<Person[]>;
declare const wordsById: (ids: number[]) => Promise<string[]>;
declare const create: (text: string) => Promise<number>;
declare const ids: number[];
declare const onIds: (ids: number[]) => void;
declare const onId: (id: number | null) => void;
declare const onToggle: (isOpen: boolean, reason?: 'select' | 'escape' | 'leave' | 'app') => void;

const isPerson = exactly<Person>();
const isPersonIfKnown = exactly<Person | undefined>();
const arePeople = exactly<Person[]>();
const isId = exactly<number>();
const isIdOrNull = exactly<number | null>();
const areIds = exactly<number[]>();
const isString = exactly<string>();
const areStrings = exactly<string[]>();

export const Accepted = <template>
  <XDropdownSelect
    @searchable={{true}}
    @searchPlaceholder="Name"
    @multiple={{true}}
    @search={{search}}
    @optionValue="id"
    @loadItems={{byId}}
    @onCreate={{create}}
    @createPosition="last"
    @selectOnTab={{false}}
    @value={{ids}}
    @onChange={{onIds}}
    @onToggle={{onToggle}}
  >
    <:trigger as |values items|>{{areIds values}}{{arePeople items}}</:trigger>
    <:option as |item _index _group parts|>{{isPerson item}}{{parts.length}}</:option>
    <:empty as |query|>{{isString query}}</:empty>
    <:footer as |popup|>
      {{isId popup.count}}{{areIds popup.values}}
      <button type="button" {{on "click" (fn popup.select popup.values)}}>All</button>
      <button type="button" {{on "click" (fn popup.select (array))}}>None</button>
    </:footer>
  </XDropdownSelect>

  <XDropdownSelect
    @options={{people}}
    @optionValue="id"
    @loadItems={{byIdAtOnce}}
    @onChange={{onId}}
  >
    <:trigger as |id item|>{{isIdOrNull id}}{{isPersonIfKnown item}}</:trigger>
    <:selected as |id item|>{{isId id}}{{isPersonIfKnown item}}</:selected>
    <:header as |popup|>
      <button type="button" {{on "click" (fn popup.select 7)}}>Me</button>
      <button type="button" {{on "click" (fn popup.select null)}}>No one</button>
    </:header>
  </XDropdownSelect>

  <XDropdownSelect @searchable={{true}} @value={{person}} @onChange={{onPerson}}>
    <:trigger as |_ item|>{{isPersonIfKnown item}}</:trigger>
    <:default as |xs|><xs.Option @value={{person}} /></:default>
  </XDropdownSelect>

  <XChipSelect @search={{search}} @optionValue="id" @loadItems={{byId}} @value={{ids}}>
    <:chip as |id item|>{{isId id}}{{isPersonIfKnown item}}</:chip>
  </XChipSelect>
  <XFilterSelect @search={{search}} @optionValue="id" @multiple={{true}} @loadItems={{byId}}>
    <:selected as |values items|>{{areIds values}}{{arePeople items}}</:selected>
  </XFilterSelect>
  <XTimeSelect @dropdown={{true}}>
    <:footer as |popup|>
      {{areStrings popup.values}}
      <button type="button" {{on "click" (fn popup.select "09:00")}}>Nine</button>
    </:footer>
  </XTimeSelect>

  {{! A list or a promise, beside a search that gives either. }}
  <XDropdownSelect
    @searchable={{true}}
    @options={{people}}
    @search={{search}}
    @onChange={{onPerson}}
  >
    <:option as |item|>{{isPerson item}}</:option>
  </XDropdownSelect>
  <XFilterSelect @options={{frozen}} @search={{search}} @optionValue="id" @onChange={{onId}}>
    <:option as |item|>{{isPerson item}}</:option>
  </XFilterSelect>
  <XChipSelect @options={{people}} @search={{search}} @onChange={{onPeople}} />
  <XFilterSelect @options={{later}} @search={{search}} @onChange={{onPerson}} />
  <XFilterSelect @options={{later}} @search={{searchAtOnce}} @onChange={{onPerson}} />
  <XFilterSelect @options={{people}} @search={{searchAtOnce}} @onChange={{onPerson}} />
</template>;

export const Rejected = <template>
  {{! @glint-expect-error: the options and the answers are of different kinds }}
  <XFilterSelect @options={{people}} @search={{searchWords}} @onChange={{onPerson}} />
  {{! @glint-expect-error: the answers decide the type }}
  <XDropdownSelect @searchable={{true}} @search={{search}} @onChange={{onString}} />
  {{! @glint-expect-error: the values are numbers }}
  <XDropdownSelect @search={{search}} @optionValue="id" @loadItems={{byName}} />
  {{! @glint-expect-error: the items are people }}
  <XDropdownSelect @search={{search}} @optionValue="id" @loadItems={{wordsById}} />
  {{! @glint-expect-error: the row comes first or last }}
  <XDropdownSelect @options={{people}} @createPosition="end" />
  <XDropdownSelect @options={{people}} @optionValue="id">
    {{! @glint-expect-error: the item may not be known }}
    <:selected as |_ item|>{{isPerson item}}</:selected>
    {{! @glint-expect-error: a value is an id, and not its item }}
    <:header as |popup|>{{popup.select person}}</:header>
    {{! @glint-expect-error: there is one value, and not a list }}
    <:footer as |popup|>{{popup.select popup.values}}</:footer>
  </XDropdownSelect>
  <XChipSelect @options={{people}} @optionValue="id">
    {{! @glint-expect-error: there is a list, and not one value }}
    <:footer as |popup|>{{popup.select 7}}</:footer>
  </XChipSelect>
</template>;
