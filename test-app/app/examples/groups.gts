import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { timeZones } from '../data/time-zones.ts';

export default class Groups extends Component {
  @tracked zone: string | null = null;

  choose = (zone: string | null) => (this.zone = zone);

  <template>
    <XSelect
      @options={{timeZones}}
      @optionValue="id"
      @groupBy="area"
      @value={{this.zone}}
      @onChange={{this.choose}}
      @placeholder="Choose a time zone"
      aria-label="Time zone"
    />
    <Value @of={{this.zone}} />
  </template>
}
