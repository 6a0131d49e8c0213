import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XChipSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { findPeople, type Person } from '../data/people.ts';

export default class Guests extends Component {
  @tracked guests: Person[] = [];

  invite = (guests: Person[]) => (this.guests = guests);

  <template>
    <XSelectField @label="Guests" @description="Up to five" as |f|>
      <XChipSelect
        @field={{f}}
        @dropdown={{true}}
        @search={{findPeople}}
        @searchMore={{findPeople}}
        @minLength={{0}}
        @max={{5}}
        @value={{this.guests}}
        @onChange={{this.invite}}
      >
        <:option as |person|>
          <span class="two-lines">{{person.name}}
            <small>{{person.team}}</small></span>
        </:option>
      </XChipSelect>
    </XSelectField>
    <Value @of={{this.guests}} />
  </template>
}
