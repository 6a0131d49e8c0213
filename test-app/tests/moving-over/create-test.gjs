// A handler that was written for ember-power-select-with-create stores the new value itself.
import { find, render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { createOption, selectedLabels } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, startPaste } from '../helpers/index.js';
import { announced } from '../helpers/speech.js';

const of = (Control, own = {}) => <template>
  <form>
    <Control
      @dropdown={{own.dropdown}}
      @searchable={{own.searchable}}
      @multiple={{own.multiple}}
      @options="bug"
      @value={{@state.value}}
      @onChange={{@state.save}}
      @onCreate={{@state.onCreate}}
      id="tags"
    />
  </form>
</template>;

const CONTROLS = {
  picker: [of(XDropdownSelect, { searchable: true }), false],
  'multiple picker': [of(XDropdownSelect, { searchable: true, multiple: true }), true],
  'dropdown filter': [of(XFilterSelect, { dropdown: true }), false],
  'inline filter': [of(XFilterSelect, { multiple: true }), true],
  'dropdown chips': [of(XChipSelect, { dropdown: true }), true],
  'inline chips': [of(XChipSelect), true],
};

const HANDLERS = {
  'gives nothing': (store) => (text) => void store(text),
  'gives what it assigned': (store) => (text) => store(text),
  'gives a length, as push does': (store) => (text) => [store(text)].length,
  'saves first': (store) => async (text) => {
    await Promise.resolve();
    store(text);
  },
};

module('@onCreate that stores the value itself', function (hooks) {
  setupRenderingTest(hooks);

  async function setup(Control, isMultiple, handlerFor) {
    const state = createState({ value: isMultiple ? ['bug'] : 'bug' });
    state.onCreate = handlerFor(
      (name) => (state.value = isMultiple ? [...state.value, { name }] : { name }),
    );
    await render(<template><Control @state={{state}} /></template>);
    return state;
  }

  for (const [name, [Control, isMultiple]] of Object.entries(CONTROLS)) {
    for (const [kind, handlerFor] of Object.entries(HANDLERS)) {
      test(`${name}: one that ${kind}`, async function (assert) {
        const state = await setup(Control, isMultiple, handlerFor);
        await createOption('#tags', 'docs');

        assert.deepEqual(selectedLabels('#tags').sort(), isMultiple ? ['bug', 'docs'] : ['docs']);
        assert.deepEqual([state.calls, find('form').checkValidity()], [[], true]);
        assert.dom().doesNotIncludeText('Could not add');
        const [firstSentence] = (await announced()).join().split('.');
        assert.strictEqual(firstSentence, isMultiple ? 'Added docs' : 'docs selected');
      });
    }
  }

  test('a pasted list is stored entry by entry, and a repeat is still one', async function (assert) {
    const state = await setup(...CONTROLS['dropdown chips'], HANDLERS['gives nothing']);
    find('#tags').focus();
    startPaste('a\nb');
    await settled();
    assert.deepEqual(state.value, ['bug', { name: 'a' }, { name: 'b' }]);

    startPaste('a\nb');
    await settled();
    assert.deepEqual(await announced(), ['Already added: a, b']);
  });
});
