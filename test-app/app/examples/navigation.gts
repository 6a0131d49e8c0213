import { service } from '@ember/service';
import Component from '@glimmer/component';
import { XDropdownSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { PAGES } from '../router.ts';

import type RouterService from '@ember/routing/router-service';

export default class Navigation extends Component {
  @service declare router: RouterService;

  go = (route: string | null) => this.router.transitionTo(route!);

  <template>
    <XDropdownSelect
      @options={{PAGES}}
      @value={{this.router.currentRouteName}}
      @onChange={{this.go}}
      @selectOnTab={{false}}
      aria-label="Go to page"
    />
    <Value @of={{this.router.currentRouteName}} />
  </template>
}
