import Application from '@ember/application';
import { hash } from '@ember/helper';
import EmberRouter from '@ember/routing/router';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';

import type { ComponentLike } from '@glint/template';

/** A small app: a router, and a Glimmer component that uses `@tracked`, `@cached` and `hash`. */
export function boot(...components: unknown[]): void {
  class Page extends Component {
    @tracked components = components as ComponentLike[];

    @cached
    get reversed(): ComponentLike[] {
      return this.components.toReversed();
    }

    <template>
      {{#each this.reversed as |Shown|}}{{#let (hash Shown=Shown) as |place|}}<place.Shown
          />{{/let}}{{/each}}
    </template>
  }

  class App extends Application {
    override modules = {
      './router': class extends EmberRouter {},
      './templates/application': Page,
    };
  }
  App.create();
}
