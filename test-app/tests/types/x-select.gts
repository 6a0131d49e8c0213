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
declare const size: 's' | 'm' | null;
declare const anyString: string;
declare const isMany: boolean;
declare const either: Person | Person[] | null;
declare const onEither: (value: Person | Person[] | null) => void;
declare const onPair: (value: (typeof pairs)[number] | null) => void;
declare const boxes: { value: number }[];
declare const onBox: (value: { value: number } | null) => void;
declare const sizeNames: Map<string, string>;
declare const ids: number[];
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
  <XSelect @options="s m" @value={{size}} @onChange={{onSize}} />
  <XSelect @options="s m" @value="xl" @onChange={{onString}} as |xs|><xs.Option
      @value="xl"
    /></XSelect>
  <XSelect @options={{sizes}} @value={{anyString}} @onChange={{onString}} />
  <XSelect @options={{people}} @by="id" @value={{7}} @onChange={{onPerson}} />
  <XSelect
    @options={{people}}
    @by={{idOf}}
    @multiple={{true}}
    @value={{ids}}
    @onChange={{onPeople}}
  />
  <XSelect @options={{people}} @multiple={{isMany}} @value={{either}} @onChange={{onEither}} />
  <XSelect @multiple={{isMany}} @value={{either}} @onChange={{onEither}} />
  <XSelect @options={{boxes}} @onChange={{onBox}} />
  <XSelect
    @options={{sizeNames}}
    @optionValue="0"
    @optionLabel="1"
    @value="s"
    @onChange={{onString}}
  />
  <XSelect
    @options={{people}}
    @groupBy={{false}}
    @lazy={{true}}
    @size="4"
    @placeholder={{false}}
    @value={{null}}
  />
  <XSelect @value={{size}} as |xs|><xs.Option value="s" /></XSelect>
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
  {{! @glint-expect-error: a pair stands for its value }}
  <XSelect @options={{pairs}} @onChange={{onPair}} />
  {{! @glint-expect-error: one of the words is no size }}
  <XSelect @options="s m l" @value={{size}} @onChange={{onSize}} />
  {{! @glint-expect-error: a list may be reported }}
  <XSelect @options={{people}} @multiple={{isMany}} @onChange={{onPerson}} />
  {{! @glint-expect-error: a single select takes no list }}
  <XSelect @options={{people}} @value={{people}} />
  {{! @glint-expect-error: a word is no list }}
  <XSelect @options="s m" @multiple={{true}} @value="s" />
  <XSelect @value={{size}} as |xs|>
    {{! @glint-expect-error: no such size }}
    <xs.Option @value="xl" />
  </XSelect>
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

export const failing: XSelectSignature<Person>['Args'] = {
  value: person,
  onError: (_, save) => save?.isLatest && save.value && isPerson(save.value),
};
