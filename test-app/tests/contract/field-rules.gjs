import { find, render } from '@ember/test-helpers';
import { XSelectField } from 'ember-native-select';
import { test } from 'qunit';

import { violations } from '../helpers/axe.js';
import { update } from '../helpers/index.js';
import { clickOn, hasFocus, realTest } from '../helpers/user.js';
import { errorsIn, Form, partsOf, stateFor, Subject } from './harness.gjs';

const textsOf = (ids) =>
  ids?.split(' ').map((id) => document.getElementById(id).textContent.trim());
const descriptionOf = (element) =>
  textsOf(element.getAttribute('aria-describedby'))?.filter(Boolean);

const isShown = (state) => !state.isLate;

function isLabelled(element) {
  const label = find('label');
  return label.control === element || element.getAttribute('aria-labelledby') === label.id;
}

/** The element that takes the control's attributes. */
const namedPart = (mode) => find('[role=group]') ?? partsOf(mode).main;

async function setup(mode, initial) {
  const state = stateFor(mode, initial);
  const clear = () => (state.value = mode.nothing);
  await render(
    <template>
      <Form @state={{state}}>
        <XSelectField
          @label="Fruit"
          @description="Help"
          @errors={{state.errors}}
          @required={{state.isFieldRequired}}
          @onClear={{clear}}
          as |f|
        >
          {{#if state.ownId}}
            <Subject
              @state={{state}}
              @field={{f}}
              id={{state.ownId}}
              aria-describedby={{state.ownHelp}}
            />
          {{else if (isShown state)}}
            <Subject @state={{state}} @field={{f}} />
          {{/if}}
        </XSelectField>
        <p id="tip">Tip</p>
        <p id="note">Note</p>
      </Form>
    </template>,
  );
  return state;
}

export function fieldRules(mode) {
  test('@field wires the label, the help, the errors and required', async function (assert) {
    const state = await setup(mode, { value: mode.nothing });
    const { focusable, form } = partsOf(mode);
    assert.true(isLabelled(namedPart(mode)));
    assert.dom('[aria-invalid]').doesNotExist();
    assert.true(form.checkValidity());

    await update(state, { errors: 'Wrong', isFieldRequired: true });
    for (const part of focusable) {
      assert.dom(part).hasAria('invalid', 'true');
      assert.deepEqual(descriptionOf(part), ['Wrong', 'Help']);
    }
    assert.strictEqual(errorsIn(form).length, 1);
    assert.deepEqual(await violations(), []);
  });

  realTest(
    'Clear focuses the control and tells the form, and is disabled with it',
    async function (assert) {
      const state = await setup(mode);
      for (const lock of ['disabled', 'readonly']) {
        await update(state, { [lock]: true });
        assert.dom('.x-select-field__clear').isDisabled();
        await update(state, { [lock]: false });
      }

      await clickOn('.x-select-field__clear');
      assert.true(hasFocus(partsOf(mode).main));
      assert.deepEqual(
        [
          state.heard.map(({ type }) => type),
          state.heard.at(-1).values.filter(Boolean),
          state.calls,
        ],
        [['input', 'change'], [], []],
      );
    },
  );
}

export function fieldLabelRules(mode) {
  test('the field follows an id and a description that are the control’s own', async function (assert) {
    const state = await setup(mode, { ownId: 'mine', ownHelp: 'tip', errors: 'Wrong' });
    assert.deepEqual(
      [namedPart(mode).id, isLabelled(namedPart(mode)), descriptionOf(namedPart(mode))],
      ['mine', true, ['Wrong', 'Help', 'Tip']],
    );

    await update(state, { errors: null });
    assert.deepEqual(descriptionOf(namedPart(mode)), ['Help', 'Tip']);
    await update(state, { ownId: 'other', ownHelp: 'note' });
    assert.deepEqual(
      [isLabelled(namedPart(mode)), descriptionOf(namedPart(mode))],
      [true, ['Help', 'Note']],
    );
  });

  realTest(
    'the field finds a control that renders later, and its label focuses it',
    async function (assert) {
      const state = await setup(mode, { isLate: true });
      await update(state, { ownId: 'mine' });
      assert.true(isLabelled(namedPart(mode)));

      await clickOn('label');
      assert.true(hasFocus(partsOf(mode).labelTarget));
    },
  );
}
