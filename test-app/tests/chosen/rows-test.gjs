// The rows and labels of values that no option has.
import { find, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { isOpen } from '../dropdown/page.gjs';
import { createState, deferred, submitted, type } from '../helpers/index.js';
import { clickOn, press, realTest, scan, write } from '../helpers/user.js';
import {
  Bound,
  choose,
  clickRow,
  KINDS,
  kindsWhere,
  listed,
  mainOf,
  rowNamed,
  setOpen,
  shownBy,
  ticked,
} from './controls.gjs';
import { LUND, OSLO, setup, TOWNS, valueFor } from './page.gjs';

const search = async (query) => TOWNS.Norway.filter(({ name }) => name.includes(query));
const PAIRS = [{ value: 1, label: 'Oslo' }];
const shout = (town) => (town.name ?? town.label).toUpperCase();

module('what is chosen, and no option has', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, kind] of kindsWhere(({ searches }) => searches)) {
    for (const [what, args] of Object.entries({
      '@optionValue': { options: TOWNS.Norway, optionValue: 'id' },
      '@search': { search, optionValue: 'id' },
      pairs: { options: PAIRS },
    })) {
      // In a picker, Enter before the server's answer creates nothing.
      if (kind.searchable && args.search) continue;

      realTest(
        `${name} labels a created id by its text, and creates it once (${what})`,
        async function (assert) {
          const [server, created] = [deferred(), []];
          const onCreate = (text) => server.promise.then(() => 899 + created.push(text));
          await setup(kind, { ...args, onCreate });
          await clickOn(mainOf());
          await scan('Dora', 'Dora');
          server.resolve();
          await settled();
          setOpen(false);
          assert.deepEqual([shownBy(), submitted(), created], [['Dora'], ['900'], ['Dora']]);
        },
      );
    }
  }

  for (const [name, kind] of kindsWhere(({ Control }) => /Filter/.test(Control.name))) {
    for (const [what, args] of Object.entries({
      '@search': { search, optionValue: 'id' },
      '@search for pairs': { search: () => PAIRS },
      '@search and @by': { search, by: 'id' },
      '@onCreate': { options: TOWNS.Norway, optionValue: 'id', onCreate: () => null },
    })) {
      test(`${name} gives none of the app's code a bare id (${what})`, async function (assert) {
        const state = createState({
          value: valueFor(kind, 7),
          searchBy: shout,
          debounce: 0,
          ...args,
        });
        await render(
          <template>
            <Bound @kind={{kind}} @state={{state}} as |Control|>
              <Control>
                <:option as |town|>{{shout town}}</:option>
                <:rowActions as |town|><i title={{shout town}}></i></:rowActions>
              </Control>
            </Bound>
          </template>,
        );
        setOpen(true);
        assert.strictEqual(listed()[0], '7');
        await type('O');
        assert.true(listed().includes('OSLO'));
      });
    }
  }

  for (const name of ['the multiple filter', 'the inline multiple filter']) {
    test(`in ${name}, an unticked row stays until the query changes`, async function (assert) {
      await setup(KINDS[name], { search, value: [LUND] });
      await type('Os');
      choose('Oslo');
      await type('');
      clickRow(rowNamed('Lund'));
      assert.deepEqual([listed(), ticked()], [['Lund', 'Oslo'], ['Oslo']]);

      clickRow(rowNamed('Oslo'));
      clickRow(rowNamed('Lund'));
      assert.deepEqual([listed(), submitted()], [['Lund', 'Oslo'], ['3']]);
      await type('x');
      await type('');
      assert.deepEqual(listed(), ['Lund']);
    });
  }

  for (const name of ['XDropdownSelect, multiple', 'the multiple filter']) {
    test(`in ${name}, an unticked row of @showUnlisted stays until it closes`, async function (assert) {
      await setup(KINDS[name], { options: [OSLO], showUnlisted: true, value: [LUND] });
      setOpen(true);
      clickRow(rowNamed('Lund'));
      assert.deepEqual([listed(), ticked()], [['Lund', 'Oslo'], []]);

      setOpen(false);
      await settled();
      setOpen(true);
      assert.deepEqual(listed(), ['Oslo']);
    });
  }

  for (const [what, args] of Object.entries({
    '@options': { options: ['Oslo'] },
    '@search': { search: async () => ['Oslo'], minLength: 0, debounce: 200 },
  })) {
    realTest(`the multiple filter stays open after it creates (${what})`, async function (assert) {
      await setup(KINDS['the multiple filter'], { ...args, onCreate: (text) => text });
      await clickOn(mainOf());
      await write('Dora');
      await press('Enter');
      await settled();
      assert.deepEqual([isOpen(), listed(), ticked()], [true, ['Dora', 'Oslo'], ['Dora']]);

      await press('Escape');
      assert.strictEqual(find('input').value, 'Dora');
    });
  }
});
