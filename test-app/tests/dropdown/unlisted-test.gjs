import { click, find, findAll, render, settled } from '@ember/test-helpers';
import { XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { listedLabels, selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { ADA, BOB, createState, CY, deferred, submitted, tick, update } from '../helpers/index.js';
import { clickOn, press, realTest } from '../helpers/user.js';

const bound = (Control, dropdown) => <template>
  <form>{{yield
      (component
        Control
        dropdown=dropdown
        name="field"
        options=@state.options
        optionValue=@state.optionValue
        by="id"
        multiple=@state.multiple
        lazy=@state.lazy
        value=@state.value
        onChange=@state.save
        showUnlisted=@state.showUnlisted
      )
    }}</form>
</template>;

const CONTROLS = {
  XSelect: bound(XSelect),
  'XFilterSelect, inline': bound(XFilterSelect),
  XFilterSelect: bound(XFilterSelect, true),
  XDropdownSelect: bound(XDropdownSelect),
};

async function listed() {
  if (find('[aria-expanded=false]')) await click('[role=combobox]');
  return listedLabels('form');
}

const shownText = () =>
  (find('[role=combobox]').value || find('[role=combobox]').textContent)
    .replace(/\s+/g, ' ')
    .trim();

for (const [name, Bound] of Object.entries(CONTROLS)) {
  module(`a value that no option has: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup(initial) {
      const state = createState({ options: [ADA, BOB], showUnlisted: true, ...initial });
      await render(
        <template>
          <Bound @state={{state}} as |Control|><Control /></Bound>
        </template>,
      );
      return state;
    }

    test('is shown, listed first and submitted, until it has an option or is replaced', async function (assert) {
      const state = await setup({ value: CY });
      assert.deepEqual([selectedLabels('form'), submitted()], [['Cy'], ['3']]);
      assert.deepEqual(await listed(), ['Cy', 'Ada', 'Bob']);

      await update(state, { options: [ADA, { ...CY }] });
      assert.deepEqual([await listed(), submitted()], [['Ada', 'Cy'], ['3']]);

      await update(state, { options: [ADA] });
      await selectOption('form', 'Ada');
      assert.deepEqual([await listed(), submitted(), state.calls], [['Ada'], ['1'], [ADA]]);
    });

    test('stays in a multiple value until it is dropped', async function (assert) {
      const state = await setup({ multiple: true, value: [CY] });
      await selectOption('form', 'Cy', 'Ada');
      assert.deepEqual(
        [state.value, submitted()],
        [
          [CY, ADA],
          ['3', '1'],
        ],
      );
      await selectOption('form', 'Ada');
      assert.deepEqual([state.value, await listed()], [[ADA], ['Ada', 'Bob']]);
    });

    test('a bare key shows as itself, and never reaches <:option>', async function (assert) {
      const state = createState({
        options: [ADA],
        optionValue: 'id',
        value: 7,
        showUnlisted: true,
      });
      await render(
        <template>
          <Bound @state={{state}} as |Control|><Control><:option as |one|>Dr
                {{one.name}}</:option></Control></Bound>
        </template>,
      );
      assert.deepEqual([await listed(), submitted()], [['7', 'Dr Ada'], ['7']]);
    });

    test('nothing has no row, and without the argument nor has a value', async function (assert) {
      const state = await setup({ value: null });
      assert.deepEqual(await listed(), ['Ada', 'Bob']);
      await update(state, { value: CY, showUnlisted: false });
      assert.deepEqual([await listed(), submitted()], [['Ada', 'Bob'], []]);
    });

    if (name === 'XSelect') {
      test('shows under @lazy', async function (assert) {
        await setup({ value: CY, lazy: true });
        assert.deepEqual([await listed(), submitted()], [['Cy'], ['3']]);
      });
    }
    if (name !== 'XFilterSelect' && name !== 'XDropdownSelect') return;

    realTest(
      'a saved record shows while the options load, and gives way to them',
      async function (assert) {
        const state = await setup({ value: CY, showUnlisted: false });
        const { promise, resolve } = deferred();
        state.options = promise;
        await tick();
        assert.deepEqual([shownText(), submitted()], ['Cy', ['3']]);
        await clickOn('[role=combobox]');
        assert.dom('.x-dropdown__note').hasText('Loading…');

        resolve([ADA, { ...CY, name: 'Cyrus' }]);
        await settled();
        assert.deepEqual([listedLabels('form'), shownText()], [['Ada', 'Cyrus'], 'Cyrus']);
        await press('ArrowUp', 'Enter');
        assert.deepEqual(state.calls, [ADA]);
      },
    );

    test('a bare key does not show while the options load', async function (assert) {
      const state = await setup({ value: 3, optionValue: 'id', showUnlisted: false });
      const { promise, resolve } = deferred();
      state.options = promise;
      await tick();
      assert.deepEqual([shownText(), submitted()], ['', []]);
      resolve([]);
    });
  });
}

module('a value that no option has: a block of XDropdownSelect', function (hooks) {
  setupRenderingTest(hooks);

  test('needs no label, as the block gives none either', async function (assert) {
    const value = [{ id: 9 }];
    await render(
      <template>
        <form>
          <XDropdownSelect
            @name="field"
            @multiple={{true}}
            @value={{value}}
            @showUnlisted={{true}}
            as |xs|
          >
            <xs.Option @value={{ADA}}>Ada</xs.Option>
          </XDropdownSelect>
        </form>
      </template>,
    );
    assert.deepEqual(submitted(), ['9']);
  });

  test('is listed first, until the block has it', async function (assert) {
    const state = createState({ people: [ADA] });
    await render(
      <template>
        <form>
          <XDropdownSelect @name="field" @value={{CY}} @showUnlisted={{true}} as |xs|>
            {{#each state.people as |one|}}<xs.Option @value={{one}}>Dr
                {{one.name}}</xs.Option>{{/each}}
          </XDropdownSelect>
        </form>
      </template>,
    );
    assert.deepEqual([shownText(), await listed(), submitted()], ['Cy', ['Cy', 'Dr Ada'], ['3']]);
    await update(state, { people: [ADA, CY] });
    assert.deepEqual([shownText(), await listed()], ['Dr Cy', ['Dr Ada', 'Dr Cy']]);
    assert.strictEqual(findAll('[aria-selected=true]').length, 1);
  });
});
