import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { allCurrencies, type Currency } from '../data/currencies.ts';
import { slowly } from '../data/pretend-server.ts';

const load = () => slowly(allCurrencies);

export default class Loading extends Component {
  @tracked options = load();
  @tracked money: Currency | null = { id: 'CHF', name: 'Franc' };

  reload = () => (this.options = load());
  choose = (money: Currency | null) => (this.money = money);

  <template>
    <XSelect
      @options={{this.options}}
      @by="id"
      @value={{this.money}}
      @onChange={{this.choose}}
      @placeholder="Currency"
      aria-label="Currency"
    />
    <button type="button" {{on "click" this.reload}}>Load again</button>
    <Value @of={{this.money}} />
  </template>
}
