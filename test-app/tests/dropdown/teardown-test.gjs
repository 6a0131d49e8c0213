import { find, render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, fire, submitted, uncaughtDuring, update } from '../helpers/index.js';
import { clickOn, press, realTest, rest, write } from '../helpers/user.js';
import { FRUITS, isOpen } from './page.gjs';

/** It throws for no record, as an app's helper does. */
const of = (record, name) => record[name];

const MODES = {
  XFilterSelect: [XFilterSelect, 'Cherry'],
  XChipSelect: [XChipSelect, 'Cherry'],
  XDropdownSelect: [XDropdownSelect, 'Cherry'],
  XTimeSelect: [XTimeSelect, '09:00'],
};

module('dropdown: torn down, and autofilled', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, [Control, label]] of Object.entries(MODES)) {
    for (const [how, end] of Object.entries({
      'the app drops the record': (state) => update(state, { record: null }),
      'a click on a row drops it': () => clickOn('[data-row][data-active]'),
      'Enter drops it': () => write(label).then(() => press('Enter')),
      'Tab drops it': () => write(label).then(() => press('Tab')),
      'leaving drops it': () => write(label).then(() => clickOn('p')),
    })) {
      // Leaving a button picks nothing.
      if (Control === XDropdownSelect && how.startsWith('leaving')) continue;

      realTest(`${name} reads no argument once ${how}`, async function (assert) {
        const state = createState({ record: { options: FRUITS } });
        const drop = () => (state.record = null);
        await render(
          <template>
            <p>Elsewhere</p>
            {{#if state.record}}
              <Control
                @dropdown={{true}}
                @options={{of state.record "options"}}
                @value={{of state.record "value"}}
                @by={{of state.record "by"}}
                @disabled={{of state.record "isLocked"}}
                @readonly={{of state.record "isLocked"}}
                @onToggle={{of state.record "onToggle"}}
                @onBlur={{of state.record "onBlur"}}
                @search={{of state.record "search"}}
                @onChange={{drop}}
                @locale="en-GB"
              />
            {{/if}}
            {{! Or Tab would leave the page, and Firefox would fire no focus events in later tests. }}
            <button type="button">After</button>
          </template>,
        );
        const errors = await uncaughtDuring(async () => {
          await clickOn('[role=combobox]');
          await end(state);
          await rest();
          await settled();
        });
        assert.deepEqual([errors.map(({ stack }) => stack), state.record], [[], null]);
      });
    }

    for (const dropdown of Control === XDropdownSelect ? [] : [true, false]) {
      test(`${name} takes a key event with no key (dropdown: ${dropdown})`, async function (assert) {
        await render(
          <template>
            <form><Control
                @dropdown={{dropdown}}
                @filterable={{true}}
                @editable={{true}}
                @multiple={{true}}
                @options={{FRUITS}}
                @name="field"
              /></form>
          </template>,
        );
        const errors = await uncaughtDuring(async () => {
          for (const part of [find('select'), find('input')]) fire(part, 'keydown', 'keyup');
          find('input').focus();
          fire(find('input'), 'keydown');
          find('input').value = label;
          fire(find('input'), 'input', 'keyup', 'change');
          await settled();
        });
        assert.deepEqual([errors, isOpen()], [[], false]);
        if (dropdown) assert.deepEqual(submitted(), [label]);
      });
    }
  }
});
