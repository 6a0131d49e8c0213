// Popups that open by themselves or stay open, in the situations where other selects have failed.
import { on } from '@ember/modifier';
import { find, render } from '@ember/test-helpers';
import { modifier } from 'ember-modifier';
import { XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { createState } from '../helpers/index.js';
import { clickOn, press, realTest, rest, wheel } from '../helpers/user.js';
import { box, control } from './controls.gjs';
import { isOpen, row, setupStyledWindow } from './page.gjs';

const CRATES = Array.from({ length: 200 }, (_, i) => `Crate ${i}`);
const asModal = modifier((dialog) => {
  dialog.showModal();
  return () => dialog.close();
});

for (const [name, Control] of Object.entries({
  XFilterSelect: <template>
    {{yield (component XFilterSelect dropdown=true options=CRATES)}}
  </template>,
  XChipSelect: <template>{{yield (component XChipSelect dropdown=true options=CRATES)}}</template>,
  XDropdownSelect: <template>{{yield (component XDropdownSelect options=CRATES)}}</template>,
})) {
  module(`opening by itself, and staying open: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    for (const key of ['Enter', ' ']) {
      realTest(`a cell is edited in place by keys, from "${key}"`, async function (assert) {
        const state = createState();
        const edit = () => (state.isEditing = true);
        const follow = (isEditing) => (state.isEditing = isEditing);
        await render(
          <template>
            {{#if state.isEditing}}
              <Control as |It|><It
                  @defaultOpen={{true}}
                  @onToggle={{follow}}
                  @onChange={{state.save}}
                /></Control>
            {{else}}
              <button type="button" id="edit" {{on "click" edit}}>Edit</button>
            {{/if}}
          </template>,
        );
        find('#edit').focus();
        await press(key);
        assert.deepEqual([isOpen(), state.calls], [true, []]);
        await press('ArrowDown', 'Enter');
        assert.deepEqual(state.calls.flat(), ['Crate 1']);
        assert.dom('#edit').exists();
      });
    }

    realTest(
      'in a modal it opens at its control, says so, closes and opens again',
      async function (assert) {
        const toggles = [];
        const note = (isOpen) => toggles.push(isOpen);
        await render(
          <template>
            <dialog {{asModal}}>
              <button type="button" id="first">First</button>
              <Control as |It|><It @defaultOpen={{true}} @onToggle={{note}} /></Control>
            </dialog>
          </template>,
        );
        const [popup, anchor] = [find('.x-dropdown'), box()].map((one) =>
          one.getBoundingClientRect(),
        );
        assert.dom(control()).isFocused();
        assert.true(popup.width >= anchor.width - 1);
        assert.true(Math.abs(popup.left - anchor.left) <= 1);

        await press('Shift+Tab');
        await clickOn(box());
        assert.deepEqual(toggles, [true, false, true]);
      },
    );

    realTest(
      'a click far down a list that stays open leaves the view where it is',
      async function (assert) {
        await render(
          <template>
            <Control as |It|><It @closeOnSelect={{false}} /></Control>
          </template>,
        );
        await clickOn(box());
        await clickOn(row('Crate 1'));
        const list = find('.x-dropdown__list');
        await wheel(list, 1500);

        const { x, y, width, height } = list.getBoundingClientRect();
        const target = document
          .elementFromPoint(x + width / 2, y + height / 2)
          .closest('[data-row]');
        const [before, top] = [list.scrollTop, target.dataset.label];
        await clickOn(target);
        await rest();
        assert.true(before > 200, top);
        assert.true(Math.abs(list.scrollTop - before) <= 50, `${before} to ${list.scrollTop}`);
      },
    );

    realTest(
      'a check box in the footer is ticked, and Tab from an input there closes it',
      async function (assert) {
        await render(
          <template>
            <Control as |It|><It><:footer><label id="all"><input type="checkbox" />
                    All crates</label><input
                    class="note"
                    aria-label="Note"
                  /></:footer></It></Control>
            <button type="button" id="after">After</button>
          </template>,
        );
        await clickOn(box());
        await clickOn('#all');
        assert.dom('#all input').isChecked();
        await clickOn('.note');
        await press('Tab');
        assert.deepEqual([isOpen(), document.activeElement.id], [false, 'after']);
      },
    );
  });
}
