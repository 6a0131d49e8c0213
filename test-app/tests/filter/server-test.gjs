import { click, find, focus, render, settled } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect } from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { eventually } from '../helpers/clock.js';
import {
  createState,
  labels,
  startKey,
  startTyping,
  submitted,
  tick,
  type,
} from '../helpers/index.js';
import { PeopleApi } from '../helpers/people-api.js';
import { press, realTest, rest } from '../helpers/user.js';

async function scrollToEnd() {
  find('select').scrollTop = find('select').scrollHeight;
  await rest();
  await rest();
  await settled();
}

for (const [name, Control] of Object.entries({ XFilterSelect, XChipSelect })) {
  module(`${name} with an HTTP server`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup(initial, pageSize) {
      const api = new PeopleApi(pageSize);
      const errors = [];
      const state = createState({ debounce: 0, ...initial });
      const onError = (error) => errors.push(error.message);
      await render(
        <template>
          <form>
            <Control
              @search={{api.search}}
              @searchMore={{api.search}}
              @debounce={{state.debounce}}
              @minLength={{state.minLength}}
              @limit={{state.limit}}
              @optionValue="id"
              @by="id"
              @onChange={{state.refuse}}
              @onError={{onError}}
              @name="field"
            />
          </form>
        </template>,
      );
      return { api, errors, state };
    }

    realTest('pages as the end is reached, until a page is empty', async function (assert) {
      const { api } = await setup();
      await type('person');
      assert.strictEqual(labels().length, 20);

      await scrollToEnd();
      assert.deepEqual([labels().length, find('select').scrollTop > 0], [40, true]);
      for (let i = 0; i < 3; i++) await scrollToEnd();
      assert.deepEqual(
        [labels().length, api.requests],
        [45, ['person@0', 'person@20', 'person@40', 'person@45']],
      );
    });

    realTest('the End key reaches the next page too', async function (assert) {
      await setup();
      await type('person');
      await press('ArrowDown', 'ArrowDown', 'End');
      await eventually(() => labels().length === 40);
      assert.strictEqual(labels().at(-1), 'Person 40');
    });

    realTest('pages that leave nothing to scroll are followed by more', async function (assert) {
      await setup({}, 3);
      await type('person');
      assert.true(labels().length > 8 && labels().length < 45, `${labels().length} rows`);
    });

    realTest('a failed page keeps what is listed, and can be tried again', async function (assert) {
      const { api, errors } = await setup();
      await type('person');
      api.next = { status: 503 };
      await scrollToEnd();
      assert.deepEqual([labels().length, errors], [20, ['Status 503']]);
      assert.dom('.x-filter-select__status').hasText('The search failed');

      await click('.x-filter-select__retry');
      assert.strictEqual(labels().length, 40);
      assert.dom('.x-filter-select__retry').doesNotExist();
    });

    realTest('so can a failed query, and an empty reply says so', async function (assert) {
      const { api } = await setup();
      api.next = { status: 500 };
      await type('nobody');
      await click('.x-filter-select__retry');
      assert.dom('.x-filter-select__status').hasText('No matches');
      assert.deepEqual(api.requests, ['nobody@0', 'nobody@0']);
    });

    realTest(
      'a slow page never joins the next query, and Enter takes no stale match',
      async function (assert) {
        const { api, errors, state } = await setup();
        await type('person');
        const releasePage = api.holdNext();
        find('select').scrollTop = 9999;
        await eventually(() => api.requests.length === 2);

        await type('person 45');
        await releasePage();
        const releaseQuery = api.holdNext();
        startTyping('person 44');
        startKey('Enter');
        await tick();
        assert.deepEqual(state.calls, []);

        await releaseQuery();
        await settled();
        assert.deepEqual([errors, state.calls.flat()], [[], [44]]);
        assert.deepEqual(labels(), Control === XFilterSelect ? ['Person 44'] : []);
      },
    );

    realTest('pages that overlap list each item once', async function (assert) {
      const { api } = await setup();
      await type('person');
      api.next = { offset: 15 };
      await scrollToEnd();
      assert.deepEqual([labels().length, new Set(labels()).size], [35, 35]);
    });

    realTest(
      '@minLength holds a short query back, and with 0 asks once the user arrives',
      async function (assert) {
        const { api, state } = await setup({ minLength: '0' });
        assert.deepEqual(api.requests, []);
        await focus('input');
        await focus('select');
        assert.deepEqual([api.requests, labels().length], [['@0'], 20]);

        state.minLength = 3;
        await type('pe');
        assert.deepEqual([api.requests, labels()], [['@0'], []]);
      },
    );

    realTest('@limit ends the paging', async function (assert) {
      const { api } = await setup({ limit: 15 });
      await type('person');
      await scrollToEnd();
      assert.deepEqual([labels().length, api.requests], [15, ['person@0']]);
    });

    realTest('a pick keeps its label through later answers', async function (assert) {
      await setup();
      await type('person 7');
      await selectOption('input', 'Person 7');
      await type('person 8');
      assert.deepEqual(submitted(), ['7']);
      assert.dom('form').includesText('Person 7');
    });
  });
}
