import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { weekdays } from '../data/weekdays.ts';

export default class Multiple extends Component {
  @tracked days = [2, 4];

  choose = (days: number[]) => (this.days = days);

  <template>
    <XSelect
      @multiple={{true}}
      @options={{weekdays}}
      @value={{this.days}}
      @onChange={{this.choose}}
      @size={{7}}
      aria-label="Delivery days"
    />
    <Value @of={{this.days}} />
  </template>
}
