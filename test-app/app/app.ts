import Application from '@ember/application';
import PageTitle from 'ember-page-title/services/page-title';

import Router from './router.ts';

export default class App extends Application {
  override modules = {
    './router': Router,
    './services/page-title': PageTitle,
    ...import.meta.glob('./{controllers,routes,services,templates}/**/*', { eager: true }),
  };
}
