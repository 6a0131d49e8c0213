import { find, findAll, render } from '@ember/test-helpers';
import { XDropdownSelect, XSelectField, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { pageState } from '../dropdown/page.gjs';
import { update } from '../helpers/index.js';
import { clickOn, press, realTest, write } from '../helpers/user.js';

const shownErrors = () =>
  findAll('.x-select-field__errors, .x-time-select__error, .x-dropdown-select__error')
    .filter((error) => error.offsetHeight > 0)
    .map((error) => error.textContent);

module('XSelectField: one error at a time', function (hooks) {
  setupRenderingTest(hooks);

  for (const form of [{ dropdown: true }, { editable: true }]) {
    realTest(
      `a refused time takes the place of the field’s: ${Object.keys(form)}`,
      async function (assert) {
        const state = pageState({ errors: 'Choose a time' });
        await render(
          <template>
            <XSelectField @label="Start" @errors={{state.errors}} as |f|>
              {{#unless state.isGone}}
                <XTimeSelect @field={{f}} @dropdown={{form.dropdown}} @editable={{form.editable}} />
              {{/unless}}
            </XSelectField>
          </template>,
        );
        async function refuse() {
          find('.x-time-select__input').focus();
          await write('soon');
          await press('Enter');
        }

        await refuse();
        const refusal = find('.x-time-select__input').validationMessage;
        assert.deepEqual(shownErrors(), [refusal]);
        await update(state, { errors: refusal });
        assert.deepEqual(shownErrors(), [refusal], 'an app that repeats the message');

        await update(state, { errors: 'Choose a time' });
        await press('Escape');
        assert.deepEqual(shownErrors(), ['Choose a time']);

        await refuse();
        await update(state, { isGone: true });
        assert.deepEqual(shownErrors(), ['Choose a time']);
      },
    );
  }

  realTest('a field’s error takes the place of the browser’s words', async function (assert) {
    const state = pageState();
    await render(
      <template>
        <Form @state={{state}}>
          <XSelectField
            @label="Size"
            @required={{true}}
            @invalid={{true}}
            @errors={{state.errors}}
            as |f|
          >
            <XDropdownSelect @field={{f}} @options="S M" />
          </XSelectField>
        </Form>
      </template>,
    );
    await clickOn('[type=submit]');
    assert.deepEqual(shownErrors(), [find('select').validationMessage]);
    await update(state, { errors: 'Choose a size' });
    assert.deepEqual(shownErrors(), ['Choose a size']);
  });
});
