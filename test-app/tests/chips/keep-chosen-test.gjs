import { find, findAll, render, settled } from '@ember/test-helpers';
import { XChipSelect } from 'ember-native-select';
import {
  listedLabels,
  searchFor,
  selectedLabels,
  selectOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { setupStyledWindow } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import {
  createState,
  deferred,
  key,
  pick,
  startPaste,
  startPick,
  submitted,
  tick,
  update,
} from '../helpers/index.js';
import { clickOn, press, realTest, write } from '../helpers/user.js';

const rows = () => findAll('.x-dropdown__row, .x-filter-select__list option');
const ticked = () =>
  rows()
    .filter((row) => row.selected ?? row.ariaChecked === 'true')
    .map((row) => row.textContent);

/** WebKit gives the options of a list box no boxes. */
function pointOf(label) {
  const row = rows().find((one) => one.textContent === label);
  if (row.getClientRects().length > 0) return row;

  const { x, y, height } = row.parentElement.getBoundingClientRect();
  return [x + 20, y + ((row.index + 0.5) * height) / row.parentElement.size];
}

for (const [mode, dropdown] of Object.entries({ inline: false, dropdown: true })) {
  module(`chips, ${mode}: @keepChosen`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    async function setup(initial) {
      const state = createState({
        options: ['ash', 'elm', 'oak'],
        value: ['oak'],
        keepChosen: true,
        ...initial,
      });
      await render(
        <template>
          <form>
            <XChipSelect
              @dropdown={{dropdown}}
              @keepChosen={{state.keepChosen}}
              @options={{state.options}}
              @search={{state.search}}
              @value={{state.value}}
              @onChange={{state.save}}
              @onCreate={{state.onCreate}}
              @canRemove={{state.canRemove}}
              @max={{state.max}}
              @name="field"
              id="trees"
              aria-label="Trees"
            />
          </form>
        </template>,
      );
      await searchFor('#trees', '');
      return state;
    }

    function assertChosen(assert, state, expected) {
      assert.deepEqual(
        {
          value: state.value,
          chips: selectedLabels('#trees'),
          form: submitted(),
          ticked: ticked(),
        },
        {
          value: expected,
          chips: expected,
          form: expected,
          ticked: listedLabels('#trees').filter((label) => expected.includes(label)),
        },
      );
    }

    realTest('a click ticks and unticks, and every row stays', async function (assert) {
      const state = await setup();
      await clickOn(pointOf('ash'));
      assertChosen(assert, state, ['oak', 'ash']);
      assert.deepEqual(await violations(), []);
      await clickOn(pointOf('oak'));
      assertChosen(assert, state, ['ash']);
      assert.deepEqual(listedLabels('#trees'), ['ash', 'elm', 'oak']);
    });

    realTest('so does Enter, on the row that the keys have reached', async function (assert) {
      const state = await setup({ value: [] });
      await press('ArrowDown', ...(dropdown ? [] : ['ArrowDown', 'ArrowDown']), 'Enter');
      assertChosen(assert, state, ['elm']);
      await press('Enter');
      assertChosen(assert, state, []);
    });

    realTest(
      'a pick empties the input, and a whole label removes nothing',
      async function (assert) {
        const state = await setup();
        for (const text of ['el', 'ash', 'ash']) {
          await write(text);
          await press('Enter');
        }
        startPaste('oak\nelm');
        await settled();
        assertChosen(assert, state, ['oak', 'elm', 'ash']);
        assert.dom('#trees').hasValue('');
      },
    );

    realTest('at @max, a chosen row can still be unticked', async function (assert) {
      const state = await setup({ max: 1 });
      await clickOn(pointOf('ash'));
      assertChosen(assert, state, ['oak']);
      await clickOn(pointOf('oak'));
      assertChosen(assert, state, []);
    });

    realTest('a row that @canRemove keeps is ticked and disabled', async function (assert) {
      const state = await setup({ canRemove: () => false });
      await clickOn(pointOf('oak'));
      assertChosen(assert, state, ['oak']);
      assert.true(rows()[2].matches(':disabled, [aria-disabled=true]'));
    });

    test('a new value and one that no answer holds have a chip, and no row', async function (assert) {
      const state = await setup({
        options: [],
        search: (query) => [`${query}2`],
        onCreate: (text) => text,
      });
      await searchFor('#trees', 'fir');
      await key('Enter');
      await searchFor('#trees', 'oak');
      assertChosen(assert, state, ['oak', 'fir']);
      assert.deepEqual(listedLabels('#trees'), ['oak2']);
    });

    test('selectOption adds, as it does for any chips', async function (assert) {
      const state = await setup();
      await selectOption('#trees', 'oak', 'elm', 'ash');
      assert.deepEqual(state.value, ['oak', 'elm', 'ash']);
    });

    test('it may be turned off', async function (assert) {
      const state = await setup();
      await update(state, { keepChosen: false });
      assert.deepEqual(
        listedLabels('#trees').filter((label) => label !== 'Add…'),
        ['ash', 'elm'],
      );
      assertChosen(assert, state, ['oak']);
    });

    if (dropdown) return;

    test("a phone's own picker adds and removes at once, within the rules", async function (assert) {
      const options = ['ash', 'elm', 'fir', 'oak', 'yew'];
      const state = await setup({
        options,
        value: ['palm', 'yew', 'oak', 'elm'],
        canRemove: (tree) => tree !== 'elm',
      });
      await pick(['ash', 'yew']);
      assertChosen(assert, state, ['palm', 'yew', 'elm', 'ash']);

      await update(state, { max: 4 });
      await pick(['ash', 'elm', 'fir', 'oak']);
      assertChosen(assert, state, ['palm', 'elm', 'ash', 'fir']);
    });

    test('its picks wait for a value that is loading', async function (assert) {
      const state = await setup();
      const loading = deferred();
      state.value = loading.promise;
      await tick();
      startPick(['ash'], find('select'));
      loading.resolve(['elm']);
      await settled();
      assertChosen(assert, state, ['elm', 'ash']);
    });
  });
}
