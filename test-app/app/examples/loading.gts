import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { allCurrencies, type Currency } from '../data/currencies.ts';
import { slowly } from '../data/pretend-server.ts';

import type Owner from '@ember/owner';

export default class Loading extends Component {
  @tracked options?: Currency[];
  @tracked money: Currency | null = { id: 'CHF', name: 'Franc' };

  constructor(owner: Owner, args: object) {
    super(owner, args);
    void this.load();
  }

  async load() {
    this.options = await slowly(allCurrencies);
  }

  reload = () => {
    this.options = undefined;
    void this.load();
  };

  choose = (money: Currency | null) => (this.money = money);

  <template>
    <XSelect
      @options={{this.options}}
      @loading={{unless this.options true}}
      @by="id"
      @value={{this.money}}
      @onChange={{this.choose}}
      @placeholder={{if this.options "Currency" "Loading…"}}
      aria-label="Currency"
    />
    <button type="button" {{on "click" this.reload}}>Load again</button>
    <Value @of={{this.money}} />
  </template>
}
