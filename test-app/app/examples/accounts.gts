import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XDropdownSelect } from 'ember-native-select';

import Avatar from '../components/avatar.gts';
import Value from '../components/value.gts';

const accounts = [
  { id: 1, name: 'Ada Moss', plan: 'Personal' },
  { id: 2, name: 'Larch Studio', plan: 'Team, 12 members' },
  { id: 3, name: 'Okafor & Lind', plan: 'Team, 3 members' },
];
type Account = (typeof accounts)[number];

export default class Accounts extends Component {
  @tracked account: Account | null = accounts[1]!;

  switchTo = (account: Account | null) => (this.account = account);

  <template>
    <XDropdownSelect
      @options={{accounts}}
      @value={{this.account}}
      @onChange={{this.switchTo}}
      @selectOnTab={{false}}
      aria-label="Account"
    >
      <:option as |account|>
        <span class="with-avatar">
          <Avatar @name={{account.name}} />
          <span class="two-lines"><strong>{{account.name}}</strong>
            <small>{{account.plan}}</small></span>
        </span>
      </:option>
    </XDropdownSelect>
    <Value @of={{this.account}} />
  </template>
}
