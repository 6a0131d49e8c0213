import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { country, type Country } from '../data/countries.ts';
import { timeZone } from '../data/time-zones.ts';

const wide = ['AU', 'BR', 'CA', 'ID', 'MX'].map(country);

export default class Cascade extends Component {
  @tracked country: Country | null = null;
  @tracked region: string | null = null;

  get regions() {
    return this.country?.timeZones.map(timeZone);
  }

  chooseCountry = (chosen: Country | null) => {
    this.country = chosen;
    this.region = null;
  };

  chooseRegion = (id: string | null) => (this.region = id);

  <template>
    <XSelect
      @options={{wide}}
      @value={{this.country}}
      @onChange={{this.chooseCountry}}
      @placeholder="Country"
      aria-label="Country"
    />
    <XSelect
      @options={{this.regions}}
      @optionValue="id"
      @value={{this.region}}
      @onChange={{this.chooseRegion}}
      @disabled={{unless this.country true}}
      @placeholder="Region"
      aria-label="Region"
    />
    <Value @of={{this.region}} />
  </template>
}
