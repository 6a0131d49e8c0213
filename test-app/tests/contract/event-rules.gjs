import { settled } from '@ember/test-helpers';
import { test } from 'qunit';

import { reset, update } from '../helpers/index.js';
import { realTest } from '../helpers/user.js';
import { asSubmitted, change, setup, valuesIn } from './harness.gjs';

export function changeEventRules(mode) {
  const next = asSubmitted(mode.next);
  const lastChange = ({ heard }) => heard.findLast(({ type }) => type === 'change');
  const named = ({ heard }) => heard.filter(({ name }) => name === 'field').map(({ type }) => type);

  for (const [how, initial] of Object.entries({
    controlled: {},
    uncontrolled: { uncontrolled: true },
    'with no handler': { onChange: undefined },
    'while saving': { onChange: () => new Promise(() => {}) },
  })) {
    realTest(
      `input and change bubble, and the form holds the new value (${how})`,
      async function (assert) {
        const parts = await setup(mode, initial);
        await change(mode, parts);
        assert.deepEqual(named(parts.state), ['input', 'change']);
        assert.deepEqual(lastChange(parts.state).values, next);
      },
    );
  }

  realTest(
    'a handler that stores the value later leaves the form told of it',
    async function (assert) {
      const parts = await setup(mode, { onChange() {} });
      await change(mode, parts);
      assert.deepEqual(valuesIn(parts.form), asSubmitted(mode.start));

      await update(parts.state, { value: mode.next });
      assert.deepEqual(
        [named(parts.state), lastChange(parts.state).values],
        [['input', 'change'], next],
      );
    },
  );
}

export function formValueRules(mode) {
  test('a change by the app or a reset fires nothing', async function (assert) {
    const { state, form } = await setup(mode);
    await update(state, { value: mode.next });
    assert.deepEqual(valuesIn(form), asSubmitted(mode.next));

    await reset();
    assert.deepEqual([valuesIn(form), state.heard], [asSubmitted(mode.start), []]);
  });

  if (mode.type) {
    realTest(
      'typed text is taken by requestSubmit(), or stops it and says why',
      async function (assert) {
        const { state, form, text } = await setup(mode);
        text.focus();
        await mode.type();
        form.requestSubmit();
        await settled();

        if (mode.args.filterable) {
          assert.deepEqual(state.sent, []);
          assert.strictEqual(text.validationMessage, 'Finish adding “banana”, or delete it.');
        } else {
          assert.deepEqual([state.sent, state.value], [[asSubmitted(mode.next)], mode.next]);
        }
      },
    );

    realTest(
      'typed text is named as the cause where the value is still missing',
      async function (assert) {
        const { state, form, text } = await setup(mode, { value: mode.nothing, required: true });
        text.focus();
        await mode.type();
        form.requestSubmit();
        assert.deepEqual(state.sent, []);
        assert.strictEqual(form.querySelector(':invalid'), text);
        assert.true(text.validationMessage.includes(`“${text.value}”`), text.validationMessage);
      },
    );
  }

  test('false and null mean none, and a number may be a string', async function (assert) {
    const { state, form, root } = await setup(mode, {
      size: mode.args.size && String(mode.args.size),
    });
    for (const none of [false, null]) {
      const names = [
        'form',
        'customValidity',
        'placeholder',
        'locale',
        'by',
        'optionLabel',
        'messages',
      ];
      await update(state, Object.fromEntries(names.map((name) => [name, none])));
      assert.true(form.checkValidity());
      assert.deepEqual(valuesIn(form), asSubmitted(mode.start));

      await update(state, { name: none });
      assert.deepEqual([...new FormData(form)], []);
      assert.false(
        /(="|>)(false|null)/.test(root.innerHTML.replace(/(aria-\w+|spellcheck)="false"/g, '')),
        root.innerHTML,
      );
      await update(state, { name: 'field' });
    }
  });
}
