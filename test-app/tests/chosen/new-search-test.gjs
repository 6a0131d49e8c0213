// A search that depends on something else, as a town's does on its country.
import { fn } from '@ember/helper';
import { find, render, settled } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { errorsIn } from '../contract/harness.gjs';
import {
  createState,
  deferred,
  startKey,
  startTyping,
  submitted,
  tick,
  type,
  update,
} from '../helpers/index.js';
import { clickOn, press, realTest, write } from '../helpers/user.js';
import { Bound, choose, kindsWhere, listed, mainOf, shownBy } from './controls.gjs';
import { setup, TOWNS } from './page.gjs';

const townsIn = (country) => async () => TOWNS[country];

for (const [name, kind] of kindsWhere(({ searches }) => searches)) {
  module(`what is chosen, as @search changes: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    test('a new function drops the answer, and is asked', async function (assert) {
      const state = await setup(kind, { search: townsIn('Norway') });
      await type('n');
      const answer = deferred();
      state.search = () => answer.promise;
      await tick();
      assert.deepEqual(listed(), []);

      answer.resolve(TOWNS.Sweden);
      await settled();
      assert.deepEqual(listed(), ['Lund', 'Uppsala']);
    });

    test('it drops an entry that waits', async function (assert) {
      const [answer, signals] = [deferred(), []];
      const state = await setup(kind, {
        search: (_, signal) => signals.push(signal) && answer.promise,
      });
      startTyping('Oslo');
      startKey('Enter');
      await tick();
      await update(state, { search: townsIn('Sweden') });
      answer.resolve(TOWNS.Norway);
      await tick();
      assert.deepEqual([state.calls, errorsIn(find('form')), signals[0].aborted], [[], [], true]);
    });

    test('it drops an uncontrolled pick, unless that pick brought it', async function (assert) {
      const state = await setup(kind, { uncontrolled: true, search: townsIn('Norway') });
      await update(state, { onChange: () => void (state.search = townsIn('Norway')) });
      await type('n');
      choose('Oslo');
      await settled();
      assert.deepEqual([shownBy(), submitted()], [['Oslo'], ['1']]);

      await update(state, { search: townsIn('Sweden') });
      assert.deepEqual([shownBy(), submitted()], [[], []]);
    });

    /** `fn` gives the same function whatever its arguments become. */
    async function setupCurried(search) {
      const country = createState({ value: 'Norway' });
      const state = createState({ value: null, debounce: 0 });
      await render(
        <template>
          <form>
            <XSelect @options="Norway Sweden" @value={{country.value}} @onChange={{country.save}} />
            <Bound @kind={{kind}} @state={{state}} as |Control|>
              <Control @search={{fn search country.value}} />
            </Bound>
          </form>
        </template>,
      );
      await clickOn(mainOf());
      return state;
    }

    async function moveToSweden() {
      find('select').focus();
      await press('ArrowDown');
    }

    realTest(
      'under `fn`, the user’s change of country replaces the answer',
      async function (assert) {
        await setupCurried(async (country) => TOWNS[country]);
        await write('n');
        await settled();
        assert.deepEqual(listed(), ['Oslo', 'Bergen']);

        await moveToSweden();
        await settled();
        assert.deepEqual(listed(), kind.hasPopup ? [] : ['Lund', 'Uppsala']);
      },
    );

    for (const [text, sent] of [
      ['Oslo', []],
      ['Lund', ['3']],
    ]) {
      realTest(`and "${text}", which waits, is looked up again`, async function (assert) {
        const answer = deferred();
        await setupCurried((country) => answer.promise.then(() => TOWNS[country]));
        await write(text);
        await press('Enter');
        await moveToSweden();
        answer.resolve();
        await settled();
        assert.deepEqual(submitted(), sent);
      });
    }
  });
}
