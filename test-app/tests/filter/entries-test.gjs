import { destroy } from '@ember/destroyable';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { dropTask, restartableTask, timeout } from 'ember-concurrency';
import { XChipSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { errorsIn, Form } from '../contract/harness.gjs';
import { active, isOpen, pageState, text } from '../dropdown/page.gjs';
import { eventually } from '../helpers/clock.js';
import { deferred, fire, labels, reset, submitted, tick, type, update } from '../helpers/index.js';
import { clickOn, paste, press, realTest, scan, write } from '../helpers/user.js';

const STOCK = [
  { id: 'crate-417', name: 'Crate 417', code: 'C417' },
  { id: 'crate-418', name: 'Crate 418', code: 'C418' },
  { id: 'kiwi', name: 'Kiwi', code: 'K1' },
  { id: 'ada-1', name: 'Ada Moss', code: 'Sales' },
  { id: 'ada-2', name: 'Ada Moss', code: 'Sales' },
];

const holding = (query) =>
  STOCK.filter(({ name, code }) => `${name} ${code}`.toLowerCase().includes(query.toLowerCase()));

/** The first crate is the slowest, so that answers come out of order. */
async function search(query) {
  await new Promise((resolve) => setTimeout(resolve, query.includes('417') ? 550 : 350));
  return holding(query);
}

const MODES = {
  'the filter': [XFilterSelect, { dropdown: true }],
  'the multiple filter': [XFilterSelect, { dropdown: true, multiple: true }],
  'the chips': [XChipSelect, { dropdown: true }],
  'the inline filter': [XFilterSelect, {}],
  'the inline multiple filter': [XFilterSelect, { multiple: true }],
  'the inline chips': [XChipSelect, { filterable: true }],
};

for (const [name, [Control, mode]] of Object.entries(MODES)) {
  const isChips = Control === XChipSelect;
  const isMany = isChips || !!mode.multiple;

  module(`typed entries in ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup(initial) {
      const state = pageState({ value: null, errors: [], debounce: 60_000, ...mode, ...initial });
      const onError = (error) => state.errors.push(error.message);
      await render(
        <template>
          <Form @state={{state}}>
            <Control
              @dropdown={{state.dropdown}}
              @multiple={{state.multiple}}
              @filterable={{state.filterable}}
              @options={{state.options}}
              @search={{state.search}}
              @searchBy="code"
              @debounce={{state.debounce}}
              @minLength={{state.minLength}}
              @separators={{state.separators}}
              @by="id"
              @value={{state.value}}
              @onChange={{state.save}}
              @onCreate={{state.onCreate}}
              @onError={{onError}}
              @readonly={{state.readonly}}
              @name="field"
              aria-label="Stock"
            />
          </Form>
        </template>,
      );
      find('input').focus();
      return state;
    }

    const idsIn = (value) => [value ?? []].flat().map((one) => one.id ?? one);
    const reported = (state) => state.calls.map((value) => idsIn(value).at(-1));
    const ownText = () =>
      [text(), ...findAll('[data-refused] .x-chip__label').map((chip) => chip.textContent)].filter(
        Boolean,
      );

    realTest(
      'a scanner is faster than the server, and its entries keep their order',
      async function (assert) {
        const state = await setup({ search });
        await scan('Crate 417', 'C418');
        await settled();
        assert.deepEqual([reported(state), state.sent], [['crate-417', 'crate-418'], []]);
        assert.deepEqual(submitted(), isMany ? ['crate-417', 'crate-418'] : ['crate-418']);
      },
    );

    realTest('so do those from a local list', async function (assert) {
      const state = await setup({ options: STOCK });
      await scan('Crate 417', 'C418');
      assert.deepEqual(reported(state), ['crate-417', 'crate-418']);
    });

    for (const [kind, modifier] of Object.entries({
      restartable: (run) =>
        new (class {
          task = restartableTask(async (query) => run(query));
        })(),
      dropping: (run) =>
        new (class {
          task = dropTask(async (query) => run(query));
        })(),
    })) {
      realTest(`a ${kind} task loses no entry`, async function (assert) {
        const host = modifier(search);
        const state = await setup({ search: (query) => host.task.perform(query), debounce: 0 });
        await scan('Crate 417', 'Crate 418', 'Kiwi');
        await settled();
        assert.deepEqual([reported(state), state.errors], [['crate-417', 'crate-418', 'kiwi'], []]);
      });
    }

    realTest('what the server has is not created, and what it lacks is', async function (assert) {
      const created = [];
      const state = await setup({ search, onCreate: (word) => created.push(word) && word });
      await scan('kiwi', 'fig');
      await settled();
      assert.deepEqual([reported(state), created], [['kiwi', 'fig'], ['fig']]);
      assert.strictEqual([state.calls[0]].flat()[0], STOCK[2]);
    });

    realTest('nor is what a list that is loading has', async function (assert) {
      const options = deferred();
      const state = await setup({ onCreate: (word) => `new ${word}` });
      state.options = options.promise;
      await scan('KIWI');
      options.resolve(STOCK);
      await settled();
      assert.deepEqual(reported(state), ['kiwi']);
    });

    realTest('nor anything while the server fails', async function (assert) {
      const fail = () => Promise.reject(new Error('offline'));
      const state = await setup({ search: fail, debounce: 200, onCreate: (word) => word });
      await scan('kiwi');
      await settled();
      assert.deepEqual([state.calls, ownText(), state.errors[0]], [[], ['kiwi'], 'offline']);
      assert.dom('form').includesText('Could not add kiwi');
    });

    realTest('a part of a name takes no row that was not seen, and stays', async function (assert) {
      const state = await setup({ search, debounce: 200 });
      await scan('kiw');
      await settled();
      assert.deepEqual([state.calls, text()], [[], 'kiw']);

      await press('Enter');
      assert.deepEqual(reported(state), ['kiwi']);
    });

    realTest('an entry that waits stops a submit, and a reset drops it', async function (assert) {
      const signals = [];
      const answer = deferred();
      const state = await setup({ search: (_, signal) => signals.push(signal) && answer.promise });
      await scan('Kiwi');
      assert.strictEqual(errorsIn(find('form'))[0][1], 'Still adding Kiwi. Try again in a moment.');

      await reset();
      answer.resolve(STOCK);
      await tick();
      assert.deepEqual(
        [state.calls, text(), signals.map(({ aborted }) => aborted)],
        [[], '', [true]],
      );
    });

    realTest('Escape cancels a task', async function (assert) {
      const host = new (class {
        task = restartableTask(async () => {
          await timeout(60_000);
        });
      })();
      await setup({ search: (query) => host.task.perform(query), debounce: 0 });
      await write('k');
      await eventually(() => host.task.isRunning);
      await press('Escape');
      assert.false(host.task.isRunning);
      destroy(host);
    });

    for (const query of ['', 'a']) {
      realTest(`each visit asks for "${query}" again`, async function (assert) {
        let land = 'Norway';
        await setup({ search: async () => [land], minLength: 0, debounce: 0 });
        const listed = () => (mode.dropdown ? [active()] : labels());
        await clickOn('input');
        await write(query);
        await settled();
        assert.deepEqual(listed(), ['Norway']);

        find('[type=submit]').focus();
        land = 'Sahara';
        await settled();
        await clickOn('input');
        await settled();
        assert.deepEqual(listed(), ['Sahara']);
      });
    }

    realTest('a refusal shows, and goes on reset', async function (assert) {
      await setup({ options: STOCK, onCreate: () => null });
      await scan('fig');
      const message = findAll('[class*=select__status]').findLast((one) => one.textContent);
      assert.deepEqual(
        [message.textContent, message.offsetWidth > 50],
        ['Could not add fig', true],
      );

      await reset();
      assert.dom('form').doesNotIncludeText('Could not add');
    });

    realTest('a new word outlasts @readonly', async function (assert) {
      const state = await setup({ options: STOCK, onCreate: (word) => word });
      await write('fig');
      await update(state, { readonly: true });
      await update(state, { readonly: false });
      await write('s');
      await press('Enter');
      assert.deepEqual(reported(state), ['figs']);
    });

    for (const source of ['options', 'search']) {
      realTest(`a long paste matches nothing, and is kept (@${source})`, async function (assert) {
        const long = 'a-'.repeat(20_000);
        await setup({ debounce: 0, [source]: source === 'search' ? () => STOCK : STOCK });
        await paste(long);
        await settled();
        assert.dom('form').includesText('too long to search for: use at most 1,000 characters');
        assert.true(text() === long);

        await type('kiwi');
        assert.dom('form').includesText('Kiwi');
      });
    }

    if (isChips) {
      realTest(
        'a pasted list and a separator are looked up, and an unknown entry is kept',
        async function (assert) {
          const state = await setup({ search, debounce: 200 });
          await paste('crate 417\nfig\nK1');
          await settled();
          assert.deepEqual([submitted(), ownText()], [['crate-417', 'kiwi'], ['fig']]);

          await update(state, { separators: [','], onCreate: (word) => `new ${word}` });
          await press('Control+a');
          await write('c418,');
          await settled();
          assert.strictEqual(submitted().at(-1), 'crate-418');
        },
      );

      realTest('an unknown code in mid-scan stays apart', async function (assert) {
        await setup({ search, debounce: 200 });
        await scan('Crate 417', 'Crate 999', 'Kiwi');
        await settled();
        assert.deepEqual([submitted(), ownText()], [['crate-417', 'kiwi'], ['Crate 999']]);
      });
    }

    if (!mode.dropdown) return;

    realTest('Enter before the answer closes it once the entry is taken', async function (assert) {
      await setup({ search });
      await scan('Kiwi');
      await settled();
      assert.deepEqual([isOpen(), submitted()], [!!mode.multiple, ['kiwi']]);
    });

    for (const [typed, expected] of [
      ['kiwi', ['kiwi']],
      ['k1', ['kiwi']],
      ['kiw', []],
      ['sales', []],
    ]) {
      for (const source of [{ search }, { options: STOCK }]) {
        const from = Object.keys(source);

        realTest(
          `leaving after "${typed}" gives [${expected}] (@${from})`,
          async function (assert) {
            await setup({ ...source, debounce: 200 });
            await write(typed);
            await press('Tab');
            await settled();
            assert.deepEqual(
              [submitted(), text()],
              [expected, expected[0] && !isChips ? 'Kiwi' : ''],
            );
          },
        );

        test(`and so does autofill with "${typed}" (@${from})`, async function (assert) {
          await setup({ ...source, debounce: 200 });
          find('input').blur();
          find('input').value = typed;
          fire(find('input'), 'input', 'change');
          await settled();
          assert.deepEqual([submitted(), isOpen()], [expected, false]);
        });
      }
    }

    for (const ending of ['Enter', 'Tab']) {
      realTest(`${ending} takes no row of the last answer`, async function (assert) {
        const state = await setup({ search, debounce: 200, minLength: 0 });
        await clickOn('input');
        await settled();
        await write('crate 41');
        await settled();
        assert.strictEqual(active(), 'Crate 417');

        await press('8', ending);
        await settled();
        assert.deepEqual(reported(state), ['crate-418']);
      });
    }

    realTest(
      'spaces alone create nothing, and a disabled name takes no other row',
      async function (assert) {
        const options = [STOCK[0], { ...STOCK[2], disabled: true }];
        const state = await setup({ options, onCreate: (word) => word });
        await write('  ');
        await press('Tab');
        find('input').focus();
        await scan('kiwi');
        assert.deepEqual(state.calls, []);
      },
    );

    realTest('leaving creates nothing, however slow the server is', async function (assert) {
      const state = await setup({ search, debounce: 200, onCreate: (word) => word });
      await write('fig');
      await press('Tab');
      await settled();
      assert.deepEqual([state.calls, text()], [[], 'fig']);
      assert.strictEqual(errorsIn(find('form'))[0][1], 'Finish adding “fig”, or delete it.');
    });

    for (const [how, leave] of Object.entries({
      Tab: () => press('Tab'),
      'a click on Save': () => clickOn('[type=submit]'),
    })) {
      for (const typed of ['Ada Moss', 'sales']) {
        realTest(
          `of two that "${typed}" names, ${how} takes the active one`,
          async function (assert) {
            await setup({ options: STOCK });
            await write(typed);
            await press('ArrowDown');
            await leave();
            assert.deepEqual(submitted(), ['ada-2']);
          },
        );
      }
    }

    realTest('the label of what is chosen waits for no answer', async function (assert) {
      await setup({ search, value: isMany ? [STOCK[2]] : STOCK[2] });
      await write('Kiwi');
      await press('Tab');
      assert.deepEqual([errorsIn(find('form')), submitted()], [[], ['kiwi']]);
    });

    realTest('typing does not run on from an entry that was left waiting', async function (assert) {
      const answer = deferred();
      await setup({ search: () => answer.promise, debounce: 0 });
      await write('Kiwi');
      await press('Tab');
      await clickOn('input');
      await write('Ada');
      assert.strictEqual(text(), 'Ada');
      answer.resolve([]);
    });

    if (!mode.multiple) {
      realTest('a namesake of what is chosen', async function (assert) {
        await setup({ options: STOCK, value: isChips ? [STOCK[3]] : STOCK[4] });
        await scan('Ada Moss');
        assert.deepEqual(submitted(), isChips ? ['ada-1', 'ada-2'] : ['ada-2']);
      });
    }

    for (const options of [undefined, [STOCK[2]]]) {
      realTest(
        `with a value, it still asks for a query (@options: ${!!options})`,
        async function (assert) {
          await setup({ search, options, value: isMany ? [STOCK[2]] : STOCK[2] });
          await clickOn('input');
          assert.dom('.x-dropdown__note').hasText('Type to search');
        },
      );
    }
  });
}
