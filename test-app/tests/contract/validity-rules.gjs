import { test } from 'qunit';

import { reset, update } from '../helpers/index.js';
import { clickOn, hasFocus, realTest } from '../helpers/user.js';
import { asSubmitted, change, errorsIn, setup, valuesIn } from './harness.gjs';

/** The browser's own words for an empty required input and select. */
const MISSING = ['input', 'select'].map(
  (tag) => Object.assign(document.createElement(tag), { required: true }).validationMessage,
);

/** A button cannot be invalid, so it is described by its message. */
function messageOn(part) {
  if (part?.localName !== 'button') return part?.validationMessage;
  return document.getElementById(part.getAttribute('aria-describedby'))?.textContent;
}

export function validityRules(mode) {
  test('@required fails while the value is nothing, under the name', async function (assert) {
    const { state, form } = await setup(mode, { required: true, value: mode.nothing });
    const [[name, message], ...others] = errorsIn(form);
    assert.deepEqual([name, others], ['field', []]);
    assert.true(MISSING.includes(message), message);
    assert.deepEqual(valuesIn(form).filter(Boolean), []);

    await update(state, { value: mode.start });
    assert.true(form.checkValidity());
    await update(state, { value: undefined });
    assert.strictEqual(errorsIn(form).length, 1);
    await update(state, { required: false });
    assert.true(form.checkValidity());
  });

  test('@customValidity fails under the name, and the value is still submitted', async function (assert) {
    const { state, form } = await setup(mode, { customValidity: 'Out of season' });
    assert.deepEqual(errorsIn(form), [['field', 'Out of season']]);
    assert.deepEqual(valuesIn(form), asSubmitted(mode.start));

    await update(state, { customValidity: '' });
    assert.true(form.checkValidity());
  });

  test('a read-only or disabled control never blocks its form', async function (assert) {
    const { state, form } = await setup(mode, {
      required: true,
      value: mode.nothing,
      customValidity: 'Wrong',
      readonly: true,
    });
    form.requestSubmit();
    await update(state, { readonly: false, disabled: true });
    form.requestSubmit();
    await update(state, { disabled: false });
    form.requestSubmit();
    assert.strictEqual(state.sent.length, 2);
  });

  for (const [why, initial] of Object.entries({
    missing: { required: true, value: mode.nothing },
    refused: { customValidity: 'Out of season' },
  })) {
    realTest(
      `a failed submit focuses a visible part, with the message (${why})`,
      async function (assert) {
        const { state, form, save, focusable } = await setup(mode, initial);
        await clickOn(save);
        assert.deepEqual(state.sent, []);
        assert.strictEqual(messageOn(focusable.find(hasFocus)), errorsIn(form)[0][1]);
      },
    );
  }

  realTest('a reset takes back what a failed submit showed', async function (assert) {
    const { state, form, root, save } = await setup(mode, { customValidity: 'Out of season' });
    await clickOn(save);
    await reset();
    assert.deepEqual([state.sent, errorsIn(form)], [[], [['field', 'Out of season']]]);
    assert.dom(root).doesNotIncludeText('Out of season');
    assert.dom('[aria-invalid]').doesNotExist();
  });
}

export function readOnlyRules(mode) {
  realTest('a read-only control refuses a change', async function (assert) {
    const parts = await setup(mode, { readonly: true });
    await change(mode, parts);
    assert.deepEqual([parts.state.calls, valuesIn(parts.form)], [[], asSubmitted(mode.start)]);
  });
}
