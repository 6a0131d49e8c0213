import { find, render, settled } from '@ember/test-helpers';
import { XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { deferred, tick, update } from '../helpers/index.js';
import { clickOn, copy, press, realTest, write } from '../helpers/user.js';
import { arrowOf, isOpen, pageState, row, setupStyledWindow, text } from './page.gjs';

const NAMES = ['Birch', 'Cy Okafor', 'Kiwi', 'Larch'];

const Filter = <template>
  <XFilterSelect
    @dropdown={{true}}
    @options={{@state.options}}
    @value={{@state.value}}
    @onChange={{@state.save}}
    @multiple={{@state.multiple}}
    @allowEmpty={{true}}
    id="control"
  />
</template>;

const Time = <template>
  <XTimeSelect
    @dropdown={{@state.dropdown}}
    @editable={{true}}
    @locale="en-GB"
    @value={{@state.value}}
    @onChange={{@state.save}}
    id="control"
  />
</template>;

const MODES = {
  'the filter': [Filter, { value: 'Kiwi', other: 'Larch', dropdown: true }],
  'the multiple filter': [
    Filter,
    { value: ['Kiwi'], other: ['Larch'], multiple: true, dropdown: true },
  ],
  'the time': [Time, { value: '09:00', other: '10:00', dropdown: true }],
  'the inline time': [Time, { value: '09:00', other: '10:00' }],
};

async function setup(Control, initial) {
  const state = pageState({ options: NAMES, ...initial });
  await render(
    <template>
      <label for="control">Name</label><button type="button">Before</button>
      <Control @state={{state}} />
    </template>,
  );
  return state;
}

async function tabIn() {
  find('button').focus();
  await press('Tab');
}

module('a label is not typed text', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [name, [Control, initial]] of Object.entries(MODES)) {
    const arrivals = {
      Tab: tabIn,
      'a script': () => find('input').focus(),
      async 'Tab, and then a new value'(state) {
        await tabIn();
        await update(state, { value: state.other });
      },
      async 'End, and then a new value'(state) {
        await tabIn();
        await press('End');
        await update(state, { value: state.other });
      },
      ...(initial.dropdown && {
        'a click': () => clickOn('input'),
        'its label': () => clickOn('label'),
        'Tab and a click': () => tabIn().then(() => clickOn('input')),
        'Tab and the arrow': () => tabIn().then(() => clickOn(arrowOf())),
        'End, and Escape from the popup': () =>
          tabIn().then(() => press('End', 'ArrowDown', 'Escape')),
      }),
    };

    for (const [how, arrive] of Object.entries(arrivals)) {
      realTest(`${name}: typing replaces it after ${how}`, async function (assert) {
        await arrive(await setup(Control, initial));
        await write('12');
        assert.strictEqual(text(), '12');
      });
    }

    realTest(`${name}: so does a paste`, async function (assert) {
      await setup(Control, initial);
      await copy('12');
      find('input').focus();
      await press('Control+v');
      assert.strictEqual(text(), '12');
    });

    for (const keys of [[' '], ['Control+a', ' '], [' ', ' ']]) {
      realTest(`${name}: ${JSON.stringify(keys)} erases nothing`, async function (assert) {
        const state = await setup(Control, initial);
        await tabIn();
        await press(...keys);
        assert.strictEqual(isOpen(), !!initial.dropdown);
        await press(initial.multiple ? 'Tab' : 'Enter');
        assert.deepEqual([state.calls, text()], [[], String(initial.value)]);
      });
    }

    if (initial.multiple) continue;

    realTest(
      `${name}: End puts the caret in it, and so does a click in the text`,
      async function (assert) {
        await setup(Control, initial);
        await tabIn();
        await press('End', ' ', 'p');
        assert.strictEqual(text(), `${initial.value} p`);

        await setup(Control, initial);
        await tabIn();
        if (initial.dropdown) await press('ArrowDown');
        const { right, top, height } = find('input').getBoundingClientRect();
        await clickOn([
          right - (Control === Filter ? 100 : initial.dropdown ? 42 : 5),
          top + height / 2,
        ]);
        await write('p');
        assert.strictEqual(text(), `${initial.value}p`);
      },
    );
  }

  realTest('a second search, after a click on a row and on the arrow', async function (assert) {
    await setup(Filter, { value: null });
    await clickOn('input');
    await clickOn(row('Cy Okafor'));
    await clickOn(arrowOf());
    await write('kai');
    assert.strictEqual(text(), 'kai');
  });

  realTest('a click on the chosen row brings an edited label back', async function (assert) {
    const state = await setup(Filter, { value: 'Larch' });
    await tabIn();
    await press('End', 'Backspace');
    await clickOn(row('Larch'));
    assert.deepEqual([text(), state.calls], ['Larch', []]);
  });

  realTest('a label that arrives while the popup is open', async function (assert) {
    const options = deferred();
    const state = await setup(Filter, { value: 'Larch' });
    state.options = options.promise;
    await tick();
    await clickOn('input');
    options.resolve(NAMES);
    await settled();
    await write('bi');
    assert.strictEqual(text(), 'bi');
  });

  realTest(
    'deleting it clears the value, and Tab goes past the button that goes',
    async function (assert) {
      const state = await setup(Filter, { value: 'Kiwi' });
      this.element.insertAdjacentHTML('beforeend', '<button id="after">After</button>');
      await tabIn();
      await press('Backspace', 'Tab');
      assert.deepEqual(state.calls, [null]);
      assert.dom('#after').isFocused();
    },
  );
});
