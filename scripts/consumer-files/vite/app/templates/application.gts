import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';

interface Person {
  id: number;
  name: string;
}

const people: Person[] = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Bob' },
];
const takeText = (text: string | null) => text;

export const Mistyped = <template>
  {{! @glint-expect-error: the published types must reject a handler for another type }}
  <XSelect @options={{people}} @onChange={{takeText}} />
</template>;

export default class OrderForm extends Component {
  @tracked buyer: Person | null = people[0]!;
  @tracked seller: Person | null = people[0]!;

  setBuyer = (person: Person | null) => (this.buyer = person);
  setSeller = (person: Person | null) => (this.seller = person);

  <template>
    <XSelect id="block" @value={{this.buyer}} @onChange={{this.setBuyer}} as |xs|>
      {{#each people as |person|}}
        <xs.Option @value={{person}}>{{person.name}}</xs.Option>
      {{/each}}
    </XSelect>

    <XSelectField @label="Seller" @id="blockless" as |f|>
      <f.Select @options={{people}} @value={{this.seller}} @onChange={{this.setSeller}} />
    </XSelectField>

    <output>{{this.buyer.name}} and {{this.seller.name}}</output>

    <XDropdownSelect id="button" @value={{this.buyer}} @onChange={{this.setBuyer}} as |xs|>
      {{#each people as |person|}}
        <xs.Option @value={{person}}><b>{{person.name}}</b></xs.Option>
      {{/each}}
    </XDropdownSelect>
    <XFilterSelect @options={{people}} />
    <XChipSelect @options={{people}} @defaultValue={{people}} />
    <XTimeSelect @defaultValue="09:30" @editable={{true}} />
  </template>
}
