import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';

import { createPageState } from './state.js';

export const pages = Object.assign(
  {},
  ...Object.values(import.meta.glob('./*-pages.gjs', { eager: true })),
);

class Router extends EmberRouter {
  location = 'none';
}

/** Boots an app that shows one page. The same code runs in Node and in the browser. */
export async function bootPage(Page, initial, bootOptions) {
  const state = createPageState(initial);

  class App extends Application {
    modules = {
      './router': Router,
      './templates/application': <template>
        {{#unless state.isGone}}<Page @state={{state}} />{{/unless}}
      </template>,
    };
  }

  const app = App.create({ autoboot: false });
  return { state, instance: await app.visit('/', bootOptions) };
}

export const boot = (name, ...rest) => bootPage(pages[name], ...rest);
