import { find, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { clickOn, realTest, rest, write } from '../helpers/user.js';
import { box, control, CONTROLS, controlState, rowAt } from './controls.gjs';
import { setupStyledWindow } from './page.gjs';

/** The side of the control that the popup touches, or else where the two are. */
function sideShown() {
  const [own, popup] = [box(), find('.x-dropdown')].map((one) => one.getBoundingClientRect());
  const touches = (gap) => gap >= 0 && gap < 10 && Math.abs(popup.left - own.left) < 1.5;
  if (touches(own.top - popup.bottom) && popup.top >= 0) return 'top';
  return touches(popup.top - own.bottom) ? 'bottom' : JSON.stringify({ own, popup });
}

for (const isAnchored of [true, false]) {
  module(`dropdown: @side (anchored by CSS: ${isAnchored})`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    const { supports } = CSS;
    hooks.afterEach(() => (CSS.supports = supports));

    async function openAt(top, Control, side) {
      if (!isAnchored) CSS.supports = (...test) => test[0] !== 'position-area' && supports(...test);
      const state = controlState({ side });
      await render(
        <template>
          <div id="place"><Control @state={{state}} /></div>
        </template>,
      );
      find('#place').style = `position: fixed; left: 40px; top: ${top}`;
      await clickOn(control());
      return state;
    }

    for (const [name, Control] of Object.entries(CONTROLS)) {
      realTest(`${name} opens above, though it has room below`, async function (assert) {
        const state = await openAt('48vh', Control, 'top');
        assert.strictEqual(sideShown(), 'top');
        await clickOn(rowAt(1));
        assert.strictEqual(state.calls.length, 1);
      });
    }

    for (const [side, top, expected] of [
      ['top', '10px', 'bottom'],
      ['bottom', '48vh', 'bottom'],
      ['bottom', 'calc(100vh - 60px)', 'top'],
    ]) {
      realTest(`"${side}" at ${top} opens on the ${expected}`, async function (assert) {
        await openAt(top, CONTROLS.XDropdownSelect, side);
        assert.strictEqual(sideShown(), expected);
      });
    }

    realTest('it stays at the control as a search takes rows away', async function (assert) {
      await openAt('48vh', CONTROLS.XFilterSelect, 'top');
      await write('ch');
      await rest();
      await rest();
      assert.strictEqual(sideShown(), 'top');
    });
  });
}
