import { trackedObject } from '@ember/reactive/collections';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { XFilterSelect } from 'ember-native-select';
import { selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import {
  ADA,
  BOB,
  createState,
  CY,
  deferred,
  key,
  labels,
  PEOPLE,
  renderError,
  reset,
  shown,
  startTyping,
  submitted,
  tick,
  type,
  uncaughtDuring,
  update,
} from '../helpers/index.js';

const PLACES = ['São Paulo', 'Zürich', 'ＴＯＫＹＯ', 'New York', 'York'];

async function setup(initial) {
  const state = createState({ options: PLACES, ...initial });
  await render(
    <template>
      <form>
        {{#unless state.isGone}}
          <XFilterSelect
            @options={{state.options}}
            @value={{state.value}}
            @onChange={{state.save}}
            @onError={{state.onError}}
            @multiple={{state.multiple}}
            @by={{state.by}}
            @optionValue={{state.optionValue}}
            @groupBy={{state.groupBy}}
            @filter={{state.filter}}
            @search={{state.search}}
            @limit={{state.limit}}
            @messages={{state.messages}}
            @required={{state.required}}
            @readonly={{state.readonly}}
            @disabled={{state.disabled}}
            @name="field"
            aria-label="Place"
          />
        {{/unless}}
      </form>
    </template>,
  );
  return state;
}

module('XFilterSelect', function (hooks) {
  setupRenderingTest(hooks);

  test('ignores case, accents, width, outer spaces and word order', async function (assert) {
    await setup();
    for (const [query, expected] of [
      [' SAO ', ['São Paulo']],
      ['zur', ['Zürich']],
      ['tokyo', ['ＴＯＫＹＯ']],
      ['york new', ['New York']],
      ['.*', []],
      ['', PLACES],
    ]) {
      await type(query);
      assert.deepEqual(labels(), expected, query);
    }
    assert.deepEqual(await violations(), []);
  });

  test('@filter replaces the matching', async function (assert) {
    await setup({ options: PEOPLE, filter: (person, query) => person.id >= Number(query) });
    await type('2');
    assert.deepEqual(labels(), ['Bob', 'Cy']);
  });

  test('lists at most @limit matches, and says how many there are', async function (assert) {
    const state = await setup({ options: Array.from({ length: 150_000 }, (_, i) => i) });
    assert.strictEqual(labels().length, 100);
    assert.dom('.x-filter-select__status').hasText('150,000 matches, showing the first 100');

    await update(state, { limit: 2, messages: { count: (total, listed) => `${listed}/${total}` } });
    await type('14999');
    assert.deepEqual(labels(), ['14999', '149990']);
    assert.dom('.x-filter-select__status').hasText('2/12');
  });

  test('typing never changes the value, which stays visible and submitted', async function (assert) {
    const state = await setup({ value: 'Zürich', required: true });
    await type('york');
    assert.deepEqual(
      [labels(), shown(), submitted(), state.calls],
      [['Zürich', 'York', 'New York'], ['Zürich'], ['Zürich'], []],
    );
    assert.true(find('form').checkValidity());

    await selectOption('input', 'York');
    assert.deepEqual(
      [labels(), selectedLabels('input'), state.calls],
      [['York', 'New York'], ['York'], ['York']],
    );
  });

  test('multiple keeps values that are filtered out, or have no item', async function (assert) {
    const state = await setup({ multiple: true, value: ['Zürich', 'Atlantis'] });
    await type('new');
    await key('Enter');
    await selectOption('select', 'New York');
    assert.deepEqual(state.calls, [
      ['Zürich', 'Atlantis', 'New York'],
      ['New York', 'Atlantis'],
    ]);
  });

  test('keeps groups, and follows labels', async function (assert) {
    const options = [
      { name: 'Oslo', land: 'NO' },
      trackedObject({ name: 'Bern', land: 'CH' }),
      { name: 'Bergen', land: 'NO' },
    ];
    const state = await setup({ options, groupBy: 'land', optionValue: 'name' });
    await type('ber');
    assert.deepEqual(
      findAll('optgroup').map((group) => `${group.label} ${group.textContent}`),
      ['NO Bergen', 'CH Bern'],
    );

    await update(options[1], { name: 'Basel' });
    await key('Enter');
    assert.deepEqual(state.calls, ['Bergen']);
  });

  test('Enter takes only an exact or sole match that can be picked', async function (assert) {
    const state = await setup({ options: [...PLACES, { name: 'Shut', disabled: true }] });
    for (const query of ['yor', 'shut', 'nowhere', 'zur']) {
      await type(query);
      assert.false(await key('Enter'), 'the form is not submitted');
    }
    await key('Enter');
    assert.deepEqual(state.calls, ['Zürich']);
  });

  test('Down enters the list; Escape clears the query, and is otherwise left alone', async function (assert) {
    const state = await setup();
    await type('york');
    await key('ArrowDown');
    assert.dom('select').isFocused();

    assert.false(await key('Escape'));
    assert.dom('input').hasValue('');
    assert.true(await key('Escape'));
    assert.deepEqual([labels(), state.calls], [PLACES, []]);
  });

  test('keys during composition are left alone', async function (assert) {
    const state = await setup();
    await type('zur');
    for (const name of ['Enter', 'Escape', 'ArrowDown']) {
      assert.true(await key(name, { isComposing: true }));
    }
    assert.dom('input').hasValue('zur').isFocused();
    assert.deepEqual(state.calls, []);
  });

  test('required, read-only and disabled', async function (assert) {
    const state = await setup({ required: true });
    assert.false(find('form').checkValidity());

    await update(state, { value: 'York', readonly: true });
    await selectOption('select', 'Zürich');
    assert.deepEqual([submitted(), state.calls], [['York'], []]);

    await update(state, { disabled: true });
    assert.dom('input').isDisabled();
    assert.deepEqual(submitted(), []);
  });

  test('uncontrolled, through form="…": a reset restores the default and clears the query', async function (assert) {
    await render(
      <template>
        <XFilterSelect @options={{PEOPLE}} @defaultValue={{BOB}} @name="field" @form="far" /><form
          id="far"
        ></form>
      </template>,
    );
    await type('cy');
    await key('Enter');
    assert.deepEqual(submitted(), ['3']);

    await reset();
    assert.deepEqual([submitted(), labels().length], [['2'], 3]);
    assert.dom('input').hasValue('');
  });

  test('blocks: highlighting, emptiness and actions', async function (assert) {
    await render(
      <template>
        <XFilterSelect @options={{PLACES}}>
          <:option as |_place index _group parts|>{{index}}:{{#each parts as |part|}}{{if
                part.isMatch
                "["
              }}{{part.text}}{{if part.isMatch "]"}}{{/each}}</:option>
          <:empty as |query|><p>No {{query}}</p></:empty>
          <:actions as |place|><button type="button">Edit {{place}}</button></:actions>
        </XFilterSelect>
      </template>,
    );
    await type('lo sa');
    assert.deepEqual(labels(), ['0:[Sã]o Pau[lo]']);
    assert.dom('p, button').doesNotExist();

    await key('Enter');
    await type('Mars');
    assert.dom('p').hasText('No Mars');
    assert.dom('button').hasText('Edit São Paulo');
  });

  test('names a bad limit', async function (assert) {
    assert.true(
      /XFilterSelect: @limit .* but is the number 0/.test(
        await renderError(() => setup({ limit: 0 })),
      ),
    );
  });

  test('refuses more than 1,000,000 items', async function (assert) {
    const message = await renderError(() => setup({ options: new Array(1_000_001).fill('x') }));
    assert.true(
      message.startsWith('XFilterSelect: @options has more than 1,000,000 options.'),
      message,
    );
  });
});

module('XFilterSelect with @search', function (hooks) {
  setupRenderingTest(hooks);

  async function setupSearch(initial) {
    const requests = [];
    const search = (query, signal) => {
      requests.push({ query, signal, ...deferred() });
      return requests.at(-1).promise;
    };
    const state = await setup({ options: undefined, search, ...initial });

    async function ask(text) {
      const count = requests.length;
      startTyping(text);
      while (requests.length === count) await tick();
      return requests.at(-1);
    }
    return { state, requests, ask };
  }

  test('is debounced, aborts earlier calls and ignores their answers', async function (assert) {
    const { requests, ask } = await setupSearch();
    assert.dom('.x-filter-select__status').hasText('Type to search');

    startTyping('a');
    const first = await ask('ad');
    assert.dom('.x-filter-select__status').hasText('Loading…');
    assert.dom('select').hasAria('busy', 'true');

    const second = await ask('b');
    second.resolve([BOB]);
    first.resolve([ADA]);
    await settled();
    assert.deepEqual(
      requests.map(({ query, signal }) => [query, signal.aborted]),
      [
        ['ad', true],
        ['b', false],
      ],
    );
    assert.deepEqual(labels(), ['Bob']);
  });

  test('a picked answer keeps its label through later answers', async function (assert) {
    await setup({
      options: undefined,
      optionValue: 'id',
      search: async (query) => PEOPLE.filter(({ name }) => name === query),
    });
    await type('Bob');
    await selectOption('select', 'Bob');
    await type('Cy');
    assert.deepEqual([labels(), shown(), submitted()], [['Bob', 'Cy'], ['Bob'], ['2']]);
    await type('');
    assert.deepEqual(labels(), ['Bob']);
  });

  test('a value that no answer holds is shown and submitted', async function (assert) {
    await setupSearch({ value: CY });
    assert.deepEqual([shown(), submitted()], [['Cy'], ['3']]);
  });

  test('a failure is shown and passed on', async function (assert) {
    const failure = new Error('offline');
    const errors = [];
    const state = await setup({
      search: () => Promise.reject(failure),
      onError: (error) => errors.push(error),
    });
    await type('a');
    assert.dom('.x-filter-select__status').hasText('The search failed');
    assert.deepEqual(errors, [failure]);

    await update(state, { onError: undefined });
    assert.deepEqual(await uncaughtDuring(() => type('b')), [failure]);
  });

  test('teardown aborts the call', async function (assert) {
    const { state, ask } = await setupSearch();
    const { signal } = await ask('a');
    await update(state, { isGone: true });
    assert.true(signal.aborted);
  });
});
