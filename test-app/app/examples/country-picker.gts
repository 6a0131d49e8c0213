import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XFilterSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { countries, country, type Country } from '../data/countries.ts';

export default class CountryPicker extends Component {
  @tracked country: Country | null = country('PT');

  choose = (chosen: Country | null) => (this.country = chosen);

  <template>
    <XSelectField @label="Country" as |f|>
      <XFilterSelect
        @field={{f}}
        @dropdown={{true}}
        @options={{countries}}
        @searchBy="id"
        @value={{this.country}}
        @onChange={{this.choose}}
        @allowEmpty={{true}}
      >
        <:selected as |chosen|>{{chosen.flag}} {{chosen.name}}</:selected>
        <:option as |option _index _group parts|>
          <span aria-hidden="true">{{option.flag}}</span>
          {{#each parts as |part|~}}
            <span class={{if part.isMatch "match"}}>{{part.text}}</span>
          {{~/each}}
        </:option>
      </XFilterSelect>
    </XSelectField>
    <Value @of={{this.country}} />
  </template>
}
