import { render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

// scripts/extract-doc-examples.mjs fills this folder. The `gjs` examples are tests, and run themselves.
const examples = import.meta.glob('../tmp/doc-examples/*.gts', { eager: true, import: 'default' });
import.meta.glob('../tmp/doc-examples/*.gjs', { eager: true });

module('examples in the docs', function (hooks) {
  setupRenderingTest(hooks);

  test('were extracted', function (assert) {
    assert.true(Object.keys(examples).length > 0);
  });

  for (const [path, Example] of Object.entries(examples)) {
    test(path.split('/').at(-1), async function (assert) {
      await render(<template><Example /></template>);
      assert.dom('select.x-select option, [role=combobox]').exists();
    });
  }
});
