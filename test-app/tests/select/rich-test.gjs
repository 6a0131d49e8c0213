import { find, render, settled } from '@ember/test-helpers';
import { trackedObject } from '@ember/reactive/collections';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import RichExample from '../../app/examples/rich.gts';
import { createState, labels, pick, shown, spyOnWrites, update } from '../helpers/index.js';
import { realTest, write } from '../helpers/user.js';

const isCustomizable = CSS.supports('appearance', 'base-select');
const Content = <template>
  <i class={{@person.mood}}></i><b>{{@person.name}}</b>
</template>;

const FORMS = {
  block: <template>
    <XSelect
      @rich={{true}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @placeholder={{@state.placeholder}}
      as |xs|
    >
      {{#each @state.options as |person|}}<xs.Option @value={{person}}><Content
            @person={{person}}
          /></xs.Option>{{/each}}
    </XSelect>
  </template>,
  blockless: <template>
    <XSelect
      @rich={{true}}
      @options={{@state.options}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @placeholder={{@state.placeholder}}
    >
      <:option as |person|><Content @person={{person}} /></:option>
    </XSelect>
  </template>,
};

for (const [form, Select] of Object.entries(FORMS)) {
  module(`XSelect @rich (${form})`, function (hooks) {
    setupRenderingTest(hooks);

    let state, ada, bob;
    hooks.beforeEach(async function () {
      [ada, bob] = ['Ada', 'Bob'].map((name) => trackedObject({ name, mood: 'calm' }));
      const own = (state = createState({ options: [ada, bob], value: bob }));
      state.onChange = state.save;
      await render(<template><Select @state={{own}} /></template>);
    });

    test('works as a select, with the text, in every browser', async function (assert) {
      assert.strictEqual(
        getComputedStyle(find('select')).appearance === 'base-select',
        isCustomizable,
      );
      assert.deepEqual([labels(), shown()], [['Ada', 'Bob'], ['Bob']]);
      assert.strictEqual(find('selectedcontent').getClientRects().length > 0, isCustomizable);

      await pick('Ada');
      assert.strictEqual(state.value, ada);
    });

    test.if('the closed control follows the value', isCustomizable, async function (assert) {
      assert.dom('selectedcontent b').hasText('Bob');
      await update(state, { value: ada });
      assert.dom('selectedcontent b').hasText('Ada');

      await update(state, { onChange: state.refuse });
      await pick('Bob');
      assert.dom('selectedcontent b').hasText('Ada');

      await update(state, { value: null });
      assert.dom('selectedcontent').hasNoText();
      await update(state, { placeholder: 'Who?' });
      assert.dom('selectedcontent').hasText('Who?');
    });

    test.if(
      'the closed control follows its option, with no write to the selection',
      isCustomizable,
      async function (assert) {
        const writes = spyOnWrites();
        await update(bob, { name: 'Robert' });
        assert.dom('selectedcontent b').hasText('Robert');
        await update(bob, { mood: 'glad' });
        assert.dom('selectedcontent i').hasClass('glad');
        assert.strictEqual(writes.count, 0);
      },
    );

    test.if(
      'the closed control follows options that come and go',
      isCustomizable,
      async function (assert) {
        const cy = { name: 'Cy' };
        await update(state, { value: cy, options: [] });
        assert.dom('selectedcontent').hasNoText();
        await update(state, { options: [cy, ada] });
        assert.dom('selectedcontent b').hasText('Cy');

        state.options = [ada];
        await settled();
        assert.dom('selectedcontent').hasNoText();
      },
    );
  });
}

module('XSelect: @rich in the gallery', function (hooks) {
  setupRenderingTest(hooks);

  realTest('typing finds an option that has a flag', async function (assert) {
    await render(RichExample);
    find('select').focus();
    await write('k');
    assert.dom('select').hasValue('KE');
  });
});
