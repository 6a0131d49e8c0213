import { click, find, findAll, render, settled } from '@ember/test-helpers';
import { XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { eventually } from '../helpers/clock.js';
import { startTyping, tick, type, update } from '../helpers/index.js';
import { PeopleApi } from '../helpers/people-api.js';
import { clickOn, mouseDown, mouseUp, moveTo, press, realTest, rest } from '../helpers/user.js';
import { active, isInView, isOpen, row, rows, setupFilter } from './page.gjs';

const itemsUpTo = (count) => Array.from({ length: count }, (_, i) => `Item ${i}`);
const list = () => find('.x-dropdown__list');
const inView = () =>
  findAll('[data-row]')
    .filter(isInView)
    .map((one) => Number(one.dataset.row));

async function scrollTo(top) {
  list().scrollTop = top;
  for (let i = 0; i < 3; i++) await rest();
  await settled();
}

module('dropdown: long lists', function (hooks) {
  setupRenderingTest(hooks);

  realTest(
    'of 100,000 items it opens on one near the end, and scrolls to both ends',
    async function (assert) {
      await setupFilter({ options: itemsUpTo(100_000), value: 'Item 99990' });
      await press('ArrowDown');
      assert.deepEqual([active(), isInView(row('Item 99990'))], ['Item 99990', true]);
      assert.dom(row('Item 99990')).hasAria('posinset', '99991').hasAria('setsize', '100000');

      await press('PageDown', 'ArrowDown');
      assert.deepEqual([active(), isInView(row('Item 99999'))], ['Item 99999', true]);

      await scrollTo(list().scrollHeight / 2);
      assert.true(inView().length > 5 && Math.abs(inView()[0] - 50_000) < 500, `${inView()}`);
      assert.true(rows().length < 80, `${rows().length} rows`);
      await scrollTo(0);
      assert.strictEqual(inView()[0], 0);
      await scrollTo(list().scrollHeight);
      assert.strictEqual(inView().at(-1), 99_999);
    },
  );

  realTest(
    'the arrows cross from one window of rows to the next, to the first',
    async function (assert) {
      await setupFilter({ options: itemsUpTo(100_000), value: 'Item 75' });
      await press('ArrowUp');
      for (let index = 65; index > -10; index -= 10) {
        await press('PageUp');
        assert.deepEqual([active(), isInView(row(active()))], [`Item ${Math.max(0, index)}`, true]);
      }
    },
  );

  test('a query starts at the top, wherever the list was, and an empty answer leaves no mark', async function (assert) {
    await setupFilter({ options: itemsUpTo(3000), value: 'Item 2800' });
    await click('input');
    const height = list().clientHeight;

    for (const query of ['item', 'item 1', 'nothing', 'item 2']) {
      await scrollTo(list().scrollHeight);
      await type(query);
      await rest();
      if (query !== 'nothing') {
        assert.deepEqual([inView()[0], list().clientHeight], [0, height], query);
      }
    }
  });

  test('options that shrink or grow under a scrolled list leave rows in view', async function (assert) {
    const state = await setupFilter({ options: itemsUpTo(3000) });
    await click('input');
    for (const count of [200, 5000, 3, 1000]) {
      await scrollTo(list().scrollHeight * 0.9);
      await update(state, { options: itemsUpTo(count) });
      await scrollTo(list().scrollTop);
      assert.true(inView().length >= Math.min(count, 5), `${count}: ${inView()}`);
    }
  });

  test('a million items reach their end too', async function (assert) {
    await setupFilter({ options: itemsUpTo(1_000_000) });
    await click('input');
    await scrollTo(list().scrollHeight);
    assert.strictEqual(inView().at(-1), 999_999);
  });

  test('rows of unequal height neither jump nor leave gaps as they scroll', async function (assert) {
    const options = itemsUpTo(2000);
    const isTall = (index) => index % 7 < 2 || (index > 30 && index < 50);
    await render(
      <template>
        <XFilterSelect @dropdown={{true}} @options={{options}}>
          <:option as |label index|>{{label}}{{#if (isTall index)}}<br />more<br
              />lines{{/if}}</:option>
        </XFilterSelect>
      </template>,
    );
    await click('input');
    for (const step of [...Array(16).fill(140), ...Array(12).fill(-140)]) {
      const index = step > 0 ? inView().at(-1) : inView()[0];
      const place = () => find(`[data-row="${index}"]`).offsetTop - list().scrollTop;
      const before = place();
      await scrollTo(list().scrollTop + step);
      assert.true(
        Math.abs(before - step - place()) <= 2,
        `row ${index} went from ${before} to ${place()}`,
      );
    }
  });

  realTest(
    'a press on the scroll bar leaves it open, and the focus in the input',
    async function (assert) {
      const state = await setupFilter({ options: itemsUpTo(500) });
      await clickOn('input');
      const { right, bottom } = list().getBoundingClientRect();
      await moveTo(right - 4, bottom - 40);
      await mouseDown();
      await eventually(() => list().scrollTop > 0, 'It missed the scroll bar.');
      await mouseUp();
      assert.deepEqual([isOpen(), state.calls], [true, []]);
      assert.dom('input').isFocused();
    },
  );

  realTest(
    'a server’s pages come as the arrows or the scroll reach the end',
    async function (assert) {
      const api = new PeopleApi(20);
      await setupFilter({ options: undefined, search: api.search, minLength: 0, by: 'id' });
      assert.deepEqual(api.requests, []);
      await click('input');
      assert.dom(row('Person 1')).hasAria('setsize', '-1');

      await press('PageDown', 'PageDown');
      await rest();
      await settled();
      assert.deepEqual(
        [active(), isInView(row('Person 20')), api.requests],
        ['Person 20', true, ['@0', '@20']],
      );
      for (let i = 0; i < 3; i++) await scrollTo(list().scrollHeight);
      assert.dom(row('Person 45')).hasAria('setsize', '45');
    },
  );

  realTest('loading and failure show in the popup, and Enter tries again', async function (assert) {
    const api = new PeopleApi(20);
    await setupFilter({ options: undefined, search: api.search, onError() {} });
    await click('input');
    assert.dom('.x-dropdown__note').hasText('Type to search');

    api.next = { status: 500 };
    const release = api.holdNext();
    startTyping('person 4');
    await tick();
    assert.dom('.x-dropdown__note').hasText('Loading…');
    await release();
    await settled();
    assert.dom('.x-dropdown__note').includesText('The search failed');

    await press('Enter');
    await settled();
    assert.strictEqual(active(), 'Person 4');
    await type('nobody');
    assert.dom('.x-dropdown__note').hasText('No matches');
  });
});
