import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { currency, type Currency } from '../data/currencies.ts';

const accepted = ['EUR', 'JPY', 'GBP', 'USD'].map(currency);

export default class Block extends Component {
  @tracked paidIn: Currency | null = null;

  choose = (paidIn: Currency | null) => (this.paidIn = paidIn);

  <template>
    <XSelect
      @value={{this.paidIn}}
      @onChange={{this.choose}}
      aria-label="Currency"
      as |xs|
    >
      <option>Any currency</option>
      {{#each accepted as |money|}}
        <xs.Option @value={{money}}>
          {{money.name}}
          ({{money.id}})
        </xs.Option>
      {{/each}}
    </XSelect>
    <Value @of={{this.paidIn}} />
  </template>
}
