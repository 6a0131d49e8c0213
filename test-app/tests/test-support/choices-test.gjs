import { render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { removeChip, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState } from '../helpers/index.js';

const TREES = ['Ash', 'Birch', 'Cedar', ...Array.from({ length: 90 }, (_, i) => `Oak ${i}`)].map(
  (name) => ({ name }),
);

const CONTROLS = {
  XSelect: <template>{{yield XSelect}}</template>,
  XDropdownSelect: <template>{{yield XDropdownSelect}}</template>,
  'XFilterSelect, inline': <template>{{yield XFilterSelect}}</template>,
  XFilterSelect: <template>{{yield (component XFilterSelect dropdown=true)}}</template>,
  'XChipSelect, inline': <template>{{yield XChipSelect}}</template>,
  XChipSelect: <template>{{yield (component XChipSelect dropdown=true)}}</template>,
};

for (const [name, Bound] of Object.entries(CONTROLS)) {
  module(`the ways to name an option: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup() {
      const state = createState();
      await render(
        <template>
          <Bound as |Control|>
            <Control
              @options={{TREES}}
              @value={{null}}
              @onChange={{state.refuse}}
              @placeholder="Tree"
              id="it"
            >
              <:option as |tree|><b>{{tree.name}}</b> tree</:option>
            </Control>
          </Bound>
        </template>,
      );
      return () => state.calls.flat().map((tree) => tree.name);
    }

    test('by the label under markup, a pattern or a position, near or far', async function (assert) {
      const picked = await setup();
      for (const choice of ['Birch', 'Oak 80', /^ced/gi, /Oak 77/, { index: 0 }, { index: 73 }]) {
        await selectOption('#it', choice);
      }
      assert.deepEqual(picked(), ['Birch', 'Oak 80', 'Cedar', 'Oak 77', 'Ash', 'Oak 70']);
    });

    test('what names none, or several, is refused with the labels that there are', async function (assert) {
      const picked = await setup();
      await assert.rejects(
        selectOption('#it', 'Palm'),
        /no option "Palm". The options are: .*"Ash tree", "Birch tree"/,
      );
      await assert.rejects(selectOption('#it', /Palm/), /no option \/Palm\/.*"Ash tree"/);
      await assert.rejects(
        selectOption('#it', { index: 93 }),
        /no option at index 93.*"Oak 89 tree"/,
      );
      await assert.rejects(selectOption('#it', /Oak/), /\/Oak\/ is ambiguous/);
      assert.deepEqual(picked(), []);
    });
  });
}

module('the ways to name an option', function (hooks) {
  setupRenderingTest(hooks);

  for (const Control of [XSelect, XDropdownSelect]) {
    test(`${Control.name}: an xs.Option by its @label, or its text outside aria-hidden`, async function (assert) {
      const state = createState();
      await render(
        <template>
          <Control @onChange={{state.save}} id="it" as |xs|>
            <xs.Option @value={{1}}><span aria-hidden="true">🔥</span> Now</xs.Option>
            <xs.Option @value={{2}} @label="Later">In a week or two</xs.Option>
          </Control>
        </template>,
      );
      await selectOption('#it', 'Later');
      await selectOption('#it', 'Now');
      assert.deepEqual(state.calls, [2, 1]);
    });
  }

  test('a chip with markup by its label', async function (assert) {
    const state = createState({ value: ['bug'] });
    await render(
      <template>
        <XChipSelect @options="bug" @value={{state.value}} @onChange={{state.save}} id="it"><:chip
            as |tag|
          >#{{tag}}</:chip></XChipSelect>
      </template>,
    );
    await removeChip('#it', 'bug');
    assert.deepEqual(state.value, []);
  });
});
