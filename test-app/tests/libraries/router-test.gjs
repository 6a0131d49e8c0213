import Controller from '@ember/controller';
import Route from '@ember/routing/route';
import EmberRouter from '@ember/routing/router';
import { currentURL, settled, visit } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { deferred, shown, startPick, tick } from '../helpers/index.js';

module('the router', function (hooks) {
  setupApplicationTest(hooks);

  let errors, load;

  hooks.beforeEach(function () {
    class Router extends EmberRouter {
      location = 'none';
    }
    Router.map(function () {
      for (const name of ['old', 'new', 'list']) this.route(name);
    });
    const { owner } = this;
    owner.register('router:main', Router);
    owner.register('template:index', <template></template>);

    errors = [];
    load = undefined;
    const router = owner.lookup('service:router');
    owner.register(
      'route:old',
      class extends Route {
        beforeModel() {
          router.transitionTo('new');
        }
      },
    );
    owner.register(
      'route:new',
      class extends Route {
        model() {
          return load?.promise;
        }
      },
    );
    owner.register(
      'controller:list',
      class extends Controller {
        queryParams = ['sort'];
        sort = 'name';
      },
    );
    owner.register(
      'route:list',
      class extends Route {
        queryParams = { sort: { refreshModel: true } };
        async model({ sort }) {
          await load?.promise;
          return sort;
        }
      },
    );

    const go = (route) => router.transitionTo(route);
    const sortBy = (sort) => router.transitionTo({ queryParams: { sort } });
    const onError = (error) => errors.push(error);
    owner.register(
      'template:application',
      <template>
        <XSelect
          @options="index old new"
          @value={{router.currentRouteName}}
          @onChange={{go}}
          @onError={{onError}}
        />
        {{outlet}}
      </template>,
    );
    owner.register(
      'template:list',
      <template>
        <XSelect
          @options="name age size"
          @value={{@model}}
          @onChange={{sortBy}}
          @onError={{onError}}
          id="sort"
        />
      </template>,
    );
  });

  test('a route that redirects is no error, and the pick shows until the last route has loaded', async function (assert) {
    await visit('/');
    load = deferred();
    startPick('old');
    await tick();
    assert.deepEqual(shown(), ['old']);

    load.resolve();
    await settled();
    assert.deepEqual([currentURL(), shown(), errors], ['/new', ['new'], []]);
  });

  test('a query param that refreshes the model keeps the latest pick shown meanwhile', async function (assert) {
    await visit('/list');
    load = deferred();
    for (const sort of ['age', 'size']) {
      startPick(sort, '#sort');
      await tick();
      assert.deepEqual(shown('#sort'), [sort]);
    }

    load.resolve();
    await settled();
    assert.deepEqual([currentURL(), shown('#sort'), errors], ['/list?sort=size', ['size'], []]);
  });
});
