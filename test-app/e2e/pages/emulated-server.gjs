// The entry point for vite-ember-ssr. The page and its state come from the URL.
import Application from '@ember/application';
import Route from '@ember/routing/route';
import EmberRouter from '@ember/routing/router';

import { pages } from './app.gjs';
import { createPageState } from './state.js';

class Router extends EmberRouter {
  location = 'none';
}
Router.map(function () {
  this.route('page', { path: '/:name/:state' });
});

class PageRoute extends Route {
  model({ name, state }) {
    return { Page: pages[name], state: createPageState(JSON.parse(state)) };
  }
}

class App extends Application {
  modules = {
    './router': Router,
    './routes/page': PageRoute,
    './templates/page': <template><@model.Page @state={{@model.state}} /></template>,
  };
}

export const createSsrApp = () => App.create({ autoboot: false });
