import { service } from '@ember/service';
import Component from '@glimmer/component';
import { XDropdownSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { pages } from '../data/pages.ts';

import type RouterService from '@ember/routing/router-service';

export default class Navigation extends Component {
  @service declare router: RouterService;

  get slug() {
    return this.router.currentRoute?.parent?.params?.['slug'] as string;
  }

  go = (slug: string | null) => this.router.transitionTo('page', slug);

  <template>
    <XDropdownSelect
      @options={{pages}}
      @optionValue="slug"
      @value={{this.slug}}
      @onChange={{this.go}}
      @selectOnTab={{false}}
      aria-label="Go to page"
    />
    <Value @of={{this.slug}} />
  </template>
}
