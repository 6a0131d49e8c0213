import { render } from '@ember/test-helpers';
import {
  clearSelection,
  listedLabels,
  searchFor,
  selectedLabels,
  selectOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { isOpen } from '../dropdown/page.gjs';
import { LABELS, labelsWith, Picker, pickerState, setup } from '../picker/page.gjs';

const search = async (query) => labelsWith(query);

module('test support: the picker', function (hooks) {
  setupRenderingTest(hooks);

  test('selectOption searches a server, and a long list', async function (assert) {
    const state = await setup({
      options: undefined,
      search,
      debounce: undefined,
      allowEmpty: true,
    });
    await selectOption('form', 'debug');
    assert.deepEqual([selectedLabels('form'), isOpen()], [['debug'], false]);
    await clearSelection('form');

    const options = Array.from({ length: 2000 }, (_, id) => ({ id, name: `Crate ${id}` }));
    Object.assign(state, { search: undefined, options });
    await selectOption('form', 'Crate 1999');
    await selectOption('form', /e 1500$/);
    assert.deepEqual(state.calls, [3, null, 1999, 1500]);
  });

  test('it replaces a multiple value in one opening, which it leaves and does not cancel', async function (assert) {
    const state = await setup({
      multiple: true,
      value: [4],
      options: undefined,
      search,
      loadItems: () => LABELS,
    });
    await selectOption('form', 'bug', 'debug');
    assert.deepEqual(state.log, [
      'open',
      'change 4,1',
      'change 4,1,3',
      'change 1,3',
      'close leave',
    ]);
  });

  test('searchFor opens it, and listedLabels gives what a block still shows', async function (assert) {
    const state = pickerState({ options: undefined });
    await render(
      <template>
        <Picker @state={{state}} as |It|><It as |xs|>{{#each LABELS as |label|}}<xs.Option
                @value={{label.id}}
              >{{label.name}}</xs.Option>{{/each}}</It></Picker>
      </template>,
    );
    await searchFor('form', 'bug');
    assert.deepEqual(listedLabels('form'), ['bug', 'bugfix', 'debug']);
    await selectOption('form', 'docs');
    assert.deepEqual(state.calls, [4]);
  });

  test('they reject with what there is, or with why a user could not', async function (assert) {
    const state = await setup();
    await assert.rejects(selectOption('form', 'fig'), /no option "fig". The options are: "bug", /);
    await assert.rejects(selectOption('form', 'legacy'), /"legacy" is disabled/);
    state.disabled = true;
    await render(
      <template>
        <Picker @state={{state}} as |It|><It /></Picker>
      </template>,
    );
    await assert.rejects(searchFor('form', 'a'), /searchFor: the control is disabled/);
  });
});
