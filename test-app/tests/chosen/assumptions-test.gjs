// Apps and pages that the engine must not assume away.
import { find, render, settled } from '@ember/test-helpers';
import { restartableTask } from 'ember-concurrency';
import perform from 'ember-concurrency/helpers/perform';
import { XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { errorsIn } from '../contract/harness.gjs';
import {
  createState,
  deferred,
  reset,
  startKey,
  startTyping,
  submitted,
  tick,
  type,
  update,
  warningsDuring,
} from '../helpers/index.js';
import { clickOn, realTest, write } from '../helpers/user.js';
import {
  choose,
  clickRow,
  KINDS,
  listed,
  mainOf,
  rowNamed,
  setOpen,
  shownBy,
} from './controls.gjs';
import { LUND, OSLO, setup, TOWNS } from './page.gjs';

module('what is chosen, in unusual apps', function (hooks) {
  setupRenderingTest(hooks);

  for (const dropdown of [true, false]) {
    test(`an entry that waits outlasts @dropdown turning ${!dropdown}`, async function (assert) {
      const [kind, answer] = [createState({ Control: XFilterSelect, dropdown }), deferred()];
      await setup(kind, { search: () => answer.promise });
      startTyping('Oslo');
      startKey('Enter');
      kind.dropdown = !dropdown;
      await tick();
      assert.true(/Still adding Oslo/.test(errorsIn(find('form'))));

      answer.resolve([OSLO]);
      await settled();
      assert.deepEqual(
        [submitted(), shownBy(), find('form').checkValidity()],
        [['1'], ['Oslo'], true],
      );
    });
  }

  test('a search that counts its calls in tracked state is asked once', async function (assert) {
    const counter = createState({ count: 0 });
    await setup(KINDS['the filter'], { search: async () => [String(++counter.count)] });
    await type('a');
    assert.deepEqual(listed(), ['1']);
  });

  test('the `perform` helper is one function, however its task runs', async function (assert) {
    const host = new (class {
      task = restartableTask(async () => await TOWNS.Norway);
    })();
    await render(
      <template>
        <form data-control="field"><XFilterSelect
            @name="field"
            @search={{perform host.task}}
          /></form>
      </template>,
    );
    await type('o');
    choose('Oslo');
    await type('b');
    assert.deepEqual([submitted(), host.task.performCount], [['1'], 2]);
  });

  test('@loading for each search drops no chip', async function (assert) {
    const state = await setup(KINDS['the chips'], {
      uncontrolled: true,
      search: () => TOWNS.Norway,
    });
    await type('o');
    choose('Oslo');
    for (const loading of [true, false]) await update(state, { loading });
    assert.deepEqual(shownBy(), ['Oslo']);
  });

  test('a created chip is no pick from the options', async function (assert) {
    const state = await setup(KINDS['the chips'], {
      uncontrolled: true,
      options: ['a'],
      onCreate: (text) => text,
    });
    await type('new');
    startKey('Enter');
    await update(state, { options: Promise.resolve(['b']) });
    assert.deepEqual(submitted(), ['new']);
  });

  test('a reload that brings copies drops a chip, and says to add @by', async function (assert) {
    const town = { id: 9, name: 'Bodø' };
    const state = await setup(KINDS['the chips'], { uncontrolled: true, options: [town] });
    choose('Bodø');
    const warnings = await warningsDuring(() =>
      update(state, { options: Promise.resolve([{ ...town }]) }),
    );
    assert.deepEqual([submitted(), /add @by="id"/.test(warnings)], [[], true]);

    await update(state, { by: 'id' });
    assert.deepEqual(submitted(), ['9']);
  });

  test('a list that was loaded, and then comes from a cache, drops a pick', async function (assert) {
    const state = await setup(KINDS['the chips'], {
      uncontrolled: true,
      options: Promise.resolve(TOWNS.Norway),
    });
    choose('Oslo');
    await update(state, { options: TOWNS.Sweden });
    assert.deepEqual(submitted(), []);
  });

  test('a reset brings back no default of the old options', async function (assert) {
    const state = await setup(KINDS['the chips'], {
      uncontrolled: true,
      options: TOWNS.Norway,
      defaultValue: [OSLO],
    });
    await update(state, { options: Promise.resolve(TOWNS.Sweden) });
    choose('Lund');
    await reset();
    assert.deepEqual(submitted(), []);
  });

  test('the options of a block are replaced under @loading', async function (assert) {
    const state = createState({ towns: TOWNS.Norway });
    await render(
      <template>
        <form data-control="field">
          <XDropdownSelect @name="field" @loading={{state.loading}} as |xs|>
            {{#each state.towns as |town|}}<xs.Option
                @value={{town}}
              >{{town.name}}</xs.Option>{{/each}}
          </XDropdownSelect>
        </form>
      </template>,
    );
    choose('Oslo');
    await settled();
    await update(state, { loading: true });
    assert.deepEqual(submitted(), ['1'], 'it is still listed');
    await update(state, { towns: [] });
    assert.deepEqual([shownBy(), submitted()], [[], []]);
  });

  test('an unticked row stays in a block too', async function (assert) {
    const kind = { ...KINDS['XDropdownSelect, multiple'], hasBlock: true };
    await setup(kind, { options: [OSLO], showUnlisted: true, value: [LUND] });
    setOpen(true);
    clickRow(rowNamed('Lund'));
    await settled();
    clickRow(rowNamed('Lund'));
    assert.deepEqual([listed(), submitted()], [['Lund', 'Oslo'], ['3']]);
  });

  realTest('a click from a changed text field lands on its row', async function (assert) {
    await setup(KINDS['the inline multiple filter'], {
      search: async () => TOWNS.Norway,
      minLength: 0,
    });
    const note = document.createElement('input');
    find('form').append(note);
    await clickOn(mainOf());
    await settled();
    await clickOn(note);
    await write('x');

    const { x, y } = find('select').getBoundingClientRect();
    await clickOn([x + 15, y + 4]);
    await settled();
    assert.deepEqual(submitted(), ['1']);
  });
});
