import { blur, find, render } from '@ember/test-helpers';
import { XTimeSelect } from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import {
  createState,
  key,
  labels,
  renderError,
  reset,
  shown,
  submitted,
  type,
  update,
} from '../helpers/index.js';
import { press, realTest } from '../helpers/user.js';

const [HOUR, MINUTE] = ['.x-time-select__hour', '.x-time-select__minute'];
const time = () => `${shown(HOUR)}:${shown(MINUTE)}`.replace(/\s/g, ' ');
const offered = (selector) => labels(selector).slice(1).join(' ');

async function setup(initial) {
  const state = createState({ locale: 'en-GB', value: null, ...initial });
  await render(
    <template>
      <form>
        <XTimeSelect
          @value={{state.value}}
          @onChange={{if state.refuses state.refuse state.save}}
          @locale={{state.locale}}
          @hourStep={{state.hourStep}}
          @minuteStep={{state.minuteStep}}
          @min={{state.min}}
          @max={{state.max}}
          @editable={{state.editable}}
          @enforceSteps={{state.enforceSteps}}
          @messages={{state.messages}}
          @required={{state.required}}
          @readonly={{state.readonly}}
          @disabled={{state.disabled}}
          @name="field"
          aria-label="Start"
        />
      </form>
    </template>,
  );
  return state;
}

module('XTimeSelect', function (hooks) {
  setupRenderingTest(hooks);

  test('picks a time in a labelled group, and submits it', async function (assert) {
    const state = await setup();
    assert.dom('[role=group]').hasAria('label', 'Start');
    assert.deepEqual(
      [time(), submitted(), labels(HOUR).length, labels(MINUTE).length],
      ['--:--', [''], 25, 13],
    );

    await selectOption(HOUR, '00');
    await selectOption(MINUTE, '45');
    await selectOption(HOUR, '13');
    assert.deepEqual([time(), submitted()], ['13:45', ['13:45']]);

    await selectOption(MINUTE, '--');
    assert.deepEqual(
      [state.calls, time(), submitted()],
      [['00:00', '00:45', '13:45', null], '--:--', ['']],
    );
  });

  test('a range may cross midnight, and one half fills the other with its first allowed value', async function (assert) {
    const state = await setup({ min: '22:30', max: '01:15', minuteStep: 15 });
    assert.strictEqual(offered(HOUR), '22 23 00 01');

    await selectOption(MINUTE, '15');
    await selectOption(HOUR, '22');
    assert.strictEqual(offered(MINUTE), '30 45');
    await selectOption(HOUR, '01');
    assert.deepEqual(state.calls, ['23:15', '22:30', '01:00']);
  });

  test('an off-step value is shown as it is', async function (assert) {
    const state = await setup({ value: '07:07', hourStep: 6, minuteStep: 30 });
    assert.deepEqual(
      [time(), offered(HOUR), offered(MINUTE)],
      ['07:07', '00 06 07 12 18', '00 07 30'],
    );
    assert.true(find('form').checkValidity());

    await update(state, { enforceSteps: true });
    assert.strictEqual(
      find(HOUR).validationMessage,
      'Choose a time in steps of 6 hours and 30 minutes.',
    );
    assert.deepEqual([submitted(), state.calls], [['07:07'], []]);
  });

  test('a value out of range is shown, and invalid', async function (assert) {
    await setup({ value: '07:00', min: '09:00', max: '10:00' });
    assert.deepEqual([time(), offered(HOUR)], ['07:00', '07 09 10']);
    assert.strictEqual(find(HOUR).validationMessage, 'Choose a time from 09:00 to 10:00.');
  });

  test('@locale decides the clock, the digits and the separator', async function (assert) {
    const state = await setup({ value: '13:05', locale: 'en-US' });
    assert.strictEqual(time(), '1 PM:05');
    await update(state, { locale: 'fi' });
    assert.dom(`${HOUR} + span`).hasText('.');
    await update(state, { locale: 'fa' });
    assert.deepEqual([time(), submitted()], ['۱۳:۰۵', ['13:05']]);
  });

  for (const [value, expected] of [
    ['9:30', '09:30'],
    ['09:30:00', '09:30'],
    ['09:30:59.999999', '09:30'],
    ['24:00', '00:00'],
  ]) {
    test(`${value} is shown, and submitted as given until it is changed`, async function (assert) {
      const state = await setup({ value, min: '09:00:00', max: '24:00:00' });
      assert.deepEqual(
        [time(), submitted(), find('form').checkValidity()],
        [expected, [value], true],
      );
      await selectOption(HOUR, '10');
      assert.deepEqual(state.calls, [`10:${expected.slice(3)}`]);
    });
  }

  test('limits with seconds are enforced', async function (assert) {
    await setup({ value: '08:00:00', min: '09:00:00', max: '10:59:59' });
    assert.strictEqual(find(HOUR).validationMessage, 'Choose a time from 09:00 to 10:59.');
  });

  test.if('takes a Temporal.PlainTime', !!globalThis.Temporal, async function (assert) {
    const [value, min] = ['09:30', '09:00'].map((text) => globalThis.Temporal.PlainTime.from(text));
    await setup({ value, min });
    assert.deepEqual([time(), submitted(), labels(HOUR)[1]], ['09:30', ['09:30:00'], '09']);
  });

  realTest('passing the blank by arrows keeps the other half', async function (assert) {
    await setup({ value: '14:00' });
    find(MINUTE).focus();
    await press('ArrowUp', 'ArrowDown', 'ArrowDown');
    assert.deepEqual(submitted(), ['14:05']);
  });

  test('reads the locale’s own words', async function (assert) {
    const state = await setup({ locale: 'de', editable: true });
    await type('9 Uhr');
    await key('Enter');
    assert.deepEqual(state.calls, ['09:00']);
  });

  test('a refused pick is undone', async function (assert) {
    await setup({ value: '09:00', refuses: true });
    await selectOption(HOUR, '10');
    assert.deepEqual([time(), submitted()], ['09:00', ['09:00']]);
  });

  test('required, read-only, disabled and own words', async function (assert) {
    const state = await setup({ required: true, editable: true, messages: { hour: 'Heure' } });
    assert.false(find('form').checkValidity());
    assert.dom(HOUR).hasAria('label', 'Heure');
    assert.deepEqual(await violations(), []);

    await update(state, { value: '09:00', readonly: true });
    await selectOption(HOUR, '10');
    assert.dom('input').hasAttribute('readonly');
    assert.deepEqual([submitted(), state.calls], [['09:00'], []]);
    await update(state, { disabled: true });
    assert.deepEqual(submitted(), []);
  });

  test('uncontrolled, through form="…": a reset restores the default and drops typed text', async function (assert) {
    await render(
      <template>
        <XTimeSelect
          @defaultValue="08:30"
          @locale="en-GB"
          @editable={{true}}
          @name="field"
          @form="far"
        /><form id="far"></form>
      </template>,
    );
    await reset();
    assert.dom('input').hasValue('08:30');

    await selectOption(HOUR, '11');
    await type('soon');
    assert.deepEqual(submitted(), ['11:30']);

    await reset();
    assert.deepEqual([time(), submitted()], ['08:30', ['08:30']]);
    assert.dom('input').hasValue('08:30').isValid();
  });

  for (const [args, expected] of [
    [{ minuteStep: 0 }, '@minuteStep must be a whole number from 1 to 60, but is the number 0.'],
    [{ hourStep: 1.5 }, '@hourStep must be a whole number from 1 to 24, but is the number 1.5.'],
    [{ value: '9.30' }, '@value must be a time from "00:00" to "23:59", but is the string "9.30".'],
    [{ max: '24:01' }, '@max must be a time from "00:00" to "23:59", but is the string "24:01".'],
    [
      { locale: 'en GB' },
      '@locale must be a language tag such as "en-GB", but is the string "en GB".',
    ],
  ]) {
    test(`names the cause of ${JSON.stringify(args)}`, async function (assert) {
      const message = await renderError(() => setup(args));
      assert.true(message.endsWith(`XTimeSelect: ${expected}`), message);
    });
  }
});

module('XTimeSelect @editable', function (hooks) {
  setupRenderingTest(hooks);

  test('reads on Enter or blur, and not before', async function (assert) {
    const state = await setup({ editable: true });
    await type('123');
    await key('Enter', { isComposing: true });
    assert.deepEqual(state.calls, []);
    await key('Enter');
    assert.dom('input').hasValue('01:23');

    await type('1.23');
    await key('Enter');
    assert.dom('input').hasValue('01:23');

    await type('2pm');
    await blur('input');
    await type(' ');
    await blur('input');
    assert.deepEqual(state.calls, ['01:23', '14:00', null]);
  });

  for (const [text, message] of [
    ['12:61', 'The minutes in “12:61” must be 0 to 59.'],
    ['25:30', 'The hour in “25:30” must be 0 to 23, or at most 12 with am or pm.'],
    ['soon', '“soon” is not a time. Write it like 09:30.'],
    ['7', 'Choose a time from 09:00 to 17:00.'],
    ['1001', 'Choose a time in steps of 5 minutes.'],
  ]) {
    test(`"${text}" stays as typed, is invalid, and leaves the value`, async function (assert) {
      const state = await setup({
        editable: true,
        value: '10:00',
        min: '09:00',
        max: '17:00',
        enforceSteps: true,
      });
      await type(text);
      assert.dom('.x-time-select__error').hasNoText();
      await blur('input');

      assert.dom('input').hasValue(text).hasAria('invalid', 'true');
      assert.dom('.x-time-select__error').hasText(message);
      assert.deepEqual(
        [find('input').validationMessage, submitted(), state.calls],
        [message, ['10:00'], []],
      );

      await selectOption(HOUR, '11');
      assert.dom('input').hasValue('11:00').isValid();
    });
  }

  test('refused text gives way to the value', async function (assert) {
    await setup({ editable: true, value: '10:00', refuses: true });
    await type('11');
    await key('Enter');
    assert.dom('input').hasValue('10:00');
  });
});
