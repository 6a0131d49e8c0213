import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';

/** Boots an app of one page, so that no style of the gallery's reaches it. */
export function show(Page: object): void {
  class App extends Application {
    override modules = {
      './router': class extends EmberRouter {
        override location = 'none' as const;
      },
      './templates/application': Page,
    };
  }
  App.create();
}
