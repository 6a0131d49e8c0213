import { isTesting } from '@ember/debug';
import EmberRouter from '@ember/routing/router';

export const PAGES = [
  { value: 'index', label: 'Basics' },
  { value: 'data', label: 'Async data' },
  { value: 'forms', label: 'Forms' },
  { value: 'inline', label: 'Inline' },
  { value: 'chrome', label: 'App chrome' },
  { value: 'tracker', label: 'Issue tracker' },
  { value: 'states', label: 'States' },
];

export default class Router extends EmberRouter {
  // With the route in the hash, static files need no server that knows the routes.
  override location = isTesting() ? ('none' as const) : ('hash' as const);
}

Router.map(function () {
  for (const { value } of PAGES.slice(1)) this.route(value);
});
