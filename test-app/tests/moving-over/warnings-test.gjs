// What goes wrong in silence after a move, unless a warning says so. Each test then follows the advice.
import { array, hash } from '@ember/helper';
import { render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import {
  listedLabels,
  openDropdown,
  searchFor,
  selectedLabels,
  selectOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, key, PEOPLE, renderError, update, warningsDuring } from '../helpers/index.js';
import { announced } from '../helpers/speech.js';

const of = (Control, own = {}) => <template>
  <Control
    @dropdown={{own.dropdown}}
    @searchable={{own.searchable}}
    @filterable={{own.filterable}}
    @options={{@state.options}}
    @value={{if own.isMany (if @state.value (array @state.value)) @state.value}}
    @onChange={{@state.refuse}}
    @by={{@state.by}}
    @optionValue={{@state.optionValue}}
    @optionLabel={{@state.optionLabel}}
    @searchBy={{@state.searchBy}}
    @filter={{@state.filter}}
    @search={{@state.search}}
    @selected={{@state.selected}}
    @blocks={{hash option=(if @state.draw true false)}}
    id="it"
  ><:option as |item|>{{@state.draw item}}</:option></Control>
</template>;

const SEARCHING = {
  picker: of(XDropdownSelect, { searchable: true }),
  'dropdown filter': of(XFilterSelect, { dropdown: true }),
  'inline filter': of(XFilterSelect),
  'dropdown chips': of(XChipSelect, { dropdown: true, isMany: true }),
  'inline chips': of(XChipSelect, { filterable: true, isMany: true }),
};
const Button = of(XDropdownSelect);
const ALL = { XSelect: of(XSelect), XDropdownSelect: Button, ...SEARCHING };

/** Renders a control, takes some steps, and gives the warnings without the component's name. */
async function warningsOf(Control, state, steps) {
  const warnings = await warningsDuring(async () => {
    await render(<template><Control @state={{state}} /></template>);
    await steps?.();
  });
  return warnings.map((warning) => warning.replace(/^\w+: /, ''));
}

function assertOne(assert, warnings, pattern) {
  assert.deepEqual(
    warnings.map((warning) => pattern.test(warning)),
    [true],
    warnings.join('\n'),
  );
}

const KENYA = { code: 'KE', name: 'Kenya' };
const COUNTRIES = [KENYA, { code: 'PE', name: 'Peru' }];

module('moving over: a copy as the value', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries(ALL)) {
    test(name, async function (assert) {
      const state = createState({ options: COUNTRIES, value: { ...KENYA } });
      assertOne(
        assert,
        await warningsOf(Control, state),
        /one has its label, "Kenya".*add @by="code"/,
      );

      Object.assign(state, { by: 'code', value: { ...KENYA } });
      assert.deepEqual([await warningsOf(Control, state), selectedLabels('#it')], [[], ['Kenya']]);
    });
  }

  for (const [name, [initial, by]] of Object.entries({
    'only a name': [{ options: [{ name: 'a' }, { name: 'b' }] }, 'name'],
    'a label at a path': [
      { options: [{ in: { en: 'a' } }, { in: { en: 'b' } }], optionLabel: 'in.en' },
      'in.en',
    ],
    'a key that two options share': [
      {
        options: [
          { code: 1, name: 'a' },
          { code: 1, name: 'b' },
        ],
      },
      'name',
    ],
    'no label, but a block': [
      { options: [{ iso: 'a' }, { iso: 'b' }], draw: ({ iso }) => iso },
      'iso',
    ],
  })) {
    test(`the path that it names works for items with ${name}`, async function (assert) {
      const copy = () => structuredClone(initial.options[1]);
      const state = createState({ ...initial, value: copy() });
      assertOne(assert, await warningsOf(Button, state), new RegExp(`add @by="${by}"`));

      Object.assign(state, { by, value: copy() });
      assert.deepEqual([await warningsOf(Button, state), selectedLabels('#it')], [[], ['b']]);
    });
  }

  for (const name of ['XSelect', 'XDropdownSelect']) {
    test(`${name}: under @optionValue, it asks for what the option stands for`, async function (assert) {
      const state = createState({ options: COUNTRIES, optionValue: 'code', value: { ...KENYA } });
      assertOne(
        assert,
        await warningsOf(ALL[name], state),
        /stands for the string "KE": pass that/,
      );
      await update(state, { value: 'KE' });
      assert.deepEqual(selectedLabels('#it'), ['Kenya']);
    });
  }

  test('not: a list of one, which prints as a label', async function (assert) {
    const Control = <template>
      <XSelect
        @multiple={{true}}
        @showUnlisted={{true}}
        @options={{COUNTRIES}}
        @optionValue="name"
        @value={{array "Kenya"}}
      />
    </template>;
    assert.deepEqual(await warningsOf(Control), []);
  });

  for (const [name, [options, value]] of Object.entries({
    'a namesake with another id': [PEOPLE, { id: 9, name: 'Ada' }],
    'a namesake with another code': [COUNTRIES, { code: 'XX', name: 'Kenya' }],
    'an unsaved namesake': [PEOPLE, { id: null, name: 'Ada' }],
    'another item with the same amount': [[{ name: 'a', value: 5 }], { name: 'b', value: 5 }],
    'a date that is not listed': [[new Date(0)], new Date(1)],
  })) {
    test(`not: ${name}`, async function (assert) {
      assert.deepEqual(await warningsOf(Button, createState({ options, value })), []);
    });
  }
});

module('moving over: a row that does not show its label', function (hooks) {
  setupRenderingTest(hooks);

  const inDutch = (right) => ({ read: 'Lezen', write: 'Schrijven' })[right];

  for (const [name, Control] of Object.entries(SEARCHING)) {
    test(name, async function (assert) {
      const state = createState({ options: ['read', 'write'], draw: inDutch });
      const search = async () => {
        await searchFor('#it', '');
        await searchFor('#it', 'sch');
      };
      assertOne(
        assert,
        await warningsOf(Control, state, search),
        /shows "Lezen", but its label is "read".*Add @optionLabel/,
      );

      state.optionLabel = inDutch;
      assert.deepEqual(await warningsOf(Control, state, search), []);
      await key('Enter');
      assert.deepEqual(state.calls.flat(), ['write']);
    });
  }

  test('a button without a search', async function (assert) {
    const state = createState({ options: ['read', 'write'], draw: inDutch });
    state.refuse = state.save;
    assertOne(
      assert,
      await warningsOf(Button, state, () => openDropdown('#it')),
      /Add @optionLabel/,
    );

    state.optionLabel = inDutch;
    await warningsOf(Button, state, () => openDropdown('#it'));
    for (const name of ['s', 'c', 'h', 'Enter']) await key(name);
    assert.deepEqual([state.value, await announced()], ['write', ['Schrijven selected']]);
  });

  for (const [name, [options, draw]] of Object.entries({
    'more than the label': [PEOPLE, ({ id, name }) => `#${id} ${name} (away)`],
    'another case, and no accent': [['élan'], () => 'ELAN'],
    'its words in another order': [['Ada Lovelace'], () => 'Lovelace, Ada'],
    'a number with separators': [[1000], () => '1,000 kg'],
    'a label that is cut short': [['A very long name'], () => 'A very l…'],
    'only a picture': [['happy'], () => '🙂'],
    'words for nothing': [[null], () => 'Anyone'],
  })) {
    test(`not: ${name}`, async function (assert) {
      const state = createState({ options, draw });
      assert.deepEqual(await warningsOf(Button, state, () => openDropdown('#it')), []);
    });
  }

  test('not: XSelect, which finds and says the words that it shows', async function (assert) {
    const state = createState({ options: ['read', 'write'], draw: inDutch });
    assert.deepEqual(await warningsOf(ALL.XSelect, state, () => selectOption('#it', 'Lezen')), []);
  });
});

module('moving over: a search', function (hooks) {
  setupRenderingTest(hooks);

  const matcher = (item, query) => item.indexOf(query);

  for (const [name, Control] of Object.entries(SEARCHING)) {
    test(`${name}: a @matcher as @filter`, async function (assert) {
      const state = createState({ options: ['ash', 'oak'], filter: matcher });
      const search = async () => {
        await searchFor('#it', 'o');
        await searchFor('#it', 'oa');
      };
      assertOne(
        assert,
        await warningsOf(Control, state, search),
        /@filter gave the number -1.*">= 0"/,
      );

      state.filter = (item, query) => matcher(item, query) >= 0;
      assert.deepEqual(
        [await warningsOf(Control, state, search), listedLabels('#it')],
        [[], ['oak']],
      );
    });

    test(`${name}: a @search that sets @options`, async function (assert) {
      const state = createState({
        options: [],
        search: async (query) => void (state.options = [query]),
      });
      const search = () => searchFor('#it', 'oak');
      assertOne(
        assert,
        await warningsOf(Control, state, search),
        /@search changed @options.*Return the items/,
      );

      state.search = async (query) => (state.options = [query]);
      assert.deepEqual(
        [await warningsOf(Control, state, search), listedLabels('#it')],
        [[], ['oak']],
      );

      state.search = () => undefined;
      assert.deepEqual(await warningsOf(Control, state, search), []);
    });
  }

  test('@searchBy for items without a label: the error asks for @optionLabel, and no block', async function (assert) {
    const options = [
      { code: 'EUR', symbol: '€' },
      { code: 'USD', symbol: '$' },
    ];
    const state = createState({
      options,
      searchBy: 'code',
      draw: ({ code, symbol }) => `${symbol} ${code}`,
    });
    const message = await renderError(() =>
      warningsOf(SEARCHING.picker, state, () => searchFor('#it', 'us')),
    );
    assert.true(
      /Name its text with @optionLabel/.test(message) && !/a block/.test(message),
      message,
    );
  });
});

module('moving over: an argument that is undefined', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, Control] of Object.entries(ALL)) {
    test(`${name}: is warned of only when it gets a value, and once`, async function (assert) {
      const state = createState({ options: ['ash', 'oak'] });
      assert.deepEqual(await warningsOf(Control, state), []);

      const warnings = await warningsDuring(async () => {
        for (const selected of ['ash', 'oak']) await update(state, { selected });
      });
      assertOne(assert, warnings, /there is no @selected. Write @value/);
    });
  }

  test('nor is a key', async function (assert) {
    const Control = <template>
      <XDropdownSelect @messages={{hash none=undefined}} @classes={{hash none=undefined}} />
    </template>;
    assert.deepEqual(await warningsOf(Control), []);
  });
});
