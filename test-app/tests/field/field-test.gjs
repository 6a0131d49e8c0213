import { click, find, render } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect, XSelectField, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import { BOB, createState, PEOPLE, pick, update } from '../helpers/index.js';

const description = (selector = 'select') =>
  find(selector)
    .getAttribute('aria-describedby')
    ?.split(' ')
    .map((id) => document.getElementById(id).textContent.trim().replace(/\s+/g, ' '));

module('XSelectField', function (hooks) {
  setupRenderingTest(hooks);

  async function setup(initial) {
    const state = createState(initial);
    await render(
      <template>
        <XSelectField
          @label="Owner"
          @description={{state.description}}
          @errors={{state.errors}}
          @invalid={{state.invalid}}
          @required={{state.required}}
          @optional={{state.optional}}
          @id={{state.id}}
          @describedBy={{state.describedBy}}
          @onClear={{state.onClear}}
          @messages={{state.messages}}
          class="mine"
          as |f|
        >
          <f.Select @options={{PEOPLE}} @value={{state.value}} @onChange={{state.save}} />
        </XSelectField>
        <p id="extra">Extra</p>
      </template>,
    );
    return state;
  }

  test('labels a working select', async function (assert) {
    const state = await setup();
    assert.strictEqual(find('label').control, find('select'));
    assert.dom('.x-select-field').hasClass('mine');
    assert.dom('select').doesNotHaveAria('describedby').doesNotHaveAria('invalid').isNotRequired();

    await pick('Bob');
    assert.strictEqual(state.value, BOB);
  });

  test('errors come and go in a live region, and describe the control', async function (assert) {
    const state = await setup({ id: 'own', description: 'Help', describedBy: 'extra' });
    const [region, select] = [find('.x-select-field__errors'), find('select')];
    assert.deepEqual(description('#own'), ['Help', 'Extra']);

    await update(state, { errors: '<b>Wrong</b>' });
    assert.deepEqual(description(), ['<b>Wrong</b>', 'Help', 'Extra']);
    assert.dom('select').hasAria('invalid', 'true');

    await update(state, { errors: ['One', { message: 'Two' }] });
    assert.deepEqual(
      [...region.children].map((error) => error.textContent),
      ['One', 'Two'],
    );
    assert.deepEqual(await violations(), []);

    await update(state, { errors: [] });
    assert.dom(region).hasNoText();
    assert.strictEqual(find('select'), select, 'the control is never rendered anew');
    assert.dom('select').doesNotHaveAria('invalid');
  });

  test('@invalid overrides the errors, and leaves validation alone', async function (assert) {
    const state = await setup({ invalid: true });
    assert.dom('select').hasAria('invalid', 'true').isValid();
    await update(state, { invalid: false, errors: 'Wrong' });
    assert.dom('select').doesNotHaveAria('invalid');
  });

  test('indicators, in words that can be replaced', async function (assert) {
    const state = await setup({ required: true });
    assert.dom('label').hasText('Owner *');
    assert.dom('select').isRequired();

    await update(state, {
      required: false,
      optional: true,
      messages: { optional: '(facultatif)' },
    });
    assert.dom('label').hasText('Owner (facultatif)');
  });

  test('the clear button calls @onClear and hands focus to the control', async function (assert) {
    const state = await setup({ onClear: () => (state.onClear = undefined) });
    await click('button');
    assert.dom('button').doesNotExist();
    assert.dom('select').isFocused();
  });

  test('blocks take markup', async function (assert) {
    await render(
      <template>
        <XSelectField @errors="Wrong">
          <:label><em>Owner</em></:label>
          <:description><em>Help</em></:description>
          <:errors as |errors|>{{#each errors as |error|}}<em>{{error}}!</em>{{/each}}</:errors>
          <:start><i>start</i></:start>
          <:end><u>end</u></:end>
          <:default as |f|><f.Select @options={{PEOPLE}} /></:default>
        </XSelectField>
      </template>,
    );
    assert.dom('em').exists({ count: 3 });
    assert.dom('i + select + u').exists();
    assert.deepEqual(description(), ['Wrong!', 'Help']);
  });

  for (const [name, Control] of Object.entries({ XFilterSelect, XChipSelect, XTimeSelect })) {
    test(`names, describes and focuses an ${name}`, async function (assert) {
      await render(
        <template>
          <XSelectField @label="Owner" @errors="Wrong" @id="main" as |f|>
            <Control
              @options={{PEOPLE}}
              id={{f.id}}
              aria-describedby={{f.describedBy}}
              aria-invalid={{if f.invalid "true"}}
            />
          </XSelectField>
        </template>,
      );
      const label = find('label');
      assert.true(
        label.control === find('#main') ||
          find('#main').getAttribute('aria-labelledby') === label.id,
      );
      assert.deepEqual(description('#main'), ['Wrong']);
      assert.deepEqual(await violations(), []);

      label.click();
      assert.true(find('#main').contains(document.activeElement));
    });
  }
});
