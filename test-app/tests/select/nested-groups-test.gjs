import { findAll, render } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

const options = [
  {
    groupName: 'Sea',
    options: [
      'Ferry',
      { label: 'Sail', disabled: true, options: [{ label: 'Small', options: ['Yawl'] }] },
      'Tanker',
    ],
  },
];

module('groups inside groups', function (hooks) {
  setupRenderingTest(hooks);

  test('are flattened in their order, and pass on being disabled', async function (assert) {
    await render(<template><XSelect @options={{options}} /></template>);
    assert.deepEqual(
      findAll('optgroup').map(({ label, disabled, textContent }) => [label, disabled, textContent]),
      [
        ['Sea', false, 'Ferry'],
        ['Sea › Sail › Small', true, 'Yawl'],
        ['Sea', false, 'Tanker'],
      ],
    );
  });
});
