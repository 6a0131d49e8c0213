// A range is data: it comes from clocks, servers and other controls.
import { renderSettled } from '@ember/renderer';
import { find, render } from '@ember/test-helpers';
import { XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { Schedule } from '../../../addon/time/schedule.ts';
import { errorsIn, Form } from '../contract/harness.gjs';
import { pageState, rows, text } from '../dropdown/page.gjs';
import { labels, submitted, uncaughtDuring, update } from '../helpers/index.js';
import { clickOn, press, realTest, scan, write } from '../helpers/user.js';

const DAY = 86_400;
const MINUTES = Array.from({ length: 1440 }, (_, minute) => minute * 60);

/** A number of seconds as a server writes it, with `:00` left out. */
function clock(seconds) {
  const written = new Date(((seconds + DAY) % DAY) * 1000).toISOString().slice(11, 19);
  return written.replace(/^(.{5}):00$/, '$1');
}

/** Whether a clock that runs on from `from` shows `time` by `to`. */
const isReached = (time, from, to) => (time - from + DAY) % DAY <= (to - from + DAY) % DAY;

module('the times of a range', function () {
  for (const seconds of [0, 30]) {
    for (const length of [0, 20, 600, 7 * 3600, DAY - 10, undefined]) {
      test(`from second ${seconds} of every minute, for ${length ?? 'the rest of the day'}`, function (assert) {
        const wrong = MINUTES.map((minute) => minute + seconds).filter((from) => {
          const to = length === undefined ? DAY - 1 : (from + length) % DAY;
          const max = length === undefined ? undefined : clock(to);
          const listed = new Schedule({ min: clock(from), max, minuteStep: 1 }).times();
          const expected = MINUTES.filter((time) => isReached(time, from, to));
          const sorted = listed.toSorted((a, b) => a - b);
          return (
            sorted.length !== expected.length || sorted.some((one, i) => one * 60 !== expected[i])
          );
        });
        assert.deepEqual(wrong.map(clock), []);
      });
    }
  }
});

for (const dropdown of [false, true]) {
  module(`a time’s range (dropdown: ${dropdown})`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup(initial) {
      const state = pageState({ value: null, ...initial });
      await render(
        <template>
          <Form @state={{state}}>
            <fieldset disabled={{state.isSaving}}>
              <XTimeSelect
                @dropdown={{dropdown}}
                @editable={{true}}
                @locale={{if state.locale state.locale "en-GB"}}
                @min={{state.min}}
                @max={{state.max}}
                @minuteStep={{15}}
                @value={{state.value}}
                @onChange={{state.save}}
                @name="field"
              />
            </fieldset>
          </Form>
        </template>,
      );
      find('input').focus();
      return state;
    }

    const isValid = () => find('form').matches(':valid');
    const error = () => find('.x-time-select__error').textContent;

    test('every minute of the day renders as @min, @max and @value, and is judged exactly', async function (assert) {
      const state = await setup();
      const wrong = [];

      for (const [i, minute] of MINUTES.entries()) {
        // Seconds, lengths and offsets take turns, in cycles that meet in every way.
        const from = minute + [0, 30][i % 2];
        const to = from + [0, 20, 600, 7 * 3600, DAY - 10][i % 5];
        const value = [from, from - 1, to, to + 1, minute, from + 15, from - 60][i % 7];

        Object.assign(state, { min: clock(from), max: clock(to), value: clock(value) });
        await renderSettled();
        const expected = isReached((value + DAY) % DAY, from, to % DAY);
        if (isValid() !== expected || submitted()[0] !== state.value) {
          wrong.push(`${state.value} from ${state.min} to ${state.max}`);
        }
      }
      assert.deepEqual(wrong, []);
    });

    for (const [args, expected] of [
      [{ min: '23:59:30', value: '10:00' }, 'No times to choose from'],
      [{ min: '23:59:30', value: '23:59:45' }, undefined],
      [{ min: '09:00:30', value: '09:00:30' }, undefined],
      [{ max: '17:00', value: '17:00:45' }, 'Choose a time from 00:00 to 17:00.'],
      [{ max: '23:59:60', value: '23:59:59.99999999999999999' }, undefined],
      [{ min: '09:00', max: '24:00', value: '00:00:01' }, 'Choose a time from 09:00 to 00:00.'],
    ]) {
      test(`${JSON.stringify(args)} is ${expected ? 'invalid' : 'valid'}`, async function (assert) {
        await setup(args);
        assert.strictEqual(errorsIn(find('form'))[0]?.[1], expected);
      });
    }

    for (const argument of ['min', 'max', 'value']) {
      test(`a malformed @${argument} is reported once, and the control still works`, async function (assert) {
        const state = await setup({ value: '09:30' });
        const errors = await uncaughtDuring(async () => {
          await update(state, { [argument]: '2026-03-01T09:30:00Z' });
          await update(state, { locale: 'de', min: state.min ?? '01:00' });
          await update(state, { [argument]: '09:30', value: '09:30' });
        });
        assert.deepEqual(
          [errors.map(({ message }) => message.split(' must')[0]), text()],
          [[`XTimeSelect: @${argument}`], '09:30'],
        );
      });
    }

    realTest(
      'a range with no step in it lists nothing, and takes a typed time',
      async function (assert) {
        const state = await setup({ min: '23:00' });
        await update(state, { min: '23:50' });
        if (dropdown) {
          await press('ArrowDown', 'ArrowDown', 'Enter');
          assert.dom('.x-dropdown__note').hasText('No times to choose from');
        }
        assert.deepEqual(dropdown ? rows() : labels().slice(1), []);

        await scan('2355');
        assert.deepEqual([state.calls, isValid()], [['23:55'], true]);
      },
    );

    realTest('typing the value’s own minute keeps or mends it', async function (assert) {
      const state = await setup({ min: '09:00:30', max: '17:00', value: '09:00:30' });
      await scan('900');
      assert.deepEqual([state.calls, isValid()], [[], true]);

      await update(state, { value: '17:00:45' });
      await scan('1700');
      assert.deepEqual([state.calls, isValid()], [['17:00'], true]);
    });

    for (const [typed, expected] of [
      ['07:00', null],
      ['0700', null],
      ['07', null],
      ['7:00', '19:00'],
      ['700', '19:00'],
      ['07:00 pm', '19:00'],
    ]) {
      realTest(`"${typed}" from 8 AM to 8 PM is ${expected}`, async function (assert) {
        const state = await setup({ locale: 'en-US', min: '08:00', max: '20:00' });
        await scan(typed);
        assert.deepEqual([state.value, error().startsWith('Choose a time')], [expected, !expected]);
      });
    }

    realTest('refused text keeps a message when @min comes to allow it', async function (assert) {
      const state = await setup({ min: '10:00', value: '11:00' });
      await scan('930');
      await update(state, { min: '09:00' });
      assert.deepEqual([error(), text(), state.calls], ['Press Enter to use “930”.', '930', []]);

      await press('Enter');
      assert.deepEqual([error(), text(), state.calls], ['', '09:30', ['09:30']]);
    });

    for (const [way, leave] of Object.entries({
      Escape: () => press('Escape'),
      Discard: () => clickOn('.x-time-select__discard'),
    })) {
      realTest(`${way} puts the value back in place of refused text`, async function (assert) {
        const state = await setup({ min: '10:00', value: '11:00' });
        await scan('930');
        await leave();
        assert.deepEqual([error(), text(), state.calls, isValid()], ['', '11:00', [], true]);
        assert.dom('input').isFocused();
      });
    }

    realTest('half a time is not committed as a fieldset is disabled', async function (assert) {
      const state = await setup({ value: '11:00' });
      await write('1');
      await update(state, { isSaving: true });
      await clickOn('[type=submit]');
      assert.deepEqual(state.calls, []);
    });
  });
}
