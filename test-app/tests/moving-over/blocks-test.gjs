// `@blocks`: a block that is turned off leaves the page just as if it had not been written.
import { array, hash } from '@ember/helper';
import { click, find, findAll, render } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, labels, shown, type, update, warningsDuring } from '../helpers/index.js';

const NAMES =
  'default option selected trigger empty group header footer rowActions actions chip label description errors start end';
const OFF = Object.fromEntries(NAMES.split(' ').map((name) => [name, false]));
const OPTIONS = [{ label: 'Trees', options: ['ash', 'oak'] }];

const filters = (dropdown) => [
  <template><XFilterSelect @dropdown={{dropdown}} @options={{OPTIONS}} @value="oak" /></template>,
  <template>
    <XFilterSelect @dropdown={{dropdown}} @options={{OPTIONS}} @value="oak" @blocks={{@blocks}}>
      <:option>§</:option><:selected>§</:selected><:empty>§</:empty><:group>§</:group>
      <:header>§</:header><:footer>§</:footer><:rowActions>§</:rowActions><:actions>§</:actions>
    </XFilterSelect>
  </template>,
];

const chips = (dropdown, filterable) => [
  <template>
    <XChipSelect
      @dropdown={{dropdown}}
      @filterable={{filterable}}
      @options={{OPTIONS}}
      @value={{array "oak"}}
    />
  </template>,
  <template>
    <XChipSelect
      @dropdown={{dropdown}}
      @filterable={{filterable}}
      @options={{OPTIONS}}
      @value={{array "oak"}}
      @blocks={{@blocks}}
    >
      <:option>§</:option><:chip>§</:chip><:empty>§</:empty><:group>§</:group>
      <:header>§</:header><:footer>§</:footer><:rowActions>§</:rowActions>
    </XChipSelect>
  </template>,
];

const search = () => OPTIONS;

/** Each component with no block, and with all of them. */
const PAIRS = {
  XSelect: [
    <template><XSelect @options={{OPTIONS}} @value="elm" @showUnlisted={{true}} /></template>,
    <template>
      <XSelect @options={{OPTIONS}} @value="elm" @showUnlisted={{true}} @blocks={{@blocks}}>
        <:default as |xs|><xs.Option>§</xs.Option></:default><:option>§</:option>
      </XSelect>
    </template>,
  ],
  XDropdownSelect: [
    <template>
      <XDropdownSelect @searchable={{true}} @search={{search}} @options={{OPTIONS}} @value="oak" />
    </template>,
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @search={{search}}
        @options={{OPTIONS}}
        @value="oak"
        @blocks={{@blocks}}
      >
        <:default as |xs|><xs.Option>§</xs.Option></:default>
        <:option>§</:option><:selected>§</:selected><:trigger>§</:trigger><:empty>§</:empty>
        <:group>§</:group><:header>§</:header><:footer>§</:footer>
      </XDropdownSelect>
    </template>,
  ],
  'XFilterSelect, dropdown': filters(true),
  'XFilterSelect, inline': filters(false),
  'XChipSelect, dropdown': chips(true),
  'XChipSelect, filterable': chips(false, true),
  'XChipSelect, inline': chips(false),
  XTimeSelect: [
    <template><XTimeSelect @dropdown={{true}} @min="09:00" @max="09:10" /></template>,
    <template>
      <XTimeSelect @dropdown={{true}} @min="09:00" @max="09:10" @blocks={{@blocks}}>
        <:header>§</:header><:footer>§</:footer>
      </XTimeSelect>
    </template>,
  ],
  XSelectField: [
    <template><XSelectField @label="Tree" /></template>,
    <template>
      <XSelectField @label="Tree" @blocks={{@blocks}}>
        <:default>§</:default><:label>§</:label><:description>§</:description>
        <:errors>§</:errors><:start>§</:start><:end>§</:end>
      </XSelectField>
    </template>,
  ],
};

const outline = () => [
  find('#page').textContent.replace(/\s+/g, ''),
  ...findAll('#page *').map((one) => `${one.localName} ${one.className} ${one.role}`),
];

/** The page when closed, when open, and when nothing matches. */
async function outlinesOf(Control, blocks) {
  await render(
    <template>
      <div id="page"><Control @blocks={{blocks}} /></div>
    </template>,
  );
  const outlines = [outline()];
  if (find('[role=combobox]')) await click('[role=combobox]');
  outlines.push(outline());
  if (find('input[autocomplete]')) await type('zzz', 'input[autocomplete]');
  return [...outlines, outline()];
}

module('@blocks', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, [Without, With]] of Object.entries(PAIRS)) {
    test(`${name}: blocks that are off count as not given`, async function (assert) {
      const expected = await outlinesOf(Without);
      const warnings = await warningsDuring(async () => {
        assert.deepEqual(await outlinesOf(With, OFF), expected);
      });
      assert.deepEqual(warnings, []);
    });
  }

  test('only false turns a block off, and true does not make one', async function (assert) {
    await render(
      <template>
        <XDropdownSelect
          @options="ash"
          @value="ash"
          @blocks={{hash header=undefined selected=true}}
        >
          <:header>Trees</:header><:footer>More</:footer>
        </XDropdownSelect>
      </template>,
    );
    await click('button');
    assert.dom('button').hasText('ash');
    assert.dom('.x-dropdown').hasText('TreesashMore');
  });

  test('it may change while the popup is open', async function (assert) {
    const state = createState({ isOn: false });
    await render(
      <template>
        <XDropdownSelect
          @options="ash oak"
          @onChange={{state.save}}
          @blocks={{hash footer=state.isOn option=state.isOn}}
        >
          <:option as |tree|>{{tree}}!</:option><:footer>More</:footer>
        </XDropdownSelect>
      </template>,
    );
    await click('button');
    await update(state, { isOn: true });
    assert.dom('.x-dropdown').hasText('ash!oak!More');
    await update(state, { isOn: false });
    assert.dom('.x-dropdown').hasText('ashoak');
    await selectOption('button', 'oak');
    assert.deepEqual(state.calls, ['oak']);
  });

  test('XSelect has each option once, and keeps its value, as <:option> comes and goes', async function (assert) {
    const state = createState({ isOn: false });
    await render(
      <template>
        <XSelect @options="ash oak" @value="oak" @blocks={{hash option=state.isOn}}>
          <:option as |tree|>{{tree}}!</:option>
        </XSelect>
      </template>,
    );
    await update(state, { isOn: true });
    assert.deepEqual([labels(), shown()], [['ash!', 'oak!'], ['oak!']]);
    await update(state, { isOn: false });
    assert.deepEqual([labels(), shown()], [['ash', 'oak'], ['oak']]);
  });

  test('a header or a footer takes no room while it is empty', async function (assert) {
    const state = createState({ hint: '', hasButton: false });
    const heights = () => findAll('.x-dropdown > [class*=er]').map((part) => part.offsetHeight > 0);
    await render(
      <template>
        <XDropdownSelect @options="ash">
          <:header>
            {{state.hint}}
          </:header>
          <:footer>
            {{#if state.hasButton}}<button type="button" aria-label="More"></button>{{/if}}
          </:footer>
        </XDropdownSelect>
      </template>,
    );
    await click('button');
    assert.deepEqual(heights(), [false, false]);
    await update(state, { hint: 'Trees', hasButton: true });
    assert.deepEqual(heights(), [true, true]);
    await update(state, { hint: ' ', hasButton: false });
    assert.deepEqual(heights(), [false, false]);
  });

  test('a misspelt key is warned of', async function (assert) {
    const warnings = await warningsDuring(() =>
      render(<template><XDropdownSelect @blocks={{hash foter=false}} /></template>),
    );
    assert.deepEqual(warnings, [
      'XDropdownSelect: @blocks has no key "foter". Did you mean "footer"?',
    ]);
  });
});
