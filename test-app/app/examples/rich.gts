import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { country, type Country } from '../data/countries.ts';

const offices = ['BR', 'IN', 'JP', 'KE', 'NZ'].map(country);

export default class Rich extends Component {
  @tracked office: Country | null = country('JP');

  choose = (office: Country | null) => (this.office = office);

  <template>
    <XSelect
      @rich={{true}}
      @options={{offices}}
      @value={{this.office}}
      @onChange={{this.choose}}
      aria-label="Office"
    >
      <:option as |office|>
        <span class="two-lines">
          <strong>{{office.name}}</strong>
          <small>Country code {{office.id}}</small>
        </span>
        {{! Typing finds an option by the start of its text, so only CSS puts the flag first. }}
        <span class="flag" aria-hidden="true">{{office.flag}}</span>
      </:option>
    </XSelect>
    <Value @of={{this.office}} />
  </template>
}
