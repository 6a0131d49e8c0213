import { render } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect, XSelect, XTimeSelect } from 'ember-native-select';
import {
  clearSelection,
  listedLabels,
  removeChip,
  searchFor,
  selectedLabels,
  selectOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState } from '../helpers/index.js';

const ITEMS = Array.from({ length: 500 }, (_, i) => `Item ${i}`);
const search = async (query) => ITEMS.filter((item) => item.includes(query)).slice(0, 5);

for (const dropdown of [false, true]) {
  for (const target of ['#control', '#around']) {
    module(`test support, ${dropdown ? 'dropdown' : 'inline'}, by ${target}`, function (hooks) {
      setupRenderingTest(hooks);

      test('a filter', async function (assert) {
        const state = createState();
        await render(
          <template>
            <div id="around"><XFilterSelect
                @dropdown={{dropdown}}
                @options={{ITEMS}}
                @allowEmpty={{true}}
                @onChange={{state.refuse}}
                id="control"
              /></div>
          </template>,
        );
        await searchFor(target, '49 9');
        assert.deepEqual(listedLabels(target).slice(0, 2), ['Item 49', 'Item 149']);

        await selectOption(target, 'item 321');
        assert.deepEqual(selectedLabels(target), ['Item 321']);
        await assert.rejects(selectOption(target, 'Item 500'), /there is no option "Item 500"/);
        await clearSelection(target);
        assert.deepEqual([state.calls, selectedLabels(target)], [['Item 321', null], []]);
      });

      test('a multiple filter with a server', async function (assert) {
        await render(
          <template>
            <div id="around"><XFilterSelect
                @dropdown={{dropdown}}
                @multiple={{true}}
                @search={{search}}
                @debounce={{0}}
                id="control"
              /></div>
          </template>,
        );
        await selectOption(target, 'Item 400', 'Item 7');
        await selectOption(target, 'Item 7', 'Item 222');
        assert.deepEqual(selectedLabels(target).sort(), ['Item 222', 'Item 7']);
        await clearSelection(target);
        assert.deepEqual(selectedLabels(target), []);
      });

      test('chips', async function (assert) {
        await render(
          <template>
            <div id="around"><XChipSelect
                @dropdown={{dropdown}}
                @filterable={{true}}
                @options={{ITEMS}}
                id="control"
              /></div>
          </template>,
        );
        await selectOption(target, 'Item 400', 'Item 1');
        await selectOption(target, 'Item 2');
        await removeChip(target, 'Item 1');
        assert.deepEqual(selectedLabels(target), ['Item 400', 'Item 2']);
        await assert.rejects(
          removeChip(target, 'Item 1'),
          /no chip "Item 1". The chips are: "Item 400", "Item 2"/,
        );
        await clearSelection(target);
        assert.deepEqual(selectedLabels(target), []);
      });

      test('a time', async function (assert) {
        await render(
          <template>
            <div id="around"><XTimeSelect
                @dropdown={{dropdown}}
                @locale="en-GB"
                @defaultValue="08:00"
                id="control"
              /></div>
          </template>,
        );
        await selectOption(target, '21:35');
        assert.deepEqual(selectedLabels(target), ['21:35']);
        await clearSelection(target);
        assert.deepEqual(selectedLabels(target), []);
      });
    });
  }
}

module('test support on an XSelect', function (hooks) {
  setupRenderingTest(hooks);

  test('lists and clears, as far as a user could', async function (assert) {
    const state = createState({ value: 'S', allowEmpty: false });
    await render(
      <template>
        <XSelect
          @options="S M"
          @value={{state.value}}
          @onChange={{state.save}}
          @allowEmpty={{state.allowEmpty}}
        />
      </template>,
    );
    assert.deepEqual(listedLabels('select'), ['S', 'M']);
    await assert.rejects(searchFor('select', 'S'), /no control with a text input/);
    await assert.rejects(clearSelection('select'), /@allowEmpty/);
  });

  test('clears through the placeholder', async function (assert) {
    const state = createState({ value: 'S' });
    await render(
      <template>
        <XSelect
          @options="S M"
          @value={{state.value}}
          @onChange={{state.save}}
          @allowEmpty={{true}}
        />
      </template>,
    );
    await clearSelection('select');
    assert.deepEqual(state.calls, [null]);
  });
});
