import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XChipSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { countries } from '../data/countries.ts';

export default class Chips extends Component {
  @tracked codes = ['IS', 'CL', 'VN'];

  choose = (codes: string[]) => (this.codes = codes);

  <template>
    <XSelectField @label="Countries visited" as |f|>
      <XChipSelect
        @options={{countries}}
        @optionValue="id"
        @value={{this.codes}}
        @onChange={{this.choose}}
        @placeholder="Add a country"
        @field={{f}}
      />
    </XSelectField>
    <Value @of={{this.codes}} />
  </template>
}
