import { on } from '@ember/modifier';
import { click, find, render, settled } from '@ember/test-helpers';
import { test } from 'qunit';

import { inBothForms, MAIN } from '../helpers/forms.gjs';
import {
  ADA,
  BOB,
  CY,
  createState,
  PEOPLE,
  pick,
  reset,
  shown,
  submitted,
  update,
} from '../helpers/index.js';

inBothForms('XSelect in forms', (Select, { isNative }) => {
  async function setup(initial) {
    const state = createState({ options: PEOPLE, onReset() {}, onFormChange() {}, ...initial });
    await render(
      <template>
        <form {{on "reset" state.onReset}} {{on "change" state.onFormChange}}>
          <fieldset disabled={{state.isLocked}}><Select @state={{state}} /></fieldset>
          <button type="reset">Reset</button>
        </form>
      </template>,
    );
    return state;
  }

  test('uncontrolled: a reset returns to @defaultValue at once, and silently', async function (assert) {
    const state = await setup({ uncontrolled: true, hasDefault: true, defaultValue: BOB });
    assert.deepEqual(submitted(), ['2']);
    await pick('Cy');

    find('form').reset();
    // XDropdownSelect's form is right after the next render.
    if (!isNative) await settled();
    assert.deepEqual(submitted(), ['2']);
    await update(state, { options: PEOPLE.toReversed() });
    assert.deepEqual([shown(), state.calls], [['Bob'], [CY]]);
  });

  test('uncontrolled without a default: a reset returns to no choice', async function (assert) {
    await setup({ uncontrolled: true });
    await pick('Cy');
    await click('[type=reset]');
    assert.deepEqual([shown(), submitted()], [[], []]);
  });

  test('controlled: a reset reports @defaultValue', async function (assert) {
    const defaultValue = Object.freeze([ADA, BOB]);
    const state = await setup({ multiple: true, value: [CY], hasDefault: true, defaultValue });
    await reset();
    assert.deepEqual(
      [shown(), state.calls, state.events[0].type],
      [['Ada', 'Bob'], [defaultValue], 'reset'],
    );
    assert.notStrictEqual(state.value, defaultValue);
  });

  test('controlled: a refused default leaves the value', async function (assert) {
    await setup({ value: CY, hasDefault: true, defaultValue: ADA, onChange() {} });
    await reset();
    assert.deepEqual(shown(), ['Cy']);
  });

  test('controlled without a default: a reset changes nothing', async function (assert) {
    const state = await setup({ value: CY });
    find('form').reset();
    assert.deepEqual(submitted(), ['3']);
    await settled();
    assert.deepEqual([shown(), state.calls], [['Cy'], []]);
  });

  test('a cancelled reset changes nothing', async function (assert) {
    const state = await setup({
      value: CY,
      hasDefault: true,
      defaultValue: ADA,
      onReset: (event) => event.preventDefault(),
    });
    await reset();
    assert.deepEqual([shown(), state.calls], [['Cy'], []]);
  });

  test('form="…" decides which form submits and resets it', async function (assert) {
    const state = createState({
      options: PEOPLE,
      value: CY,
      hasDefault: true,
      defaultValue: ADA,
      form: 'owner',
    });
    await render(
      <template>
        <form id="around" aria-label="Around"><Select @state={{state}} /></form><form
          id="owner"
          aria-label="Owner"
        ></form>
      </template>,
    );
    assert.deepEqual([submitted('field', '#owner'), submitted('field', '#around')], [['3'], []]);

    await reset('#around');
    assert.deepEqual(state.calls, []);
    await reset('#owner');
    assert.deepEqual(state.calls, [ADA]);
  });

  test('required holds until there is a value; a disabled fieldset lifts it', async function (assert) {
    const state = await setup({ required: true, placeholder: 'Who?' });
    assert.false(find('form').checkValidity());
    await update(state, { isLocked: true });
    assert.true(find('form').checkValidity());

    await update(state, { value: BOB });
    assert.deepEqual([shown(), submitted()], [['Bob'], []]);
    await update(state, { isLocked: false });
    assert.true(find('form').checkValidity());
    assert.deepEqual(submitted(), ['2']);
  });

  test('@readonly is submitted, and no one hears of a pick', async function (assert) {
    const state = await setup({
      value: BOB,
      readonly: true,
      onFormChange: () => assert.step('change'),
    });
    await (isNative ? pick('Cy') : click(MAIN));
    assert.dom('[role=listbox]').doesNotExist();
    assert.dom(MAIN).hasAria('readonly', 'true').isNotDisabled();
    assert.deepEqual([shown(), submitted(), state.calls], [['Bob'], ['2'], []]);
    assert.verifySteps([]);
  });

  test('@customValidity sets and clears the message', async function (assert) {
    const state = await setup({ customValidity: 'Not on Sundays' });
    assert.strictEqual(find('select').validationMessage, 'Not on Sundays');
    await update(state, { customValidity: undefined });
    assert.true(find('select').checkValidity());
  });

  for (const mode of ['open', 'closed']) {
    test(`picks and resets work in a shadow root (${mode})`, async function (assert) {
      const host = document.body.appendChild(document.createElement('div'));
      const form = host.attachShadow({ mode }).appendChild(document.createElement('form'));
      const state = createState({
        options: PEOPLE,
        value: BOB,
        hasDefault: true,
        defaultValue: ADA,
      });
      await render(
        <template>{{#in-element form}}<Select @state={{state}} />{{/in-element}}</template>,
      );

      await pick('Cy', form.elements.field);
      await reset(form);
      assert.deepEqual([submitted('field', form), state.calls], [['1'], [CY, ADA]]);
      host.remove();
    });
  }

  test('works in a modal dialog', async function (assert) {
    const state = createState({ options: PEOPLE, value: BOB });
    await render(
      <template>
        <dialog><form method="dialog"><Select @state={{state}} /></form></dialog>
      </template>,
    );
    find('dialog').showModal();
    assert.deepEqual(shown(), ['Bob']);

    await pick('Cy');
    await reset();
    find('form').requestSubmit();
    assert.deepEqual([submitted(), find('dialog').open], [['3'], false]);
  });
});
