// What a development build does when the app's code fails. e2e/app-failures-test.js has each function in production.
import { click, find, render, resetOnerror, settled, setupOnerror } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { row, rows } from './dropdown/page.gjs';
import {
  createState,
  key,
  labels,
  PEOPLE,
  renderError,
  type,
  uncaughtDuring,
  update,
  warningsDuring,
} from './helpers/index.js';

class Person {
  @tracked profile;

  constructor(id, profile) {
    Object.assign(this, { id, profile });
  }

  get name() {
    return this.profile.name;
  }
}

const byProfile = (person) => person.profile.name;
const peopleWithGap = () => [new Person(1, { name: 'Ada' }), new Person(2)];

async function setup(Control, initial) {
  const state = createState({ options: PEOPLE, errors: [], ...initial });
  state.onError ??= (error) => state.errors.push(error);
  await render(
    <template>
      <Control
        @dropdown={{state.dropdown}}
        @options={{state.options}}
        @optionLabel={{state.optionLabel}}
        @optionValue={{state.optionValue}}
        @searchBy={{state.searchBy}}
        @filter={{state.filter}}
        @search={{state.search}}
        @debounce={{0}}
        @onCreate={{state.onCreate}}
        @value={{state.value}}
        @onChange={{state.save}}
        @onError={{state.onError}}
        aria-label="Person"
      />
    </template>,
  );
  return state;
}

module('when the app’s code fails', function (hooks) {
  setupRenderingTest(hooks);
  hooks.afterEach(resetOnerror);

  for (const [optionLabel, argument] of [
    [byProfile, '@optionLabel'],
    [undefined, '@options'],
  ]) {
    test(`a label that throws is reported once for ${argument}, and shows when it is mended`, async function (assert) {
      const options = peopleWithGap();
      const state = await setup(XDropdownSelect, { options, optionLabel });
      await click('button');
      assert.deepEqual(rows(), ['Ada', '']);

      options[1].profile = { name: 'Bob' };
      await settled();
      assert.deepEqual(rows(), ['Ada', 'Bob']);

      const blamed = state.errors.filter((error) => error.argument === argument);
      assert.deepEqual(
        blamed.map(({ name }) => name),
        ['TypeError'],
      );
      assert.deepEqual(state.errors, blamed);
    });
  }

  test('it is the app’s own error, with the argument’s name, and goes to Ember.onerror without @onError', async function (assert) {
    const own = new RangeError('no label');
    const heard = [];
    const fail = () => {
      throw own;
    };
    setupOnerror((error) => heard.push(error));
    await render(<template><XSelect @options={{PEOPLE}} @optionLabel={{fail}} /></template>);
    assert.deepEqual(labels(), ['Ada', 'Bob', 'Cy']);
    assert.deepEqual(
      heard.map((error) => [error === own, error.message]),
      [[true, 'XSelect: @optionLabel failed: no label']],
    );
  });

  test('5,000 items that each fail in their own words are one report, also at the next render', async function (assert) {
    const options = Array.from({ length: 5000 }, (_, id) => ({ id, name: `Item ${id}` }));
    const searchBy = ({ id }) => {
      throw new Error(`item ${id}`);
    };
    const state = await setup(XFilterSelect, { dropdown: true, options, searchBy });
    await type('item 4999');
    await update(state, { options: [...options] });
    await key('Enter');
    assert.deepEqual([state.errors.length, state.value], [1, options[4999]]);
  });

  for (const thrown of ['words', undefined, Object.create(null), new DOMException('words')]) {
    test(`a throw of ${Object.prototype.toString.call(thrown)} names the argument too`, async function (assert) {
      const optionLabel = () => {
        throw thrown;
      };
      const { errors } = await setup(XSelect, { optionLabel });
      assert.deepEqual(
        errors.map(({ message }) => message.split(' failed:')[0]),
        ['XSelect: @optionLabel'],
      );
    });
  }

  test('an item whose toString throws is blank, and the others show', async function (assert) {
    const options = [{ toString: () => null.name }, { toString: () => 'Bob' }];
    const { errors } = await setup(XSelect, { options });
    assert.deepEqual(
      [labels(), errors.map(({ argument }) => argument)],
      [['', 'Bob'], ['@options']],
    );
  });

  test('an item whose value cannot be read cannot be picked', async function (assert) {
    const state = await setup(XDropdownSelect, {
      options: [{ name: 'Ada', profile: { name: 'a' } }, { name: 'Bob' }],
      optionValue: byProfile,
    });
    await click('button');
    await click(row('Bob'));
    await click(row('Ada'));
    assert.deepEqual(state.calls, ['a']);
  });

  for (const dropdown of [true, false]) {
    test(`a throw in @filter is a failed search, which can be tried again (dropdown: ${dropdown})`, async function (assert) {
      let isBroken = true;
      const filter = ({ name }, query) => new RegExp(isBroken ? query : 'Bob').test(name);
      const state = await setup(XFilterSelect, { dropdown, filter });
      await type('(');
      assert.dom().includesText('The search failed');
      assert.deepEqual(
        state.errors.map(({ name }) => name),
        ['SyntaxError'],
      );

      isBroken = false;
      await click('.x-dropdown__note button, .x-filter-select__retry');
      assert.deepEqual(dropdown ? rows() : labels(), ['Bob']);
    });

    test(`an answer that is no list is a failed search (dropdown: ${dropdown})`, async function (assert) {
      const state = await setup(XFilterSelect, { dropdown, search: async () => ({ results: [] }) });
      await type('a');
      assert.dom().includesText('The search failed');
      assert.deepEqual(
        state.errors.map(({ message }) => message),
        [
          'XFilterSelect: @search failed: It must give a list, not an object with the keys { results }.',
        ],
      );
    });
  }

  test('a throw in @onToggle or @onDisable loses no pick', async function (assert) {
    const state = createState({ isOff: false });
    const fail = () => {
      throw new Error('oops');
    };
    await render(
      <template>
        <XDropdownSelect @onChange={{state.save}} @onToggle={{fail}} aria-label="Letter" as |xs|>
          <xs.Option @value="a" />
          <xs.Option @value="b" @disabled={{state.isOff}} @onDisable={{fail}} />
        </XDropdownSelect>
      </template>,
    );
    const errors = await uncaughtDuring(async () => {
      await update(state, { isOff: true });
      await click('button');
      await click(row('a'));
    });
    assert.deepEqual(
      [state.calls, errors.map(({ argument }) => argument)],
      [['a'], ['@onDisable', '@onToggle', '@onToggle']],
    );
  });

  for (const [result, named] of [
    [false, 'the boolean false'],
    ['', 'the string ""'],
    [0, undefined],
    [null, undefined],
  ]) {
    test(`@onCreate that gives ${JSON.stringify(result)} ${named ? 'is' : 'is not'} warned of`, async function (assert) {
      const state = await setup(XChipSelect, { value: [], onCreate: () => result });
      const warnings = await warningsDuring(async () => {
        await type('fig');
        await key('Enter');
      });
      assert.deepEqual(state.value, result === null ? [] : [result]);
      assert.deepEqual(
        warnings.map((warning) => warning.split('. ')[0]),
        named ? [`XChipSelect: @onCreate gave ${named}, which became a value`] : [],
      );
    });
  }

  test('too many options for the chips’ select name the chips, and @filterable', async function (assert) {
    const options = Array.from({ length: 100_001 }, (_, i) => i);
    const message = await renderError(() => setup(XChipSelect, { options }));
    assert.strictEqual(
      message,
      'XChipSelect: @options has more than 100,000 options. Add @filterable={{true}}.',
    );
    assert.strictEqual(find('option'), null);
  });
});
