import Application from '@ember/application';

import Router from './router.ts';

export default class App extends Application {
  override modules = {
    './router': Router,
    ...import.meta.glob('./{controllers,routes,services,templates}/*', { eager: true }),
  };
}
