// A search by `fetch`, against a server that is slow, fails, hangs and times out.
import { find, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { setupStyledWindow } from '../dropdown/page.gjs';
import { eventually, passTime } from '../helpers/clock.js';
import { submitted } from '../helpers/index.js';
import { PeopleApi } from '../helpers/people-api.js';
import { clickOn, press, realTest, rest, write } from '../helpers/user.js';
import { kindsWhere, listed, mainOf, rowNamed, rowsOf } from './controls.gjs';
import { setup } from './page.gjs';

const TIMEOUT_MS = 5000;

/** Gives up as many an app does: with a controller of its own, whose error is an `AbortError`. */
const withTimeout = (search) => (query, signal) => {
  const own = new AbortController();
  const timer = setTimeout(() => own.abort(), TIMEOUT_MS);
  signal.addEventListener('abort', () => own.abort());
  return search(query, own.signal).finally(() => clearTimeout(timer));
};

const isDimmed = (row) => getComputedStyle(row.closest('select, [role=listbox]')).opacity < 1;
const retryButton = () => find('.x-filter-select__retry, .x-dropdown__note button');

for (const [name, kind] of kindsWhere(({ searches }) => searches)) {
  module(`what is chosen, over HTTP: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    /** Lists the answer to "person 1", and then types on. The server keeps its next answer. */
    async function typeOn(text, next) {
      const api = new PeopleApi();
      const state = await setup(kind, { search: withTimeout(api.search), optionValue: 'id' });
      await clickOn(mainOf());
      await write('person 1');
      await settled();

      api.next = { ...next };
      const [release, count] = [api.holdNext(), api.requests.length];
      await write(text);
      await eventually(() => api.requests.length > count);
      return { state, release };
    }

    realTest(
      'slow: the old rows are dimmed, and Enter waits for the answer',
      async function (assert) {
        const { state, release } = await typeOn('2');
        assert.true(isDimmed(rowsOf()[0]));
        await press('ArrowDown', 'ArrowDown', 'Enter');
        assert.deepEqual(state.calls, []);

        await release();
        await settled();
        assert.deepEqual([state.calls.flat(), rowsOf().some(isDimmed)], [[12], false]);
      },
    );

    realTest('hanging: a click takes an old row', async function (assert) {
      await typeOn('2');
      const row = rowNamed('Person 1');
      // WebKit gives the rows of a list box no boxes.
      const { x, y } = (row.closest('select') ?? row).getBoundingClientRect();
      await clickOn([x + 20, y + 16]);
      assert.deepEqual(submitted(), ['1']);
    });

    for (const [how, next, error] of [
      ['failing', { status: 500 }, 'Error'],
      ['timing out', {}, 'AbortError'],
    ]) {
      realTest(`${how}: the old rows go, and Enter tries again`, async function (assert) {
        const { state, release } = await typeOn('2', next);
        await (next.status ? release() : passTime(TIMEOUT_MS));
        await settled();
        assert.deepEqual([listed(), state.errors, !!retryButton()], [[], [error], true]);

        await press('Enter');
        await settled();
        assert.deepEqual([listed(), state.calls], [['Person 12'], []]);
      });
    }

    if (kind.hasPopup) return;

    for (const query of ['person', '']) {
      realTest(`the pages for "${query}" go on after a click elsewhere`, async function (assert) {
        const api = new PeopleApi(15);
        await setup(kind, { search: api.search, searchMore: api.search, minLength: 0 });
        async function scrollToEnd() {
          find('select').scrollTop = find('select').scrollHeight;
          await rest();
          await rest();
          await settled();
        }
        await clickOn(mainOf());
        await write(query);
        await settled();
        await scrollToEnd();

        await clickOn([900, 700]);
        await scrollToEnd();
        assert.strictEqual(listed().length, 45);

        const top = find('select').scrollTop;
        await clickOn(mainOf());
        await settled();
        assert.deepEqual([listed().length, find('select').scrollTop], [45, top]);
      });
    }
  });
}
