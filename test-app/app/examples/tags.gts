import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XChipSelect } from 'ember-native-select';

import Value from '../components/value.gts';

const units = Intl.supportedValuesOf('unit');
const separators = ['Enter', ','];
const create = (text: string) => text.toLowerCase();

export default class Tags extends Component {
  @tracked chosen = ['meter', 'furlong'];

  choose = (chosen: string[]) => (this.chosen = chosen);

  <template>
    <XChipSelect
      @options={{units}}
      @value={{this.chosen}}
      @onChange={{this.choose}}
      @filterable={{true}}
      @onCreate={{create}}
      @separators={{separators}}
      @placeholder="Find or invent a unit"
      aria-label="Units"
    />
    <Value @of={{this.chosen}} />
  </template>
}
