import { array } from '@ember/helper';
import { render } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select/compat';
import Interactor from 'ember-native-select/test-support/interactor';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, pick, renderError, shown, update } from '../helpers/index.js';

const eq = (one, other) => one === other;

module('compat as a drop-in', function (hooks) {
  setupRenderingTest(hooks);

  for (const disabled of [false, true]) {
    test(`a null shows its option, and stays null (disabled: ${disabled})`, async function (assert) {
      const state = createState({ value: null });
      await render(
        <template>
          <XSelect @value={{state.value}} @onChange={{state.save}} as |xs|>
            <xs.option @value={{true}}>Yes</xs.option>
            <xs.option @value={{false}}>No</xs.option>
            <xs.option @value={{null}} @disabled={{disabled}}>Unknown</xs.option>
          </XSelect>
        </template>,
      );
      assert.deepEqual([shown(), state.calls], [['Unknown'], []]);

      await pick('No');
      await update(state, { value: null });
      assert.deepEqual([shown(), state.value], [['Unknown'], null]);
    });
  }

  for (const [when, initial] of Object.entries({
    'at once': { isLoaded: true, isDisabled: true },
    'at once, enabled and last': { isLoaded: true, isLast: true },
    later: { isDisabled: true },
  })) {
    test(`a plain prompt with a bound selected shows, and null stays (${when})`, async function (assert) {
      const state = createState({ value: null, ...initial });
      const Prompt = <template>
        <option disabled={{state.isDisabled}} selected={{eq state.value null}}>Choose</option>
      </template>;
      await render(
        <template>
          <XSelect @value={{state.value}} @onChange={{state.save}} as |xs|>
            {{#if state.isLoaded}}
              {{#unless state.isLast}}<Prompt />{{/unless}}
              <xs.option @value="a">A</xs.option>
              {{#if state.isLast}}<Prompt />{{/if}}
            {{/if}}
          </XSelect>
        </template>,
      );
      await update(state, { isLoaded: true });
      assert.deepEqual([shown(), state.value], [['Choose'], null]);

      await pick('A');
      assert.deepEqual([shown(), state.value], [['A'], 'a']);
      await update(state, { value: null });
      assert.deepEqual([shown(), state.value], [['Choose'], null]);
    });
  }

  for (const [name, initial] of Object.entries({
    'no handler': { value: 1 },
    'a value that stays nothing': { value: null, onChange() {} },
  })) {
    test(`with ${name}, a pick stays until the value changes`, async function (assert) {
      const state = createState(initial);
      await render(
        <template>
          <XSelect @value={{state.value}} @onChange={{state.onChange}} as |xs|>
            {{#each (array 1 2 3) as |number|}}<xs.option
                @value={{number}}
              >{{number}}</xs.option>{{/each}}
          </XSelect>
        </template>,
      );
      await pick('2');
      assert.deepEqual(shown(), ['2']);
      await update(state, { value: 3 });
      assert.deepEqual(shown(), ['3']);
      await update(state, { value: initial.value });
      assert.deepEqual(shown(), ['1']);
    });
  }

  test('with no value, the app’s mark wins over an earlier pick', async function (assert) {
    const state = createState({ value: 1 });
    await render(
      <template>
        <XSelect @onChange={{state.save}} as |xs|>
          {{#each (array 1 2 3) as |number|}}
            <xs.option @value={{number}} @selected={{eq number state.value}}>{{number}}</xs.option>
          {{/each}}
        </XSelect>
      </template>,
    );
    await pick('2');
    await update(state, { value: 3 });
    assert.deepEqual([shown(), state.value, state.calls], [['3'], 3, [1, 2]]);
  });

  test('a string action is named at render, with a value and before any event', async function (assert) {
    const message = await renderError(() =>
      render(<template><XSelect @value={{1}} @on-blur="leave" /></template>),
    );
    assert.true(message.includes('on-blur="leave" is a string action'), message);
  });

  test('data-* and aria-* arguments become attributes', async function (assert) {
    const state = createState({ name: 'size' });
    await render(
      <template>
        {{! template-lint-disable no-curly-component-invocation }}
        {{#XSelect value=1 data-test-select=state.name aria-label="Size" as |xs|}}
          {{#xs.option value=1 data-test-option=true}}One{{/xs.option}}
        {{/XSelect}}
      </template>,
    );
    assert.dom('[data-test-select=size][aria-label=Size] [data-test-option]').exists();
    await update(state, { name: undefined });
    assert.dom('select').doesNotHaveAttribute('data-test-select');
  });

  test('the interactor has isPresent and tabIndex', async function (assert) {
    await render(
      <template>
        <XSelect @tabindex={{-1}} as |xs|><xs.option @value={{1}} /></XSelect>
      </template>,
    );
    const select = new Interactor('select');
    assert.deepEqual(
      [
        select.isPresent,
        select.tabIndex,
        select.options(0).isPresent,
        select.options(1).isPresent,
        new Interactor('#none').isPresent,
      ],
      [true, -1, true, false, false],
    );
  });
});
