import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import type { ComponentLike } from '@glint/template';

/** A small app: a router, and one Glimmer component that shows the given ones. */
export function boot(...components: unknown[]): void {
  class Page extends Component {
    @tracked components = components as ComponentLike[];

    <template>{{#each this.components as |Shown|}}<Shown />{{/each}}</template>
  }

  class App extends Application {
    override modules = {
      './router': class extends EmberRouter {},
      './templates/application': Page,
    };
  }
  App.create();
}
