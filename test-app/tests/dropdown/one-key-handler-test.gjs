// The keys that mean the same in every dropdown.
import { on } from '@ember/modifier';
import { find, render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { deferred, key, tick, update } from '../helpers/index.js';
import { clickOn, hold, hover, press, realTest, rest, write } from '../helpers/user.js';
import { combobox, control, CONTROLS, controlState, rowAt } from './controls.gjs';
import { active, isInView, isOpen, row, setupStyledWindow } from './page.gjs';

const SINGLE = Object.entries(CONTROLS).filter(([name]) => name !== 'XChipSelect');
const COUNTRIES = [
  { name: 'Switzerland', code: 'CH' },
  { name: 'Chad', code: 'TD' },
  { name: 'Chile', code: 'CL' },
];

async function setup(Control, initial) {
  const state = controlState(initial);
  state.onKeyDown = (event) => state.appKeys?.includes(event.key) && event.preventDefault();
  await render(
    <template>
      {{! Shift+Tab must not take the focus out of the page. }}
      <button type="button">Before</button>
      <Form @state={{state}}><Control @state={{state}} {{on "keydown" state.onKeyDown}} /></Form>
    </template>,
  );
  control().focus();
  return state;
}

const labelOf = (value) => String([value].flat().at(-1));

module('dropdown: one key handler', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [name, Control] of Object.entries(CONTROLS)) {
    realTest(`${name}: a held Enter picks once, and submits nothing`, async function (assert) {
      const state = await setup(Control);
      await press('ArrowDown');
      await hold('Enter');
      assert.deepEqual([state.calls.length, state.sent, isOpen()], [1, [], false]);
    });

    realTest(`${name}: a key with Control is a shortcut`, async function (assert) {
      const state = await setup(Control);
      await press('Control+ArrowDown');
      assert.false(isOpen());

      await press('ArrowDown');
      const before = active();
      await press('Control+ArrowDown');
      assert.true(await key('Enter', { metaKey: true }));
      assert.true(await key('с', { ctrlKey: true }), 'Control+C on a Russian layout');
      assert.strictEqual(active(), before);
      await press('Tab');
      assert.deepEqual(state.calls, []);
    });

    realTest(`${name}: a key that the app has cancelled is left alone`, async function (assert) {
      const state = await setup(Control, { appKeys: ['Enter', 'Escape', 'Backspace'] });
      if (name === 'XChipSelect') await update(state, { value: ['Cherry'] });
      // A picker's attributes go on its button, so an app hears the search box from around it.
      if (name.endsWith('searchable')) {
        find('form').addEventListener('keydown', state.onKeyDown, true);
      }
      await press('ArrowDown', 'Enter', 'Escape', 'Backspace');
      assert.deepEqual([state.calls, isOpen()], [[], true]);
      assert.dom(combobox()).isFocused();
    });

    realTest(`${name}: @onChange comes before @onToggle(false)`, async function (assert) {
      const state = await setup(Control);
      const { save } = state;
      await update(state, {
        onToggle: (isOpen) => assert.step(`toggle ${isOpen}`),
        save: (value) => (assert.step('change'), save(value)),
      });
      await press('ArrowDown', 'Enter', 'ArrowDown');
      await clickOn(rowAt(3));
      const once = ['toggle true', 'change', 'toggle false'];
      assert.verifySteps([...once, ...once]);
    });
  }

  for (const [name, Control] of SINGLE) {
    for (const chord of ['Tab', 'Shift+Tab', 'Alt+ArrowUp']) {
      realTest(`${name}: ${chord} takes a row that keys moved to`, async function (assert) {
        const state = await setup(Control);
        await press('Alt+ArrowDown', 'ArrowDown');
        const reached = active();
        await hover(rowAt(3));
        await press(chord);
        assert.deepEqual([state.calls.map(labelOf), isOpen()], [[reached], false]);
      });
    }

    realTest(
      `${name}: Tab takes no row that is active for another reason`,
      async function (assert) {
        const state = await setup(Control);
        await press('ArrowDown');
        await hover(rowAt(1));
        await press('Tab');
        assert.deepEqual([state.calls, isOpen()], [[], false]);
      },
    );
  }

  for (const name of ['XFilterSelect', 'XDropdownSelect']) {
    realTest(
      `a multiple ${name}: a held Enter toggles once, and Tab never`,
      async function (assert) {
        const state = await setup(CONTROLS[name], { multiple: true, value: [] });
        await press('ArrowDown');
        await hold('Enter');
        await press('ArrowDown', 'Tab');
        assert.deepEqual(state.calls, [['Apple']]);
      },
    );
  }

  for (const [name, Control] of Object.entries({ XFilterSelect, XDropdownSelect })) {
    realTest(`${name}: Tab does not pick again a row that was clicked`, async function (assert) {
      const state = controlState();
      const isFilter = Control === XFilterSelect || undefined;
      await render(
        <template>
          <Form @state={{state}}>
            <Control
              @dropdown={{isFilter}}
              @options="a b c"
              @value={{null}}
              @onChange={{state.refuse}}
              @closeOnSelect={{false}}
            />
          </Form>
        </template>,
      );
      await clickOn(control());
      await clickOn(row('b'));
      await press('Tab');
      assert.deepEqual(state.calls, ['b']);
    });
  }

  realTest(
    'the filter: Tab takes the row, and not the item that the text names',
    async function (assert) {
      const state = controlState();
      await render(
        <template>
          <Form @state={{state}}>
            <XFilterSelect
              @dropdown={{true}}
              @options={{COUNTRIES}}
              @searchBy="code"
              @onChange={{state.save}}
            />
          </Form>
        </template>,
      );
      control().focus();
      await write('ch');
      await press('ArrowDown', 'ArrowDown', 'Tab');
      assert.deepEqual([state.calls, control().value], [[COUNTRIES[2]], 'Chile']);
      assert.dom('[type=submit]').isFocused();
    },
  );

  realTest('the filter: Tab takes no row of the last answer', async function (assert) {
    const state = controlState();
    const search = (query) => (query ? deferred().promise : ['old', 'older']);
    await render(
      <template>
        <Form @state={{state}}>
          <XFilterSelect
            @dropdown={{true}}
            @search={{search}}
            @minLength={{0}}
            @debounce={{0}}
            @onChange={{state.save}}
          />
        </Form>
      </template>,
    );
    await clickOn(control());
    await tick();
    await write('n');
    await press('ArrowDown');
    assert.strictEqual(active(), 'old');
    await press('Tab');
    assert.deepEqual(state.calls, []);
  });

  realTest('a time: Tab takes the row, and not the typed time', async function (assert) {
    const state = controlState();
    await render(
      <template>
        <Form @state={{state}}>
          <XTimeSelect
            @dropdown={{true}}
            @minuteStep={{30}}
            @locale="en-US"
            @onChange={{state.save}}
          />
        </Form>
      </template>,
    );
    control().focus();
    await write('5pm');
    await press('ArrowDown', 'Tab');
    assert.deepEqual(state.calls, ['17:30']);
  });

  for (const [letter, city] of [
    ['İ', 'İzmir'],
    ['i', 'İzmir'],
    ['ı', 'İzmir'],
    ['Ş', 'Şile'],
  ]) {
    test(`type-ahead: ${letter} finds ${city}`, async function (assert) {
      await setup(CONTROLS.XDropdownSelect, { options: ['Ankara', 'İzmir', 'Şile'] });
      await key(letter, { shiftKey: letter !== letter.toLowerCase() });
      assert.strictEqual(active(), city);
    });
  }

  const MANY = Array.from({ length: 100 }, (_, i) => `Item ${i}`);
  for (const [name, Control] of SINGLE) {
    const [options, value] = name === 'XTimeSelect' ? [undefined, '09:15'] : [MANY, 'Item 70'];

    realTest(
      `${name}: a value that arrives while it is open becomes active`,
      async function (assert) {
        const state = await setup(Control, { options });
        const { promise, resolve } = deferred();
        state.value = promise;
        await press('ArrowDown');
        resolve(value);
        await rest();
        assert.deepEqual([active(), isInView(row(value))], [value, true]);
      },
    );

    realTest(`${name}: but not once the user has moved`, async function (assert) {
      const state = await setup(Control, { options });
      const { promise, resolve } = deferred();
      state.value = promise;
      await press('ArrowDown', 'ArrowDown');
      const reached = active();
      resolve(value);
      await rest();
      assert.strictEqual(active(), reached);
    });
  }

  realTest('keys reach the buttons of a disabled row, as a mouse does', async function (assert) {
    const state = controlState({ value: ['a'] });
    const edit = (item) => () => assert.step(`edit ${item}`);
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @options="a b c"
          @max={{1}}
          @value={{state.value}}
          @onChange={{state.save}}
        >
          <:rowActions as |item|><button
              type="button"
              {{on "click" (edit item)}}
            >Edit</button></:rowActions>
        </XChipSelect>
      </template>,
    );
    control().focus();
    await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowRight', 'Enter');
    await clickOn(find('[data-label=b] button'));
    assert.verifySteps(['edit c', 'edit b']);
    assert.deepEqual(state.calls, []);
  });
});
