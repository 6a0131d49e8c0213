import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XFilterSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { slowly } from '../data/pretend-server.ts';
import { timeZones, type TimeZone } from '../data/time-zones.ts';

function search(query: string) {
  const text = query.toLowerCase();
  return slowly(() =>
    timeZones.filter(({ name }) => name.toLowerCase().includes(text)),
  );
}

export default class Search extends Component {
  @tracked zone: TimeZone | null = null;

  choose = (zone: TimeZone | null) => (this.zone = zone);

  <template>
    <XFilterSelect
      @search={{search}}
      @groupBy="area"
      @value={{this.zone}}
      @onChange={{this.choose}}
      @placeholder="City"
      @size={{5}}
      @allowEmpty={{true}}
      aria-label="Time zone"
    />
    <Value @of={{this.zone}} />
  </template>
}
