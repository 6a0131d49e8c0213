// Text that gives no value at once: part of a name, a duplicate, or a list whose search fails.
import { find, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { rows, setupStyledWindow, text } from '../dropdown/page.gjs';
import { deferred, labels, submitted, update } from '../helpers/index.js';
import { clickOn, paste, press, realTest, scan, write } from '../helpers/user.js';
import { caret, CHIPS, chips, SEARCHED_CHIPS, SEARCHES, setup, visibleText } from './page.gjs';

const COUNTRIES = [
  { id: 'FI', name: 'Finland' },
  { id: 'IN', name: 'India' },
  { id: 'KE', name: 'Kenya' },
  { id: 'PE', name: 'Peru' },
  { id: 'ZA', name: 'South Africa' },
];

async function search(query) {
  await new Promise((resolve) => setTimeout(resolve, 150));
  return COUNTRIES.filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(query));
}

const SOURCES = { '@options': { options: COUNTRIES }, '@search': { search } };

const listedIn = (mode) => (mode.dropdown ? rows() : labels());
const complaints = () => visibleText().filter((line) => line.includes('Could not'));

function entriesModule(name, define) {
  module(`entries: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);
    define();
  });
}

for (const [name, mode] of Object.entries(SEARCHES)) {
  entriesModule(`Enter before the answer, in ${name}`, function () {
    for (const source of ['@search', 'a promise']) {
      realTest(`part of a name stays a query (${source})`, async function (assert) {
        const options = deferred();
        const state = await setup(mode, source === '@search' && { search });
        if (source !== '@search') state.options = options.promise;
        await scan('ken');
        options.resolve(COUNTRIES);
        await settled();
        assert.deepEqual(
          [text(), caret(), listedIn(mode), complaints(), state.calls],
          ['ken', [3, 3], ['Kenya'], [], []],
        );

        await write('y');
        assert.strictEqual(text(), 'keny');
      });
    }

    realTest('a query that is too long says so beside the new word', async function (assert) {
      await setup(mode, { options: COUNTRIES, onCreate: (word) => word });
      await clickOn('input');
      await paste('a'.repeat(1001));
      assert.true(visibleText()[0].includes('too long'));
    });
  });

  if (!mode.dropdown) continue;

  entriesModule(`leaving ${name} with a @searchBy field`, function () {
    for (const [source, args] of Object.entries(SOURCES)) {
      for (const [typed, way, expected] of [
        ['in', 'a click', []],
        ['za', 'a click', ['ZA']],
        ['india', 'a click', ['IN']],
        ['in', 'Tab', ['IN']],
      ]) {
        realTest(
          `${way} after "${typed}" gives [${expected}] (${source})`,
          async function (assert) {
            await setup(mode, { ...args, searchBy: 'id' });
            await write(typed);
            await (way === 'Tab' ? press('Tab') : clickOn([900, 20]));
            await settled();
            assert.deepEqual([submitted(), find('form').matches(':valid')], [expected, true]);
          },
        );
      }
    }
  });
}

for (const [name, mode] of Object.entries(SEARCHED_CHIPS)) {
  entriesModule(`pasting into ${name}`, function () {
    for (const [source, args] of Object.entries(SOURCES)) {
      for (const onCreate of [undefined, (word) => word]) {
        const variant = `${source}${onCreate ? ', @onCreate' : ''}`;

        realTest(
          `one cell that is part of a label is searched (${variant})`,
          async function (assert) {
            const state = await setup(mode, { ...args, onCreate });
            await paste('ken\r\n');
            await settled();
            assert.deepEqual(
              [text(), listedIn(mode).at(-1), complaints(), state.calls],
              ['ken', 'Kenya', [], []],
            );
          },
        );
      }

      realTest(
        `a cell that is a label, or a new word, is added (${source})`,
        async function (assert) {
          await setup(mode, { ...args, onCreate: (word) => word });
          for (const cell of ['kenya\n', 'Atlantis\n']) {
            await paste(cell);
            await settled();
          }
          assert.deepEqual(submitted(), ['KE', 'Atlantis']);
        },
      );
    }

    for (const [way, tryAgain] of Object.entries({
      Enter: () => press('Enter'),
      'the button': () => clickOn('.x-dropdown__note button, .x-filter-select__retry'),
    })) {
      realTest(`a list whose search failed is tried again by ${way}`, async function (assert) {
        const asked = [];
        let isDown = true;
        await setup(mode, {
          separators: [','],
          search: async (query) => {
            asked.push(query);
            return isDown ? Promise.reject(new Error('offline')) : [query];
          },
        });
        await paste('alpha, beta');
        await settled();
        assert.deepEqual(chips('[data-refused]'), ['alpha', 'beta']);

        isDown = false;
        await clickOn('input');
        await tryAgain();
        await settled();
        assert.deepEqual([submitted(), chips('[data-refused]')], [['alpha', 'beta'], []]);
        assert.false(asked.some((query) => query.includes(',')));
        assert.dom('form').doesNotIncludeText('Try again');
      });
    }

    realTest('Enter splits a refused list that the user has mended', async function (assert) {
      await setup(mode, { options: COUNTRIES, separators: [','] });
      await paste('Kenia,Perry');
      assert.strictEqual(text(), 'Kenia,Perry');

      await press('Control+a');
      await scan('Kenya,Peru');
      assert.deepEqual([submitted(), text()], [['KE', 'PE'], '']);
    });

    for (const onCreate of [undefined, (word) => word]) {
      realTest(`a duplicate is called one (@onCreate: ${!!onCreate})`, async function (assert) {
        await setup(mode, { options: ['bug'], value: ['bug'], onCreate });
        await write('bug');
        assert.deepEqual(visibleText(), ['Already added: bug']);

        await press('Enter');
        assert.deepEqual([visibleText().at(-1), text()], ['Already added: bug', '']);
      });
    }
  });
}

for (const [name, mode] of Object.entries(CHIPS)) {
  entriesModule(`a disabled fieldset around ${name}`, function () {
    realTest('half a tag is committed neither then nor by a submit', async function (assert) {
      const state = await setup(mode, { options: ['hat'], onCreate: (word) => word });
      await write('ha');
      await update(state, { isSaving: true });
      await clickOn('[type=submit]');
      assert.deepEqual([state.calls, text()], [[], 'ha']);
    });
  });
}
