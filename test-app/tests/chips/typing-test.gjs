import { click, find, findAll, render, settled } from '@ember/test-helpers';
import { XChipSelect } from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { errorsIn, Form } from '../contract/harness.gjs';
import { violations } from '../helpers/axe.js';
import {
  createState,
  deferred,
  key,
  labels,
  PEOPLE,
  startKey,
  startPaste,
  startPick,
  startTyping,
  submitted,
  tick,
  type,
  update,
} from '../helpers/index.js';
import { paste, press, realTest, write } from '../helpers/user.js';

const textsOf = (selector) => findAll(`${selector} .x-chip__label`).map((chip) => chip.textContent);
const STATUS = '.x-chip-select__status';

async function setup(initial) {
  const state = createState({
    options: [],
    value: [],
    onCreate: (text) => text,
    heard: [],
    sent: [],
    ...initial,
  });
  await render(
    <template>
      <Form @state={{state}}>
        <XChipSelect
          @options={{state.options}}
          @value={{state.value}}
          @onChange={{state.save}}
          @onCreate={{state.onCreate}}
          @separators={{state.separators}}
          @filterable={{state.filterable}}
          @max={{state.max}}
          @name="field"
          aria-label="Tags"
        />
      </Form>
    </template>,
  );
  find('input')?.focus();
  return state;
}

async function enter(...texts) {
  for (const text of texts) {
    await type(text);
    await key('Enter');
  }
}

for (const filterable of [false, true]) {
  module(`typed chips${filterable ? ', filterable' : ''}`, function (hooks) {
    setupRenderingTest(hooks);

    test('words that differ in accents or signs are different tags, and a duplicate is announced', async function (assert) {
      const state = await setup({ filterable });
      await enter('año', 'ano', 'A', 'A-', 'AÑO');
      assert.deepEqual(state.value, ['año', 'ano', 'A', 'A-']);
      assert.dom(STATUS).hasText('Already added: año');
    });

    test('text gives the option with that label, else that case, else the only one with those letters', async function (assert) {
      const state = await setup({ filterable, options: ['bán', 'bạn', 'US', 'us', 'café'] });
      await enter('bạn', 'ban', 'us', 'cafe');
      assert.deepEqual(state.value, ['bạn', 'ban', 'us', 'café']);
    });

    test('a chip that is being created shows as pending, stops a submit, and goes on reset', async function (assert) {
      const slow = deferred();
      const state = await setup({ filterable, onCreate: () => slow.promise });
      startTyping('one');
      startKey('Enter');
      await tick();
      find('form').requestSubmit();
      assert.deepEqual(
        [textsOf('[data-pending]'), state.sent, await violations()],
        [['one'], [], []],
      );

      find('form').reset();
      await settled();
      slow.resolve('one');
      await tick();
      assert.deepEqual([textsOf('li'), state.calls], [[], []]);
    });

    realTest('refused lines stay apart, and Enter tries each again', async function (assert) {
      const state = await setup({ filterable, onCreate: () => null });
      await paste('red\ngreen');
      assert.deepEqual(
        [textsOf('[data-refused]'), errorsIn(find('form'))],
        [['red', 'green'], [['field', 'Could not add red, green']]],
      );
      assert.deepEqual(await violations(), []);

      await update(state, { onCreate: (text) => text });
      await press('Enter');
      assert.deepEqual(
        [state.value, textsOf('[data-refused]'), state.sent],
        [['red', 'green'], [], []],
      );
    });

    realTest(
      'a refused entry stays apart from new typing, and can be removed',
      async function (assert) {
        const state = await setup({
          filterable,
          separators: [','],
          onCreate: (text) => (text === 'bad' ? null : text),
        });
        await write('bad,good,');
        assert.deepEqual([state.value, textsOf('[data-refused]')], [['good'], ['bad']]);
        await click('[aria-label="Remove bad"]');
        assert.deepEqual(errorsIn(find('form')), []);
      },
    );

    realTest(
      'a label or a quote that holds the separator is one chip, pasted or typed',
      async function (assert) {
        const options = ['Korea, Republic of', 'Congo, the', 'Peru'];
        const state = await setup({ filterable, options, separators: [',', 'Enter'] });
        await paste('Korea, Republic of');
        await paste('"a, b",peru');
        await write('congo, the,"c, d",');
        assert.deepEqual(state.value, ['Korea, Republic of', 'a, b', 'Peru', 'Congo, the', 'c, d']);
      },
    );

    test('an addition waits for a value that is loading', async function (assert) {
      const value = deferred();
      const state = await setup({ filterable, options: ['listed'] });
      state.value = value.promise;
      await tick();
      startTyping('new');
      startKey('Enter');
      await tick();
      startPick('listed');
      await tick();
      assert.deepEqual([state.calls, textsOf('[data-pending]')], [[], ['new', 'listed']]);

      value.resolve(['old']);
      await settled();
      assert.deepEqual(submitted(), ['old', 'new', 'listed']);
    });

    test('@max refuses what has no room, and loses none of it', async function (assert) {
      const created = [];
      const onCreate = (text) => created.push(text) && text;
      const state = await setup({ filterable, max: '2', options: ['x'], onCreate });
      startPaste('a\nb\nc\nd');
      await settled();
      assert.deepEqual(
        [state.value, created, textsOf('[data-refused]')],
        [
          ['a', 'b'],
          ['a', 'b'],
          ['c', 'd'],
        ],
      );
      assert.dom(STATUS).hasText('Could not add c, d. Choose no more than 2');
      assert.dom('option[value=x]').isDisabled();
    });

    test('a paste of more than 10,000 entries is refused by name, and changes nothing', async function (assert) {
      const lines = (count) => Array.from({ length: count }, (_, i) => `tag ${i}`).join('\n');
      const state = await setup({ filterable });
      await type('kept');
      startPaste(lines(10_001));
      await settled();
      assert.deepEqual([state.calls, find('input').value, textsOf('li')], [[], 'kept', []]);
      assert
        .dom(STATUS)
        .hasText('Nothing was added: a pasted list can have at most 10,000 entries');
    });
  });
}

module('XChipSelect with a filter’s arguments', function (hooks) {
  setupRenderingTest(hooks);

  test('a pasted list needs no @onCreate', async function (assert) {
    const state = await setup({ filterable: true, onCreate: undefined, options: ['Chad', 'Peru'] });
    startPaste('peru\r\nChad\r\nMu');
    await settled();
    assert.deepEqual([state.value, find('input').value], [['Peru', 'Chad'], 'Mu']);
  });

  test('the label of a chip is a duplicate, not the match that is left', async function (assert) {
    const state = await setup({
      filterable: true,
      onCreate: undefined,
      options: ['Niger', 'Nigeria'],
      value: ['Niger'],
    });
    await enter('niger');
    assert.deepEqual(state.calls, []);
    assert.dom(STATUS).hasText('Already added: Niger');
  });

  test('a value with more chips than @max is invalid', async function (assert) {
    await setup({ max: 1, value: ['a', 'b'] });
    assert.deepEqual(errorsIn(find('form')), [['field', 'Choose no more than 1']]);
  });

  test('@searchBy, <:option> and <:empty>', async function (assert) {
    await render(
      <template>
        <XChipSelect @options={{PEOPLE}} @filterable={{true}} @searchBy="id">
          <:option as |person index|>{{index}} {{person.name}}</:option>
          <:empty as |query|>No {{query}}</:empty>
        </XChipSelect>
        <XChipSelect @options={{PEOPLE}} id="plain"><:option
            as |person|
          >#{{person.id}}</:option></XChipSelect>
      </template>,
    );
    await selectOption('input', '0 Ada');
    await type('3');
    assert.deepEqual([labels(), labels('#plain')], [['2 Cy'], ['Add…', '#1', '#2', '#3']]);
    await type('9');
    assert.dom('.x-filter-select__empty').hasText('No 9');
  });
});
