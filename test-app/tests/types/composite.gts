// Checked by the type checker, never run.
import { hash } from '@ember/helper';
import { XChipSelect, XFilterSelect, XSelectField, XTimeSelect } from 'ember-native-select';

import { exactly, onPeople, onPerson, onString, people, person, type Person } from './fixtures.ts';

import type Registry from 'ember-native-select/template-registry';

declare const search: (query: string, signal: AbortSignal) => Promise<Person[]>;
declare const more: (query: string, signal: AbortSignal, items: Person[]) => Promise<Person[]>;
declare const create: (text: string) => Promise<Person | null>;
declare const createText: (text: string) => string;
declare const isTall: (person: Person, query: string) => boolean;
const isPerson = exactly<Person>();
const isString = exactly<string>();

export const registered: Registry['x-chip-select'] = XChipSelect;

export const Accepted = <template>
  <XSelectField @label="Owner" @errors="Wrong" as |f|>
    <f.Select @options={{people}} @onChange={{onPerson}}><:option as |item|>{{isPerson
          item
        }}</:option></f.Select>
    <f.Select @multiple={{true}} @value={{people}} @onChange={{onPeople}} />
    <XTimeSelect
      @value="09:30"
      @onChange={{onString}}
      id={{f.id}}
      aria-describedby={{f.describedBy}}
    />
  </XSelectField>
  <XFilterSelect @options={{people}} @value={{person}} @onChange={{onPerson}} @filter={{isTall}}>
    <:option as |item _index _group parts|>{{isPerson item}}{{#each parts as |part|}}{{isString
          part.text
        }}{{/each}}</:option>
    <:actions as |value|>{{isPerson value}}</:actions>
  </XFilterSelect>
  <XSelectField @label={{false}} as |f|>
    <XTimeSelect @field={{f}} @minuteStep="15" @locale={{null}} @onBlur={{onString}} />
    <XFilterSelect
      @field={{f}}
      @options={{people}}
      @customValidity={{false}}
      @onBlur={{onPerson}}
    />
    <XChipSelect @field={{f}} @options={{people}} @placeholder={{null}} @onBlur={{onPeople}} />
  </XSelectField>
  <XFilterSelect
    @search={{search}}
    @searchMore={{more}}
    @classes={{hash root="wide" list="form-select"}}
    @onCreate={{create}}
    @onChange={{onPerson}}
  />
  <XFilterSelect @search={{search}} @multiple={{true}} @onChange={{onPeople}} />
  <XChipSelect @options={{people}} @value={{people}} @onChange={{onPeople}} @onCreate={{create}}>
    <:chip as |value|>{{isPerson value}}</:chip>
  </XChipSelect>
</template>;

export const Rejected = <template>
  <XSelectField as |f|>
    {{! @glint-expect-error: the handler is for another type }}
    <f.Select @options={{people}} @onChange={{onString}} />
  </XSelectField>
  {{! @glint-expect-error: the answers decide the type }}
  <XFilterSelect @search={{search}} @onChange={{onString}} />
  {{! @glint-expect-error: chips need a list }}
  <XChipSelect @value={{person}} />
  {{! @glint-expect-error: the new value is of another type }}
  <XChipSelect @options={{people}} @onCreate={{createText}} />
  {{! @glint-expect-error: no such part }}
  <XTimeSelect @classes={{hash chip="badge"}} />
  {{! @glint-expect-error: a time is a string }}
  <XTimeSelect @value={{930}} />
</template>;
