// The wrapper in docs/wrappers.md, as its callers use it.
import { array } from '@ember/helper';
import { render } from '@ember/test-helpers';
import {
  listedLabels,
  openDropdown,
  searchFor,
  selectedLabels,
  selectOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { ARGUMENTS } from '../../../addon/dev/arguments.ts';
import manual from '../../../docs/wrappers.md?raw';
import Select from '../../tmp/doc-examples/select.gts';
import {
  ADA,
  BOB,
  createState,
  PEOPLE,
  reset,
  submitted,
  warningsDuring,
} from '../helpers/index.js';

const findPeople = async (query) => PEOPLE.filter(({ name }) => name.includes(query));
const GROUPS = [{ label: 'Team', options: PEOPLE }];

module("the manual's wrapper", function (hooks) {
  setupRenderingTest(hooks);

  function quietTest(name, callback) {
    test(name, async function (assert) {
      assert.deepEqual(await warningsDuring(() => callback(assert)), []);
    });
  }

  test('passes on every argument', function (assert) {
    const isPassed = (name) =>
      name === 'blocks' || new RegExp(`${name}=(\\{\\{)?@${name}\\b`).test(manual);
    assert.deepEqual(
      ARGUMENTS.XDropdownSelect.filter((name) => !isPassed(name)),
      [],
    );
  });

  quietTest('without @value, it holds the pick until a reset', async (assert) => {
    await render(
      <template>
        <form><Select @options={{PEOPLE}} @defaultValue={{ADA}} @name="field" id="it" /></form>
      </template>,
    );
    await selectOption('#it', 'Bob');
    assert.deepEqual([selectedLabels('#it'), submitted()], [['Bob'], ['2']]);
    await reset();
    assert.deepEqual([selectedLabels('#it'), submitted()], [['Ada'], ['1']]);
  });

  quietTest(
    'with @value, though it is undefined, it shows only what the app stores',
    async (assert) => {
      const state = createState();
      await render(
        <template>
          <Select @options={{PEOPLE}} @value={{state.value}} @onChange={{state.refuse}} id="it" />
        </template>,
      );
      await selectOption('#it', 'Bob');
      assert.deepEqual([selectedLabels('#it'), state.calls], [[], [BOB]]);
    },
  );

  quietTest(
    'with no block, the button has its text, and the popup only its rows',
    async (assert) => {
      await render(
        <template>
          <Select @options={{GROUPS}} @value={{ADA}} @isSmall={{true}} id="it" />
        </template>,
      );
      await openDropdown('#it');
      assert.dom('#it').hasText('Ada').hasClass('my-select--small');
      assert.dom('.x-dropdown').hasText('TeamAdaBobCy');
      assert.dom('.x-dropdown > *').exists({ count: 1 });
    },
  );

  quietTest('many values from a server, with its blocks', async (assert) => {
    const state = createState({ value: [] });
    await render(
      <template>
        <Select
          @multiple={{true}}
          @searchable={{true}}
          @search={{findPeople}}
          @value={{state.value}}
          @onChange={{state.save}}
          id="it"
        >
          <:option as |person index|>{{index}}: {{person.name}}</:option>
          <:selected as |people|>{{people.length}} chosen</:selected>
          <:header as |popup|>({{popup.query}})</:header>
          <:empty as |query|>No {{query}}</:empty>
          <:footer as |popup|>={{popup.count}}</:footer>
        </Select>
      </template>,
    );
    await searchFor('#it', 'z');
    assert.dom('.x-dropdown').hasText('(z)No z=0');
    await searchFor('#it', 'B');
    assert.deepEqual(listedLabels('#it'), ['0: Bob']);
    await selectOption('#it', 'Bob', 'Ada');
    assert.deepEqual(state.value, [BOB, ADA]);
    assert.dom('#it').hasText('2 chosen');
  });

  quietTest('options in a block, a heading and a button of its own', async (assert) => {
    await render(
      <template>
        <Select @multiple={{true}} @defaultValue={{array "a"}} id="it">
          <:default as |xs|><xs.Group @label="Letters"><xs.Option @value="a">A</xs.Option><xs.Option
                @value="b"
              >B</xs.Option></xs.Group></:default>
          <:group as |label|>[{{label}}]</:group>
          <:trigger as |values|><b>{{values.length}}</b></:trigger>
        </Select>
      </template>,
    );
    await selectOption('#it', 'A', 'B');
    await openDropdown('#it');
    assert.dom('#it b').hasText('2');
    assert.dom('.x-dropdown').hasText('[Letters]AB');
  });
});
