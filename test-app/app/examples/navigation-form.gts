import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { pages } from '../data/pages.ts';

import type RouterService from '@ember/routing/router-service';

export default class NavigationForm extends Component {
  @service declare router: RouterService;
  @tracked slug: string | null = null;

  choose = (slug: string | null) => (this.slug = slug);

  go = (event: SubmitEvent) => {
    event.preventDefault();
    this.router.transitionTo('page', this.slug);
  };

  <template>
    <form class="row" aria-label="Go to a page" {{on "submit" this.go}}>
      <XSelect
        @options={{pages}}
        @optionValue="slug"
        @value={{this.slug}}
        @onChange={{this.choose}}
        @required={{true}}
        @placeholder="Page"
        aria-label="Page"
      />
      <button type="submit">Go</button>
    </form>
    <Value @of={{this.slug}} />
  </template>
}
