import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';

import ApplicationRoute from '../routes/application.ts';

/** Boots an app of one page, so that no style of the site's reaches it. */
export function show(Page: object): void {
  class App extends Application {
    override modules = {
      './router': class extends EmberRouter {
        override location = 'none' as const;
      },
      './routes/application': ApplicationRoute,
      './templates/application': Page,
    };
  }
  App.create();
}
