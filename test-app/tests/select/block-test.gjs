import { click, fillIn, find, render, select, settled } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  ADA,
  BOB,
  createState,
  fire,
  labels,
  PEOPLE,
  pick,
  reset,
  shown,
  submitted,
  update,
} from '../helpers/index.js';

module('XSelect block form and attributes', function (hooks) {
  setupRenderingTest(hooks);

  test("an option's text is its block, else @label, else its value", async function (assert) {
    await render(
      <template>
        <XSelect as |xs|>
          <xs.Option @value={{ADA}} @label="unused" class="first" title="Hi" as |person|>Dr
            {{person.name}}</xs.Option>
          <xs.option @value={{1}} @label="One" />
          <xs.Option @value={{0}} />
          <xs.Option @value={{BOB}} />
          <xs.Option @value="<b>x</b>" />
        </XSelect>
      </template>,
    );
    assert.deepEqual(labels(), ['Dr Ada', 'One', '0', 'Bob', '<b>x</b>']);
    assert.dom('option').hasClass('x-option').hasClass('first').hasAttribute('title', 'Hi');
  });

  test('options may sit in groups, conditionals and other components', async function (assert) {
    const state = createState({ value: BOB });
    const Inner = <template><@xs.Option @value={{BOB}} /></template>;
    await render(
      <template>
        <XSelect @value={{state.value}} @onChange={{state.save}} as |xs|>
          <optgroup label="People">
            <xs.Option @value={{ADA}} />
            {{#if state.hasBob}}<Inner @xs={{xs}} />{{/if}}
          </optgroup>
        </XSelect>
      </template>,
    );
    assert.deepEqual(shown(), []);
    await update(state, { hasBob: true });
    assert.deepEqual(shown(), ['Bob']);
  });

  test("the selection follows a change of an option's own value", async function (assert) {
    const state = createState({ registered: 'a', plain: 'b' });
    await render(
      <template>
        <XSelect @value="z" as |xs|>
          <xs.Option @value={{state.registered}}>Registered</xs.Option>
          <option value={{state.plain}}>Plain</option>
        </XSelect>
      </template>,
    );
    await update(state, { registered: 'z' });
    assert.deepEqual(shown(), ['Registered']);
    await update(state, { registered: 'a', plain: 'z' });
    assert.deepEqual(shown(), ['Plain']);
  });

  test("an option's plain attributes win", async function (assert) {
    const state = createState({ own: ADA });
    await render(
      <template>
        <XSelect @value={{state.own}} as |xs|><xs.Option
            @value={{state.own}}
            value="mine"
            disabled
          /></XSelect>
      </template>,
    );
    await update(state, { own: BOB });
    assert.dom('option:checked').hasText('Bob').hasValue('mine').isDisabled();
  });

  test('a plain option stands for its value attribute, or for null', async function (assert) {
    const state = createState({ value: 'x' });
    await render(
      <template>
        <form>
          <XSelect @name="field" @value={{state.value}} @onChange={{state.save}}>
            <option>Missing</option>
            <option value="">Empty</option>
            <option value="x">Ex</option>
          </XSelect>
        </form>
      </template>,
    );
    assert.deepEqual(shown(), ['Ex']);
    await pick('Empty');
    assert.deepEqual(shown(), ['Empty']);
    await pick('Ex');
    await pick('Missing');
    assert.deepEqual(state.calls, [null, 'x', null]);
    assert.deepEqual(submitted(), ['']);
  });

  test('with no value and no default, the selected attribute is the default', async function (assert) {
    await render(
      <template>
        <form>
          <XSelect as |xs|><xs.Option @value="a" /><xs.Option @value="b" selected /></XSelect>
        </form>
      </template>,
    );
    assert.deepEqual(shown(), ['b']);
    await pick('a');
    assert.deepEqual(shown(), ['a']);
    await reset();
    assert.deepEqual(shown(), ['b']);
  });

  test('@onDisable fires on each change, but not on first render', async function (assert) {
    const state = createState({ isOff: true, log: [] });
    const note = (...args) => (state.log = [...state.log, args]);
    await render(
      <template>
        {{state.log.length}}
        <XSelect as |xs|><xs.Option
            @value={{ADA}}
            @disabled={{state.isOff}}
            @onDisable={{note}}
          /></XSelect>
      </template>,
    );
    for (const isOff of [false, undefined, true, true]) await update(state, { isOff });
    assert.deepEqual(state.log, [
      [ADA, false],
      [ADA, true],
    ]);
  });

  // A list box: in WebKit a click opens a drop-down, which takes the window's focus.
  test('blur, focusout and click report the value and the event', async function (assert) {
    const state = createState();
    await render(
      <template>
        {{#unless state.isGone}}
          <XSelect
            @options={{PEOPLE}}
            @value={{BOB}}
            @size={{3}}
            @onBlur={{state.refuse}}
            @onFocusOut={{state.refuse}}
            @onClick={{state.refuse}}
          />
        {{/unless}}
      </template>,
    );
    await click('select');
    fire(find('select'), 'blur', 'focusout');
    await settled();
    assert.deepEqual(
      new Set(state.events.map((event) => event.type)),
      new Set(['click', 'blur', 'focusout']),
    );
    assert.deepEqual(state.calls, [BOB, BOB, BOB]);

    assert.dom('select').isFocused();
    await update(state, { isGone: true });
    assert.strictEqual(state.calls.length, 3, 'teardown is silent');
  });

  test('arguments set attributes on the one element', async function (assert) {
    await render(
      <template>
        <XSelect
          @disabled={{true}}
          @required={{true}}
          @name="n"
          @form="f"
          @size={{4}}
          @tabindex={{-1}}
          @title="T"
          @autofocus={{true}}
          @loading={{true}}
          class="mine"
        />
      </template>,
    );
    const attributes = Object.fromEntries(
      [...find('select').attributes].map(({ name, value }) => [name, value]),
    );
    assert.deepEqual(attributes, {
      class: 'x-select mine',
      disabled: '',
      required: '',
      name: 'n',
      form: 'f',
      size: '4',
      tabindex: '-1',
      title: 'T',
      autofocus: '',
      'aria-busy': 'true',
    });
    assert.strictEqual(find('select').parentElement, this.element);
  });

  test('no argument leaves no attribute, and plain attributes win', async function (assert) {
    await render(
      <template>
        <XSelect /><XSelect
          id="both"
          @name="argument"
          name="attribute"
          @disabled={{true}}
          disabled={{false}}
        />
      </template>,
    );
    assert.deepEqual(find('select').getAttributeNames(), ['class']);
    assert.dom('#both').hasAttribute('name', 'attribute').isNotDisabled();
  });

  test("Ember's select and fillIn helpers work by DOM value", async function (assert) {
    const state = createState();
    await render(
      <template>
        <XSelect @options={{PEOPLE}} @value={{state.value}} @onChange={{state.save}} />
      </template>,
    );
    await select('select', '2');
    await fillIn('select', '1');
    assert.deepEqual(state.calls, [BOB, ADA]);
  });
});
