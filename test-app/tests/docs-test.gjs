import { click, find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { warningsDuring } from './helpers/index.js';
import { tryEveryControl } from './helpers/tour.js';

// scripts/extract-doc-examples.mjs fills this folder. The `gjs` examples are tests, and run themselves.
const examples = import.meta.glob('../tmp/doc-examples/*.gts', { eager: true, import: 'default' });
import.meta.glob('../tmp/doc-examples/*.gjs', { eager: true });

const CONTROL = 'select.x-select option, [role=combobox], .x-select-field input';

module('examples in the docs', function (hooks) {
  setupRenderingTest(hooks);

  test('were extracted', function (assert) {
    assert.true(Object.keys(examples).length > 0);
  });

  for (const [path, Example] of Object.entries(examples)) {
    test(path.split('/').at(-1), async function (assert) {
      let hasControl;
      const warnings = await warningsDuring(async () => {
        await render(<template><Example /></template>);
        // An editor in a table renders its control on a click.
        if (path.endsWith('-cell.gts')) await click('button');
        hasControl = !!find(CONTROL);
        await tryEveryControl();
      });
      assert.deepEqual(warnings, []);
      assert.true(hasControl);
    });
  }
});
