import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XDropdownSelect } from 'ember-native-select';

import Value from '../components/value.gts';

const ways = [
  { label: 'Land', options: ['Bus', 'Train'] },
  {
    label: 'Sea',
    options: ['Ferry', { label: 'Sail', options: ['Ketch', 'Yawl'] }],
  },
];

export default class Crossings extends Component {
  @tracked chosen = ['Train'];

  choose = (chosen: string[]) => (this.chosen = chosen);

  <template>
    <XDropdownSelect
      @multiple={{true}}
      @options={{ways}}
      @value={{this.chosen}}
      @onChange={{this.choose}}
      @placeholder="Any way"
      aria-label="Travel by"
    >
      <:header>{{this.chosen.length}} chosen</:header>
      <:footer as |popup|>
        <button
          type="button"
          class="quiet"
          {{on "click" popup.close}}
        >Done</button>
      </:footer>
    </XDropdownSelect>
    <Value @of={{this.chosen}} />
  </template>
}
