import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { deferred, tick, update } from '../helpers/index.js';
import { choose, KINDS } from './controls.gjs';
import { BERGEN, OSLO, setup, TOWNS } from './page.gjs';

module('what is chosen: a failed save', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, kind] of Object.entries(KINDS)) {
    test(`${name} tells @onError which pick it was`, async function (assert) {
      const [saves, failures] = [[], []];
      const state = await setup(kind, {
        options: TOWNS.Norway,
        onChange: () => saves[saves.push(deferred()) - 1].promise,
        onError: (_, save) => failures.push(save),
      });
      choose('Oslo');
      choose('Bergen');
      for (const save of saves) save.reject(new Error('offline'));
      await tick();
      await update(state, { options: Promise.reject(new Error('offline')) });

      const [first, second] = kind.isMany ? [[OSLO], [OSLO, BERGEN]] : [OSLO, BERGEN];
      assert.deepEqual(failures, [
        { value: first, isLatest: false },
        { value: second, isLatest: true },
        undefined,
      ]);
    });
  }
});
