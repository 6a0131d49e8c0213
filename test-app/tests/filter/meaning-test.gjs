import { click, find, render, settled } from '@ember/test-helpers';
import { XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { errorsIn, Form } from '../contract/harness.gjs';
import { violations } from '../helpers/axe.js';
import {
  createState,
  deferred,
  key,
  labels,
  shown,
  startKey,
  startTyping,
  submitted,
  tick,
  type,
  update,
} from '../helpers/index.js';
import { clickOn, doubleClickOn, press, realTest, rest, write } from '../helpers/user.js';

const COUNTRIES = ['British Indian Ocean Territory', 'Chad', 'Chile', 'China', 'India', 'Peru'];
const option = (label) => [...find('select').options].find(({ text }) => text === label);

async function setup(initial) {
  const state = createState({ options: COUNTRIES, value: null, heard: [], sent: [], ...initial });
  await render(
    <template>
      <Form @state={{state}}>
        <XFilterSelect
          @options={{state.options}}
          @value={{state.value}}
          @onChange={{state.save}}
          @multiple={{state.multiple}}
          @searchBy={{state.searchBy}}
          @limit={{state.limit}}
          @allowEmpty={{state.allowEmpty}}
          @onCreate={{state.onCreate}}
          @name="field"
          aria-label="Country"
        />
      </Form>
    </template>,
  );
  find('select').style.width = '20em';
  find('input').focus();
  return state;
}

module('XFilterSelect does what is meant', function (hooks) {
  setupRenderingTest(hooks);

  realTest('a whole name comes first, and Enter picks it', async function (assert) {
    const state = await setup();
    await write('india');
    await press('Enter');
    assert.deepEqual([labels()[0], state.value, state.sent], ['India', 'India', []]);
  });

  test('ranking comes before the limit', async function (assert) {
    await setup({
      options: [...Array.from({ length: 150 }, (_, i) => `car ${i}`), 'R'],
      limit: 100,
    });
    await type('r');
    assert.strictEqual(labels()[0], 'R');
  });

  test('punctuation and kana do not matter', async function (assert) {
    const pairs = {
      'cote divoire': 'Côte d’Ivoire',
      wifi: 'Wi-Fi',
      'timor-leste': 'Timor Leste',
      'guinea bissau': 'Guinea-Bissau',
      "people's": 'People’s Republic',
      どいつ: 'ドイツ',
      'st. lu': 'St Lucia',
    };
    await setup({ options: Object.values(pairs) });
    for (const [query, label] of Object.entries(pairs)) {
      await type(query);
      assert.deepEqual(labels(), [label]);
    }
  });

  test('@searchBy takes paths, functions and lists, and words may come from several', async function (assert) {
    const options = [
      { name: 'Denmark', code: 'DK', aliases: ['Danmark'] },
      { name: 'Germany', code: 'DE', aliases: ['Deutschland', 'Allemagne'] },
    ];
    const state = await setup({ options, searchBy: ['code', (country) => country.aliases] });
    for (const [query, expected] of [
      ['de', ['Germany', 'Denmark']],
      ['allem', ['Germany']],
      ['dk den', ['Denmark']],
    ]) {
      await type(query);
      assert.deepEqual(labels(), expected);
    }
    await type('de');
    await key('Enter');
    assert.strictEqual(state.value, options[1]);
  });

  realTest('without a limit, every item can be reached', async function (assert) {
    await setup({ options: Array.from({ length: 450 }, (_, i) => `Item ${i}`), value: 'Item 3' });
    const counts = [labels().length];
    for (let i = 0; i < 3; i++) {
      find('select').scrollTop = find('select').scrollHeight;
      await rest();
      await rest();
      counts.push(labels().length);
      assert.true(find('select').scrollTop > 1000, 'the list keeps its place');
    }
    assert.deepEqual(counts, [100, 200, 400, 450]);
    await type('item');
    assert.deepEqual([labels().length, find('select').scrollTop < 100], [100, true]);
  });

  for (const value of [null, 'Peru']) {
    realTest(
      `type, Down, Enter picks the first match, and never submits (over ${value})`,
      async function (assert) {
        const state = await setup({ value });
        await write('chi');
        await press('ArrowDown', 'Enter', 'Enter');
        assert.deepEqual([state.calls, state.sent], [['Chile'], []]);
      },
    );
  }

  realTest('in a multiple list, a plain click toggles', async function (assert) {
    const state = await setup({ multiple: true, value: ['India'] });
    await write('peru');
    await clickOn(option('Peru'));
    assert.deepEqual(
      [state.value, submitted()],
      [
        ['India', 'Peru'],
        ['India', 'Peru'],
      ],
    );
    await clickOn(option('India'));
    assert.deepEqual([state.value, state.heard.at(-1).values], [['Peru'], ['Peru']]);
  });

  realTest(
    'in a multiple list, arrows drop nothing, and Enter or Space toggles',
    async function (assert) {
      const state = await setup({ multiple: true, value: ['India'] });
      await write('ch');
      await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown');
      assert.deepEqual([state.calls, shown()], [[], ['India']]);
      assert.dom('.x-filter-select__status').hasText('Press Enter to add Chile');

      await press('Enter', 'End', ' ', 'Home');
      assert.dom('.x-filter-select__status').hasText('Press Enter to remove India');
      await press('Enter', 'a');
      assert.deepEqual(
        [state.value, state.sent, find('input').value],
        [['Chile', 'China'], [], 'cha'],
      );
    },
  );

  for (const multiple of [false, true]) {
    realTest(
      `a double click is one pick of the row under the pointer (multiple: ${multiple})`,
      async function (assert) {
        const state = await setup({ multiple, value: multiple ? ['Peru'] : 'Peru' });
        await write('ch');
        await doubleClickOn(option('Chad'));
        assert.deepEqual(state.calls, [multiple ? ['Peru', 'Chad'] : 'Chad']);
      },
    );
  }

  test('@allowEmpty shows a button that clears, and hands the focus to the input', async function (assert) {
    const state = await setup({ allowEmpty: true, value: 'Peru' });
    assert.deepEqual(await violations(), []);
    await click('.x-filter-select__clear');
    assert.deepEqual([state.calls, state.heard.at(-1).values], [[null], []]);
    assert.dom('.x-filter-select__clear').doesNotExist();
    assert.dom('input').isFocused();
  });

  test('@onCreate makes a value of a new word, but not of a label', async function (assert) {
    const state = await setup({ onCreate: (text) => `${text}!` });
    await type('Ind');
    assert.dom('.x-filter-select__create').hasText('Add “Ind”');
    await key('Enter');
    assert.deepEqual([shown(), submitted(), find('input').value], [['Ind!'], ['Ind!'], '']);

    await type('peru');
    assert.dom('.x-filter-select__create').doesNotExist();
    await key('Enter');
    assert.deepEqual([state.calls, errorsIn(find('form'))], [['Ind!', 'Peru'], []]);
  });

  test('under @onCreate, text that is no value yet stops a submit', async function (assert) {
    const slow = deferred();
    const state = await setup({ onCreate: () => slow.promise });
    const message = () => errorsIn(find('form'))[0]?.[1];
    await type('Mu');
    assert.strictEqual(message(), 'Finish adding “Mu”, or delete it.');

    startKey('Enter');
    await tick();
    assert.strictEqual(message(), 'Still adding Mu. Try again in a moment.');
    slow.resolve(null);
    await settled();
    assert.deepEqual([message(), find('input').value], ['Could not add Mu', 'Mu']);

    await update(state, { onCreate: (text) => text });
    await click('.x-filter-select__create');
    assert.deepEqual([message(), state.value], [undefined, 'Mu']);
  });
});

const pairsOf = (letters) =>
  [...letters].flatMap((first) => [...letters].map((second) => first + second));
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function displayNames(locale, type, codes) {
  const names = new Intl.DisplayNames(locale, { type, fallback: 'none' });
  return codes.map((code) => names.of(code)).filter(Boolean);
}

const DATA = {
  countries: (locale) => displayNames(locale, 'region', pairsOf(LETTERS.toUpperCase())),
  languages: (locale) => displayNames(locale, 'language', pairsOf(LETTERS)),
  currencies: (locale) => displayNames(locale, 'currency', Intl.supportedValuesOf('currency')),
  'time zones': (locale) =>
    Intl.supportedValuesOf('timeZone').map(
      (timeZone) =>
        new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'longGeneric' })
          .formatToParts(0)
          .find((part) => part.type === 'timeZoneName').value,
    ),
};

module('XFilterSelect on the names of Intl', function (hooks) {
  setupRenderingTest(hooks);

  for (const locale of ['en', 'de', 'vi', 'ru', 'ar', 'ja']) {
    for (const [kind, namesIn] of Object.entries(DATA)) {
      test(`typing any of the ${kind} and pressing Enter picks it (${locale})`, async function (assert) {
        const names = [...new Set(namesIn(locale))];
        const state = createState();
        await render(
          <template>
            <XFilterSelect @options={{names}} @onChange={{state.refuse}} @limit={{3}} />
          </template>,
        );
        for (const name of names) {
          startTyping(name);
          startKey('Enter');
        }
        await settled();
        assert.true(names.length > 100, `${names.length} names`);
        assert.deepEqual(state.calls, names);
      });
    }
  }
});
