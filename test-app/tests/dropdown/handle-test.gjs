// What a header or a footer receives, and `@createPosition`.
import { array, fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, find, render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { selectedLabels } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { key, submitted, type, uncaughtDuring } from '../helpers/index.js';
import { PeopleApi } from '../helpers/people-api.js';
import { announced } from '../helpers/speech.js';
import { clickOn, press, realTest, scan, write } from '../helpers/user.js';
import { LABELS, labelsWith, pickerState, slowFunction } from '../picker/page.gjs';
import { control } from './controls.gjs';
import { active, isOpen, rows, setupStyledWindow } from './page.gjs';

const Footer = <template>
  <output>{{@popup.count}}: {{@popup.values}}</output>
  <button type="button" id="all" {{on "click" (fn @popup.select @popup.values)}}>All</button>
  <button type="button" id="empty" {{on "click" (fn @popup.select (array))}}>Empty</button>
  <button type="button" id="null" {{on "click" (fn @popup.select null)}}>None</button>
  <button type="button" id="bare" {{on "click" @popup.select}}>Bare</button>
  <button type="button" id="own" {{on "click" (fn @state.act @popup)}}>Own</button>
  <button type="button" id="close" {{on "click" @popup.close}}>Close</button>
</template>;

/** Each control is uncontrolled, so only `popup.select` can give it a value. */
async function setup(Control, initial) {
  const state = pickerState({ act() {}, ...initial });
  await render(
    <template>
      <Form @state={{state}}>
        <Control
          @dropdown={{true}}
          @searchable={{state.searchable}}
          @name="field"
          @options={{state.options}}
          @optionValue="id"
          @defaultValue={{state.first}}
          @showUnlisted={{true}}
          @multiple={{state.multiple}}
          @search={{state.search}}
          @searchMore={{state.searchMore}}
          @debounce={{state.debounce}}
          @onCreate={{state.onCreate}}
          @createPosition={{state.createPosition}}
          @onChange={{state.onChange}}
          @onToggle={{state.onToggle}}
          @min={{state.min}}
          @max={{state.max}}
          @locale="en-GB"
          aria-label="Label"
        >
          <:footer as |popup|><Footer @popup={{popup}} @state={{state}} /></:footer>
        </Control>
      </Form>
    </template>,
  );
  return state;
}

const SEARCHING = { XDropdownSelect, XFilterSelect, XChipSelect };

for (const [name, Control] of Object.entries(SEARCHING)) {
  module(`popup.count, values and select: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    test('they count the options that match, chosen or not, and give the enabled ones', async function (assert) {
      await setup(Control, { multiple: true, first: [1, 99], onCreate: () => 9 });
      await click(control());
      assert.dom('output').hasText('5: 1,2,3,4');
      await type('bu');
      assert.dom('output').hasText('3: 1,2,3');
    });

    realTest('"All" and "None" are one change each, which the form hears', async function (assert) {
      const state = await setup(Control, {
        multiple: true,
        first: [4],
        search: async (query) => labelsWith(query),
      });
      await clickOn(control());
      await write('bu');
      await settled();
      await clickOn('#all');
      assert.deepEqual(
        [selectedLabels(control()), submitted()],
        [
          ['bug', 'bugfix', 'debug'],
          ['1', '2', '3'],
        ],
      );
      assert.deepEqual(
        [state.heard.filter(({ name }) => name === 'field').length, state.events[0].type, isOpen()],
        [2, 'click', name !== 'XChipSelect'],
      );
      assert.true((await announced())[0].includes('Added bug, bugfix, debug'));

      for (const selector of ['#empty', '#null']) {
        if (!isOpen()) await clickOn(control());
        await clickOn(selector);
      }
      assert.deepEqual([state.calls, submitted()], [[[1, 2, 3], []], []]);
    });

    test('of a paged search, they have what is loaded', async function (assert) {
      const api = new PeopleApi(40);
      await setup(Control, { options: undefined, search: api.search, searchMore: api.search });
      await type('person');
      assert.dom('output').hasText(/^40: 1,2,.*,40$/);
    });

    test('a call with no value, or with one where a list is needed, is an error', async function (assert) {
      const state = await setup(Control, { multiple: true, act: (popup) => popup.select(3) });
      await click(control());
      const errors = await uncaughtDuring(() => click('#bare').then(() => click('#own')));
      assert.deepEqual(
        errors.map(({ message }) => /received an event|needs a list/.exec(message)?.[0]),
        ['received an event', 'needs a list'],
      );
      assert.deepEqual(state.calls, []);
    });

    realTest('with @createPosition="last", Enter takes the best match', async function (assert) {
      const state = await setup(Control, { onCreate: () => 9, createPosition: 'last' });
      await clickOn(control());
      await write('bu');
      assert.deepEqual([rows(), active()], [['bug', 'bugfix', 'debug', 'Add “bu”'], 'bug']);
      await press('Enter');
      await scan('fig');
      assert.deepEqual(
        state.calls.map((value) => [value].flat().at(-1)),
        [1, 9],
      );
    });

    realTest(
      'and Enter before a server’s answer creates nothing while there are matches',
      async function (assert) {
        const search = slowFunction();
        const state = await setup(Control, {
          search,
          debounce: 60_000,
          onCreate: () => 9,
          createPosition: 'last',
        });
        await clickOn(control());
        await scan('bu');
        await search.answer(LABELS);
        assert.deepEqual([state.calls, active()], [[], 'bug']);
      },
    );

    if (Control === XChipSelect) return;

    test('one value closes the popup, as a pick does, and the text gives way to it', async function (assert) {
      const state = await setup(Control, { first: 1, act: (popup) => popup.select(4) });
      await type('zz');
      await click('#own');
      assert.strictEqual(control().value || control().textContent, 'docs');
      assert.true(state.events[0] instanceof Event);
      await click(control());
      await click('#null');
      assert.deepEqual(state.log, [
        'open',
        'change 4',
        'close select',
        'open',
        'change null',
        'close select',
      ]);
    });
  });
}

module('popup.count, values and select', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  test('without a search they have every option, and popup.close is the app’s doing', async function (assert) {
    const state = await setup(XDropdownSelect, { searchable: false, multiple: true, first: [99] });
    await click(control());
    assert.dom('output').hasText('5: 1,2,3,4');
    await click('#all');
    await click('#close');
    assert.deepEqual(state.log, ['open', 'change 1,2,3,4', 'close app']);
  });

  test('a time is its text', async function (assert) {
    const state = await setup(XTimeSelect, {
      options: undefined,
      min: '09:00',
      max: '09:10',
      act: (popup) => popup.select('09:07'),
    });
    await click(control());
    assert.dom('output').hasText('3: 09:00,09:05,09:10');
    await click('#own');
    assert.deepEqual([find('input').value, submitted()], ['09:07', ['09:07']]);
    await key('ArrowDown');
    await click('#null');
    assert.deepEqual(state.calls, ['09:07', null]);
  });

  test('select does nothing once the control has gone', async function (assert) {
    let kept;
    const state = await setup(XDropdownSelect, { act: (popup) => (kept = popup) });
    await click(control());
    await click('#own');
    await render(<template>Gone</template>);
    kept.select(1);
    assert.deepEqual(state.calls, []);
  });
});
