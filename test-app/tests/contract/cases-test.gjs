// Inputs that go wrong in selects, each with its right result.
import { on } from '@ember/modifier';
import { click, fillIn, find, findAll, render, settled } from '@ember/test-helpers';
import {
  XChipSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  createState,
  deferred,
  labels,
  reset,
  startTyping,
  submitted,
  tick,
  type,
  update,
} from '../helpers/index.js';
import {
  clickOn,
  hasFocus,
  hover,
  mouseDown,
  mouseUp,
  press,
  realTest,
  write,
} from '../helpers/user.js';
import { errorsIn, Form } from './harness.gjs';

const asTyped = (text) => text;
const chips = () => findAll('.x-chip__label').map((chip) => chip.textContent);
const formState = (initial) => createState({ heard: [], sent: [], ...initial });
const [ONE, RED_GREEN] = [['one'], ['red', 'green']];

module('forms and fields', function (hooks) {
  setupRenderingTest(hooks);

  async function setupTags(initial) {
    const state = formState({ value: ONE, onCreate: asTyped, blurs: [], ...initial });
    const onBlur = (value) => state.blurs.push(value);
    await render(
      <template>
        <Form @state={{state}}>
          <XChipSelect
            @value={{state.value}}
            @onChange={{state.save}}
            @onBlur={{onBlur}}
            @onCreate={{state.onCreate}}
            @separators={{state.separators}}
            @name="field"
            aria-label="Tags"
          />
        </Form>
      </template>,
    );
    return state;
  }

  realTest(
    'removing chips, the last one too, is heard under the name and is no blur',
    async function (assert) {
      const state = await setupTags({ value: RED_GREEN });
      await clickOn('.x-chip__remove');
      await clickOn('.x-chip__remove');
      assert.deepEqual(
        state.heard.map(({ type, name, values }) => `${type} ${name} ${values}`),
        ['input field green', 'change field green', 'input field ', 'change field '],
      );
      assert.deepEqual(state.blurs, []);
    },
  );

  test('fillIn and a click on Save send both chips', async function (assert) {
    const state = await setupTags();
    await fillIn('input', 'two');
    await click('[type=submit]');
    assert.deepEqual(state.sent, [['one', 'two']]);
  });

  realTest('Enter that is no separator submits the typed text too', async function (assert) {
    const state = await setupTags({ separators: [','] });
    find('input').focus();
    await write('two');
    await press('Enter');
    assert.deepEqual(state.sent, [['one', 'two']]);
  });

  test('a submit stops for text that is refused or still being created', async function (assert) {
    const slow = deferred();
    const state = await setupTags({ onCreate: (text) => (text === 'slow' ? slow.promise : null) });
    await type('bad');
    find('form').requestSubmit();
    assert.deepEqual(errorsIn(find('form')), [['field', 'Could not add bad']]);

    startTyping('slow');
    await tick();
    find('form').requestSubmit();
    assert.deepEqual(errorsIn(find('form')), [
      ['field', 'Still adding slow. Try again in a moment.'],
    ]);

    slow.resolve('slow');
    await settled();
    find('form').requestSubmit();
    assert.deepEqual(state.sent, [['one', 'slow']]);
  });

  realTest('a press that is released elsewhere still ends the entry', async function (assert) {
    const state = await setupTags();
    find('input').focus();
    await write('two');
    await hover('[type=submit]');
    await mouseDown();
    assert.deepEqual(chips(), ['one']);

    await hover('.x-chip__label');
    await mouseUp();
    assert.deepEqual([chips(), state.blurs, state.sent], [['one', 'two'], [['one', 'two']], []]);
  });

  realTest('in a wrapping label, only a chip’s own button removes it', async function (assert) {
    await render(
      <template>
        <label><b>Colours</b>
          <XChipSelect
            @options="red green blue"
            @defaultValue={{RED_GREEN}}
            @filterable={{true}}
          /></label>
      </template>,
    );
    await clickOn('b');
    await clickOn('.x-chip__label');
    await clickOn('option');
    assert.deepEqual(chips(), ['red', 'green', 'blue']);

    await clickOn('[aria-label="Remove green"]');
    assert.deepEqual(chips(), ['red', 'blue']);
    assert.dom('input').hasAria('label', 'Colours');
  });

  test('the label names an f.Select that has its own id', async function (assert) {
    await render(
      <template>
        <XSelectField @label="Size" as |f|><f.Select @options="S M" id="size" /></XSelectField>
      </template>,
    );
    assert.strictEqual(find('label').control, find('#size'));
  });

  test('the field serves any other control, also one that renders later', async function (assert) {
    const state = createState();
    await render(
      <template>
        <XSelectField @label="Size" @onClear={{state.refuse}} as |f|>
          {{#if state.isShown}}<input id={{f.id}} disabled={{state.disabled}} />{{/if}}
        </XSelectField>
      </template>,
    );
    await update(state, { isShown: true, disabled: true });
    assert.dom('button').isDisabled();
    await update(state, { disabled: false });
    await click('button');
    assert.dom('input').isFocused();
  });

  test('@required fails on an option for nothing, wherever it stands', async function (assert) {
    const state = createState({ value: null });
    await render(
      <template>
        <XSelect @value={{state.value}} @onChange={{state.save}} required as |xs|>
          <xs.Option @value={{0}} />
          <optgroup label="Other"><xs.Option @value={{null}}>None</xs.Option></optgroup>
        </XSelect>
      </template>,
    );
    assert.dom('select').isNotValid();
    await update(state, { value: 0 });
    assert.dom('select').isValid();
  });

  test('a message that the app set on the element stays', async function (assert) {
    const state = createState({ value: 'S' });
    await render(<template><XSelect @options="S M" @value={{state.value}} /></template>);
    find('select').setCustomValidity('Mine');
    await update(state, { value: 'M' });
    assert.strictEqual(find('select').validationMessage, 'Mine');
  });

  test('the element that carries a name stays out of sight, and out of a reset', async function (assert) {
    await render(
      <template>
        {{! template-lint-disable no-forbidden-elements }}
        <style>
          #ember-testing input {
            display: block;
          }
        </style>
        <form><XTimeSelect @value="09:00" @customValidity="Closed" @name="field" /></form>
      </template>,
    );
    await reset();
    const { field } = find('form').elements;
    assert.deepEqual(
      [field.checkVisibility(), field.value, submitted()],
      [false, '09:00', ['09:00']],
    );
  });

  test('1525 and requestSubmit() send 15:25', async function (assert) {
    const state = formState();
    await render(
      <template>
        <Form @state={{state}}><XTimeSelect
            @defaultValue="09:00"
            @editable={{true}}
            @name="field"
          /></Form>
      </template>,
    );
    await type('1525');
    find('form').requestSubmit();
    assert.deepEqual(state.sent, [['15:25']]);
  });

  realTest(
    'after browsing the chip select by keys, a click on Save lands',
    async function (assert) {
      const state = formState();
      await render(
        <template>
          <Form @state={{state}}><XChipSelect
              @options="one two"
              @defaultValue={{ONE}}
              @name="field"
              aria-label="Tags"
            /></Form>
        </template>,
      );
      find('select').focus();
      await press('ArrowDown');
      assert.dom('.x-chip-select__status').hasText('Press Enter to add two');
      await clickOn('[type=submit]');
      assert.deepEqual(state.sent, [['one']]);
      assert.dom('.x-chip-select__status').hasNoText();
    },
  );

  realTest(
    'opening a rich select with Space is no blur',
    async function (assert) {
      const state = createState();
      await render(
        <template>
          <XSelect @rich={{true}} @options="S M" @defaultValue="S" @onBlur={{state.refuse}} />
        </template>,
      );
      find('select').focus();
      await press(' ');
      assert.true(find('select').matches(':open'));
      await press('Escape');
      assert.deepEqual([state.calls, hasFocus(find('select'))], [[], true]);
    },
    CSS.supports('appearance', 'base-select'),
  );

  test.if(
    'a rich select keeps its look in an iframe',
    CSS.supports('appearance', 'base-select'),
    async function (assert) {
      const state = createState();
      const onLoad = ({ target }) => (state.body = target.contentDocument.body);
      await render(
        <template>
          <iframe title="Frame" srcdoc="<!doctype html>" {{on "load" onLoad}}></iframe>
          {{#if state.body}}
            {{#in-element state.body}}<XSelect @rich={{true}} @options="S M" />{{/in-element}}
          {{/if}}
        </template>,
      );
      while (!state.body?.firstElementChild) await tick();
      assert.strictEqual(getComputedStyle(state.body.firstElementChild).appearance, 'base-select');
    },
  );

  test('numbers as strings, and false for a limit, a step, a label or an id', async function (assert) {
    await render(
      <template>
        <XTimeSelect @minuteStep="15" @hourStep={{false}} @min={{false}} @locale="en-GB" />
        <XFilterSelect @options="a b c" @limit="2" @size="3" />
        <XSelectField @label={{false}} @id={{false}} @description={{false}} as |f|>
          <f.Select @title={{false}} @size={{false}} @tabindex={{false}} as |xs|><xs.Option
              @value="S"
              @label={{false}}
            /></f.Select>
        </XSelectField>
      </template>,
    );
    assert.deepEqual(labels('.x-time-select__minute'), ['--', '00', '15', '30', '45']);
    assert.deepEqual(
      [labels('.x-filter-select select'), find('.x-filter-select select').size],
      [['a', 'b'], 3],
    );
    assert.dom('.x-select-field').hasText('S');
    assert
      .dom('.x-select-field select')
      .doesNotHaveAttribute('title')
      .doesNotHaveAttribute('size')
      .doesNotHaveAttribute('tabindex');
  });
});
