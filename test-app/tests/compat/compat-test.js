import { clearRender, find, render, settled } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select/compat';
import Interactor from 'ember-native-select/test-support/interactor';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  ADA,
  BOB,
  CY,
  createState,
  deferred,
  fire,
  PEOPLE,
  pick,
  renderError,
  shown,
  tick,
  update,
} from '../helpers/index.js';
import angle from './templates/angle.hbs';
import cascade from './templates/cascade.hbs';
import curly from './templates/curly.hbs';
import unbound from './templates/unbound.hbs';

const select = new Interactor('#who');
const withClass = () =>
  select
    .options()
    .filter((option) => option.hasSelectedClass)
    .map((option) => option.text);

function setupCompat(hooks) {
  setupRenderingTest(hooks);
  hooks.beforeEach(function () {
    this.owner.register('component:x-select', XSelect);
    this.show = async (template, initial) => {
      this.state = createState({ options: PEOPLE, ...initial });
      await render(template);
      return this.state;
    };
  });
}

for (const [style, template] of Object.entries({ curly, angle })) {
  module(`compat (${style})`, function (hooks) {
    setupCompat(hooks);

    test('binds objects, and marks the selected option', async function (assert) {
      const state = await this.show(template, { value: BOB });
      assert.deepEqual([shown(), withClass(), state.calls], [['Bob'], ['Bob'], []]);

      await select.select('Cy');
      assert.strictEqual(state.value, CY);
      assert.strictEqual(state.events[0].type, 'change');
      assert.deepEqual([shown(), withClass()], [['Cy'], ['Cy']]);
    });

    test('multiple toggles, and reports arrays without plain options', async function (assert) {
      const state = await this.show(template, { multiple: true, value: [ADA, CY], hasPlain: true });
      assert.deepEqual(withClass(), ['Ada', 'Cy']);
      await select.select(['Nobody', 'Bob', 'Cy']);
      assert.deepEqual([state.calls, shown()], [[[ADA, BOB]], ['Ada', 'Bob']]);
    });

    test('multiple with no value starts as an empty array', async function (assert) {
      const state = await this.show(template, { multiple: true });
      assert.deepEqual([state.calls, shown()], [[[]], []]);
    });

    test('a plain option reports null, and stays shown', async function (assert) {
      const state = await this.show(template, {
        value: BOB,
        hasPlain: true,
        options: [{ ...ADA, isDefault: true }, BOB],
      });
      await select.select('Nobody');
      assert.deepEqual([state.calls, shown()], [[null], ['Nobody']]);
    });

    test('attributes reach the select and its options', async function (assert) {
      await this.show(template, { value: BOB, size: 3, autofocus: true, disabled: true });
      const { name, form, title, size, tabindex, isDisabled, isRequired, isAutofocus } = select;
      assert.deepEqual([name, form, title, size, tabindex], ['person', 'other', 'Who', '3', '-1']);
      assert.deepEqual([isDisabled, isRequired, isAutofocus], [true, true, true]);
      assert.dom('#who').hasClass('x-select').hasClass('wide');

      const option = select.options(1);
      assert.deepEqual(
        [option.name, option.title, option.value, option.isSelected, option.isDisabled],
        ['Bob', 'A person', '2', true, false],
      );
      assert.dom('option').hasClass('x-option').hasClass('person');
    });

    test('every event reaches its handler', async function (assert) {
      const note = (name) => (value, detail) =>
        assert.step(`${name} ${value.name} ${detail.type ?? detail}`);
      const handlers = Object.fromEntries(
        ['action', 'onBlur', 'onClick', 'onFocusOut', 'onDisable'].map((name) => [
          name,
          note(name),
        ]),
      );
      // A list box: in WebKit a click opens a drop-down, which takes the window's focus.
      const state = await this.show(template, {
        value: ADA,
        options: [ADA, BOB],
        size: 3,
        ...handlers,
      });

      await select.click().select('Bob');
      // Dispatched, as `blur()` fires twice in a window that lacks focus.
      fire(find('select'), 'blur', 'focusout');
      await settled();
      await update(state, { optionsDisabled: true });
      assert.verifySteps([
        'onClick Ada click',
        'action Bob change',
        'onBlur Bob blur',
        'onFocusOut Bob focusout',
        'onDisable Ada true',
        'onDisable Bob true',
      ]);
    });

    test('with no value, the marked option is reported, else the first', async function (assert) {
      const marked = { ...BOB, isDefault: true };
      const state = await this.show(template, { value: null, options: [ADA, marked] });
      assert.deepEqual([state.calls, shown()], [[marked], ['Bob']]);

      await update(state, { value: undefined, options: [CY, ADA] });
      assert.deepEqual([state.calls, shown()], [[marked, CY], ['Cy']]);
    });

    test('a plain first option makes the default null', async function (assert) {
      const state = await this.show(template, { hasPlain: true });
      assert.deepEqual([state.calls, shown()], [[null], ['Nobody']]);
    });

    test('0 and false are left alone', async function (assert) {
      const state = await this.show(template, { value: 0 });
      await update(state, { value: false, options: [BOB] });
      assert.deepEqual(state.calls, []);
    });

    test('a value that is loading is not overwritten, but an empty result gets the default', async function (assert) {
      const value = deferred();
      const rendered = this.show(template, { value: value.promise });
      await tick();
      assert.deepEqual(this.state.calls, []);

      value.resolve(null);
      await rendered;
      assert.deepEqual(this.state.calls, [ADA]);
    });

    test('a handler that rebuilds the options causes no loop, and teardown is silent', async function (assert) {
      let count = 0;
      const rebuild = () => {
        count++;
        this.state.options = structuredClone(PEOPLE);
      };
      await this.show(template, { save: rebuild });
      assert.strictEqual(count, 1);

      await clearRender();
      assert.strictEqual(count, 1);
    });

    test('a handler that keeps growing the options comes to an end', async function (assert) {
      const grow = () => (this.state.options = [...this.state.options, { name: 'More' }]);
      await this.show(template, { options: [ADA], save: grow });
      await settled();
      assert.true(this.state.options.length <= 11, `${this.state.options.length} options`);
    });

    test('a string action is named as the cause', async function (assert) {
      const message = await renderError(() => this.show(template, { action: 'choose' }));
      assert.true(message.includes('action="choose" is a string action'), message);
    });
  });
}

module('compat', function (hooks) {
  setupCompat(hooks);

  test('cascading selects take their defaults in turn', async function (assert) {
    const countries = [
      { name: 'Canada', regions: ['Ontario', 'Quebec'] },
      { name: 'Japan', regions: ['Kyoto', 'Nara'], isDefault: true },
    ];
    const state = await this.show(cascade, { countries, country: null, region: null });
    assert.deepEqual(
      [state.country.name, state.region, shown('#region')],
      ['Japan', 'Kyoto', ['Kyoto']],
    );

    await pick('Canada', '#country');
    assert.deepEqual([shown('#region'), state.region], [['Ontario'], 'Kyoto']);
  });

  test('with no value argument, a pick stays shown', async function (assert) {
    const state = await this.show(unbound);
    await pick('Two');
    assert.deepEqual([state.calls, shown()], [[1, 2], ['Two']]);
  });

  test('the plain multiple attribute counts', async function (assert) {
    const state = await this.show(unbound, { multiple: true });
    await pick(['One', 'Two']);
    assert.deepEqual(
      [state.calls, shown()],
      [
        [[], [1, 2]],
        ['One', 'Two'],
      ],
    );
  });
});
