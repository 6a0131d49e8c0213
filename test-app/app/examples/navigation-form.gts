import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { PAGES } from '../router.ts';

import type RouterService from '@ember/routing/router-service';

export default class NavigationForm extends Component {
  @service declare router: RouterService;
  @tracked route: string | null = null;

  choose = (route: string | null) => (this.route = route);

  go = (event: SubmitEvent) => {
    event.preventDefault();
    this.router.transitionTo(this.route!);
  };

  <template>
    <form class="row" aria-label="Go to a page" {{on "submit" this.go}}>
      <XSelect
        @options={{PAGES}}
        @value={{this.route}}
        @onChange={{this.choose}}
        @required={{true}}
        @placeholder="Page"
        aria-label="Page"
      />
      <button type="submit">Go</button>
    </form>
    <Value @of={{this.route}} />
  </template>
}
