import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XChipSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { people, type Person } from '../data/people.ts';

const team = people.filter((person) => person.team === 'Design');
const [owner] = team;

const isNotOwner = (person: Person) => person !== owner;

export default class Members extends Component {
  @tracked members: Person[] = team.slice(0, 2);

  choose = (members: Person[]) => (this.members = members);

  <template>
    <XSelectField
      @label="Members"
      @description="{{owner.name}} owns the project"
      as |f|
    >
      <XChipSelect
        @field={{f}}
        @dropdown={{true}}
        @options={{team}}
        @keepChosen={{true}}
        @canRemove={{isNotOwner}}
        @value={{this.members}}
        @onChange={{this.choose}}
      />
    </XSelectField>
    <Value @of={{this.members}} />
  </template>
}
