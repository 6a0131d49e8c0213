import { on } from '@ember/modifier';
import { find, render } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { ADA, BOB, CY, createState, PEOPLE, update } from '../helpers/index.js';

module('selectOption and selectedLabels', function (hooks) {
  setupRenderingTest(hooks);

  async function setup(initial) {
    const heard = [];
    const hear = (event) => heard.push(event.type);
    const state = createState({ options: PEOPLE, heard, ...initial });
    await render(
      <template>
        <fieldset
          disabled={{state.isLocked}}
          {{on "focusin" hear}}
          {{on "input" hear}}
          {{on "change" hear}}
        >
          <XSelect
            @options={{state.options}}
            @value={{state.value}}
            @multiple={{state.multiple}}
            @onChange={{state.save}}
          />
        </fieldset>
      </template>,
    );
    return state;
  }

  test('fires what a user would, settles, and reads back', async function (assert) {
    const state = await setup();
    assert.deepEqual(selectedLabels('select'), []);

    await selectOption('select', 'Bob');
    assert.deepEqual([...new Set(state.heard)], ['focusin', 'input', 'change']);
    assert.deepEqual(selectedLabels(find('select')), ['Bob']);

    await selectOption('fieldset', 'Bob');
    assert.deepEqual(state.calls, [BOB], 'picking the selected option is no change');
  });

  test('collapses white space, and prefers the exact case', async function (assert) {
    const state = await setup({ options: ['us', 'US', ' New \n  York '] });
    await selectOption('select', 'US');
    await selectOption('select', 'new  york');
    assert.deepEqual(state.calls, ['US', ' New \n  York ']);
    assert.deepEqual(selectedLabels('select'), ['New York']);
  });

  test('replaces a multiple selection', async function (assert) {
    const state = await setup({ multiple: true, value: [BOB] });
    await selectOption('select', 'Cy', 'Ada');
    await selectOption('select');
    assert.deepEqual(state.calls, [[ADA, CY], []]);
  });

  test('rejects what a user could not do, and changes nothing', async function (assert) {
    const options = [
      'us',
      'US',
      { name: 'Off', disabled: true },
      { label: 'G', disabled: true, options: ['Shut'] },
    ];
    const state = await setup({ options });

    await assert.rejects(
      selectOption('select', 'UK'),
      /no option "UK". The options are: "us", "US", "Off", "Shut"/,
    );
    await assert.rejects(selectOption('select', 'Us'), /"Us" is ambiguous/);
    await assert.rejects(selectOption('select', 'Off'), /the option "Off" is disabled/);
    await assert.rejects(selectOption('select', 'Shut'), /the option "Shut" is disabled/);
    await assert.rejects(selectOption('select', 'us', 'US'), /takes one label, but received 2/);
    await assert.rejects(selectOption('#missing', 'us'), /found no element for "#missing"/);
    await assert.rejects(selectOption('option', 'us'), /<option> with 0 selects/);

    await update(state, { isLocked: true });
    await assert.rejects(selectOption('select', 'us'), /the select is disabled/);
    assert.deepEqual(state.calls, []);
  });
});
