import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { countries, country, type Country } from '../data/countries.ts';

export default class Objects extends Component {
  @tracked home: Country | null = country('PT');

  choose = (home: Country | null) => (this.home = home);

  <template>
    <XSelect
      @options={{countries}}
      @value={{this.home}}
      @onChange={{this.choose}}
      aria-label="Country"
    />
    <Value @of={{this.home}} />
  </template>
}
