import { isTesting } from '@ember/debug';
import EmberRouter from '@ember/routing/router';

export default class Router extends EmberRouter {
  // With the route in the hash, static files need no server that knows the routes.
  override location = isTesting() ? ('none' as const) : ('hash' as const);
}

Router.map(function () {
  this.route('page', { path: '/:slug' }, function () {
    this.route('section', { path: '/*anchor' });
  });
});
