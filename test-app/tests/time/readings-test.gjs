import { find, render } from '@ember/test-helpers';
import { XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { createState, update } from '../helpers/index.js';
import { press, realTest, scan, write } from '../helpers/user.js';

for (const dropdown of [false, true]) {
  module(`a typed time (dropdown: ${dropdown})`, function (hooks) {
    setupRenderingTest(hooks);

    async function setup(initial) {
      const state = createState({ value: null, locale: 'en-US', ...initial });
      await render(
        <template>
          <XTimeSelect
            @dropdown={{dropdown}}
            @editable={{true}}
            @locale={{state.locale}}
            @min={{state.min}}
            @max={{state.max}}
            @readonly={{state.readonly}}
            @value={{state.value}}
            @onChange={{state.save}}
          />
        </template>,
      );
      find('input').focus();
      return state;
    }

    for (const [typed, args, expected] of [
      ['3:30', { min: '12:00', max: '23:30' }, '15:30'],
      ['4', { min: '09:00', max: '17:00' }, '16:00'],
      ['12:30', { min: '22:00', max: '02:00' }, '00:30'],
      ['3:30', {}, '03:30'],
      ['3:30 am', { min: '12:00' }, null],
      ['0:30', { min: '12:00' }, null],
      ['3:30', { min: '12:00', locale: 'en-GB' }, null],
      ['24:45', { locale: 'en-US-u-hc-h24' }, '00:45'],
      ['24:45', { locale: 'en-GB' }, null],
    ]) {
      realTest(`"${typed}" with ${JSON.stringify(args)} is ${expected}`, async function (assert) {
        const state = await setup(args);
        await scan(typed);
        assert.deepEqual([state.value, find('input').validity.valid], [expected, !!expected]);
      });
    }

    realTest('outlasts @readonly, under which the value shows', async function (assert) {
      const state = await setup({ value: '09:00', locale: 'en-GB' });
      await write('14');
      await update(state, { readonly: true });
      assert.dom('input').hasValue('09:00');
      await update(state, { readonly: false });
      await press('End', '3', '0', 'Enter');
      assert.strictEqual(state.value, '14:30');
    });
  });
}
