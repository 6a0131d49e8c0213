// Checked by the type checker, never run.
import { XSelect, type XSelectSignature } from 'ember-native-select';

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

declare const maybePerson: Person | undefined;
declare const promisedPerson: Promise<Person | null>;
declare const promisedPeople: Promise<readonly Person[]>;
declare const personSet: Set<Person>;
declare const grouped: (Person | { groupName: string; options: Person[] })[];
declare const sizes: readonly ('s' | 'm')[];
declare const onSize: (value: 's' | 'm' | null) => void;
declare const onNumber: (value: number | null) => void;
declare const onPersonOnly: (value: Person) => void;
declare const idOf: (value: Person) => number;
const isPerson = exactly<Person>();
const isNumber = exactly<number>();

export const single: XSelectSignature<Person>['Args'] = { value: person, onChange: onPerson };
export const many: XSelectSignature<Person[], true>['Args'] = { value: people, onChange: onPeople };
// @ts-expect-error the handler is for another type
export const wrong: XSelectSignature<Person>['Args'] = { onChange: onString };

export const Accepted = <template>
  <XSelect @value={{maybePerson}} @onChange={{onPerson}} @onBlur={{onPerson}} @by={{idOf}} as |xs|>
    <xs.Option @value={{null}}>Nobody</xs.Option>
    <xs.option @value={{person}} as |value|>{{isPerson value}}</xs.option>
  </XSelect>
  <XSelect @value={{promisedPerson}} @options={{promisedPeople}} @onChange={{onPerson}} />
  <XSelect @multiple={{true}} @value={{personSet}} @onChange={{onPeople}} as |xs|>
    <xs.Option @value={{person}} />
  </XSelect>
  <XSelect @multiple={{true}} @options={{people}} @defaultValue={{people}} @onChange={{onPeople}} />
  <XSelect @options={{grouped}} @onChange={{onPerson}} @optionLabel={{idOf}}>
    <:option as |item index|>{{isPerson item}} {{isNumber index}}</:option>
  </XSelect>
  <XSelect @options={{pairs}} @value={{1}} @onChange={{onNumber}} />
  <XSelect @options={{people}} @optionValue="id" @onChange={{onNumber}} />
  <XSelect @options={{people}} @optionValue="home.city" @onChange={{onString}} />
  <XSelect @options={{people}} @optionValue={{idOf}} @onChange={{onNumber}} />
  <XSelect @options="red green" @value="red" @onChange={{onString}} />
  <XSelect @options={{sizes}} @value="s" @onChange={{onSize}} />
  <XSelect @onChange={{onPerson}} as |xs|><xs.Option @value={{person}} /></XSelect>
</template>;

export const Rejected = <template>
  {{! @glint-expect-error: the handler is for another type }}
  <XSelect @value={{person}} @onChange={{onString}} />
  {{! @glint-expect-error: the handler is for another type than the options }}
  <XSelect @options={{people}} @onChange={{onString}} />
  {{! @glint-expect-error: a pick may be null }}
  <XSelect @value={{person}} @onChange={{onPersonOnly}} />
  {{! @glint-expect-error: multiple reports an array }}
  <XSelect @multiple={{true}} @value={{people}} @onChange={{onPerson}} />
  {{! @glint-expect-error: single reports no array }}
  <XSelect @options={{people}} @onChange={{onPeople}} />
  {{! @glint-expect-error: multiple needs a list }}
  <XSelect @multiple={{true}} @value={{person}} />
  {{! @glint-expect-error: the value is not among the options' type }}
  <XSelect @options={{people}} @value={{7}} />
  {{! @glint-expect-error: the options stand for ids }}
  <XSelect @options={{people}} @optionValue="id" @onChange={{onPerson}} />
  {{! @glint-expect-error: not a list }}
  <XSelect @options={{person}} />
  <XSelect @value={{person}} as |xs|>
    {{! @glint-expect-error: the option is of another type }}
    <xs.Option @value="Ada" />
  </XSelect>
  <XSelect @options={{people}}>
    <:option as |item|>
      {{! @glint-expect-error: no such property }}
      {{item.email}}
    </:option>
  </XSelect>
</template>;
