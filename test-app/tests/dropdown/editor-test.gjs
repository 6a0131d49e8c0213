// A cell's editor, which the app removes as the popup closes.
import { render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { update } from '../helpers/index.js';
import { clickOn, press, realTest, write } from '../helpers/user.js';
import { control } from './controls.gjs';
import { isOpen, pageState, setupStyledWindow } from './page.gjs';

async function edit(Control, initial) {
  const state = pageState({ isEditing: true, dropdown: true, ...initial });
  const onToggle = (isOpen) => {
    state.toggles.push(isOpen);
    state.isEditing = isOpen || state.staysInPage;
  };
  await render(
    <template>
      <p id="outside">Elsewhere</p>
      {{#if state.isEditing}}
        <Control
          @dropdown={{state.dropdown}}
          @defaultOpen={{true}}
          @options={{state.options}}
          @allowEmpty={{state.allowEmpty}}
          @locale={{state.locale}}
          @value={{state.value}}
          @onChange={{state.save}}
          @onToggle={{onToggle}}
        />
      {{/if}}
      <button type="button">Next</button>
    </template>,
  );
  return state;
}

const TIME = { value: '09:00', locale: 'en-US' };
const TREE = { value: 'oak', options: ['ash', 'oak'] };
const TREES = { value: ['oak'], options: ['ash', 'oak'] };

module('dropdown: an editor that goes with its popup', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [name, Control, initial, text, expected] of [
    ['a time', XTimeSelect, TIME, '215p', '14:15'],
    ['the filter', XFilterSelect, TREE, 'ash', 'ash'],
    ['the chips', XChipSelect, TREES, 'ash', ['oak', 'ash']],
  ]) {
    for (const [way, leave] of Object.entries({
      'a click outside': () => clickOn('#outside'),
      Tab: () => press('Tab'),
    })) {
      realTest(`${name}: typed text is taken at ${way}`, async function (assert) {
        const state = await edit(Control, initial);
        await write(text);
        await leave();
        await settled();
        assert.deepEqual([state.value, state.toggles], [expected, [true, false]]);
      });
    }

    realTest(`${name}: it closes once as @dropdown turns false`, async function (assert) {
      const state = await edit(Control, { ...initial, staysInPage: true });
      await update(state, { dropdown: false });
      assert.deepEqual([state.toggles, isOpen()], [[true, false], false]);
    });
  }

  realTest('a press that takes no focus still ends in @onToggle', async function (assert) {
    const state = await edit(XTimeSelect, { ...TIME, staysInPage: true });
    document.querySelector('#outside').onmousedown = (event) => event.preventDefault();
    await write('215p');
    await clickOn('#outside');
    await settled();
    assert.deepEqual([state.toggles, control().value], [[true, false], '215p']);
  });

  for (const [name, Control] of Object.entries({ XFilterSelect, XDropdownSelect })) {
    realTest(`${name}: Clear acts before it goes`, async function (assert) {
      const dropdown = Control === XFilterSelect || undefined;
      const state = await edit(Control, { ...TREE, dropdown, allowEmpty: true });
      await clickOn('[aria-label=Clear]');
      assert.deepEqual([state.value, state.toggles], [null, [true, false]]);
    });
  }

  realTest('the chips: a chip’s button acts, and the editor stays', async function (assert) {
    const state = await edit(XChipSelect, TREES);
    await clickOn('.x-chip__remove');
    assert.deepEqual([state.value, isOpen()], [[], true]);
    assert.dom(control()).isFocused();
  });
});
