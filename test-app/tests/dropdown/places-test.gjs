import { render } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XTimeSelect,
} from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { clickOn, realTest, rest } from '../helpers/user.js';
import { CONTROLS, controlState } from './controls.gjs';
import { addStyles, FRUITS } from './page.gjs';

/** Each is markup with one `.spot` for the control. */
const PLACES = {
  'a modal dialog':
    '<dialog style="overflow:hidden; height:60px"><div class="spot"></div></dialog>',
  'a scrolling table cell':
    '<div class="scroller" style="overflow:auto; height:90px; width:340px"><table><tr><td style="height:30px"><tr><td class="spot" style="overflow:hidden"><tr><td style="height:300px"></table></div>',
  'a shadow root': '<div class="host"></div>',
  'Ember’s scaled test container':
    '<div style="overflow:auto; width:640px; height:100px"><div class="spot" style="width:200%; transform:scale(0.5); transform-origin:top left"></div></div>',
  'a box that is centred by a transform':
    '<div class="spot" style="position:fixed; top:30%; left:50%; width:300px; transform:translate(-50%,-50%)"></div>',
  // WebKit measures a zoomed box in its own pixels, so the driver cannot be told where to click.
  ...('currentCSSZoom' in Element.prototype && {
    'a zoomed box': '<div class="spot" style="zoom:50%; width:500px"></div>',
  }),
  'the bottom of the window':
    '<div class="spot" style="position:fixed; bottom:4px; width:300px"></div>',
  'right-to-left text': '<div class="spot" dir="rtl" style="width:300px; margin:auto"></div>',
};

module('dropdown: its place', function (hooks) {
  setupRenderingTest(hooks);

  let undo;
  hooks.beforeEach(() => (undo = []));
  hooks.afterEach(() => undo.forEach((step) => step()));

  function switchOffAnchors() {
    const { supports } = CSS;
    undo.push(() => (CSS.supports = supports));
    CSS.supports = (...test) => test[0] !== 'position-area' && supports(...test);
  }

  async function openIn(place, Control, isStyled) {
    const stage = document.body.appendChild(document.createElement('div'));
    undo.push(() => stage.remove());
    stage.style = 'position: fixed; inset: 0; z-index: 9999; padding: 40px; background: white';
    stage.innerHTML = PLACES[place];

    const shadow = stage.querySelector('.host')?.attachShadow({ mode: 'open' });
    const spot = shadow?.appendChild(document.createElement('div')) ?? stage.querySelector('.spot');
    if (isStyled) undo.push(addStyles(shadow));

    const state = controlState();
    await render(
      <template>{{#in-element spot}}<Control @state={{state}} />{{/in-element}}</template>,
    );
    stage.querySelector('dialog')?.showModal();
    await clickOn(spot.querySelector('[role=combobox]'));
    return { stage, spot, state };
  }

  function assertPlaced(assert, spot, isAbove) {
    const control = (
      spot.querySelector('.x-chip-select__box') ?? spot.querySelector('[role=combobox]')
    ).getBoundingClientRect();
    const popup = spot.querySelector('.x-dropdown').getBoundingClientRect();
    const start = spot.dir === 'rtl' ? 'right' : 'left';
    const gap = isAbove ? control.top - popup.bottom : popup.top - control.bottom;
    const found = JSON.stringify({ control, popup });

    assert.true(gap >= 0 && gap < 10 && Math.abs(popup[start] - control[start]) < 1.5, found);
    assert.true(popup.width >= control.width - 1, found);
  }

  for (const isStyled of [false, true]) {
    for (const place of Object.keys(PLACES)) {
      for (const [name, Control] of Object.entries(CONTROLS)) {
        realTest(
          `${name} in ${place}, ${isStyled ? 'with' : 'without'} styles.css`,
          async function (assert) {
            const { stage, spot, state } = await openIn(place, Control, isStyled);
            stage.querySelector('.scroller')?.scrollBy(0, 20);
            await rest();
            await rest();
            assertPlaced(assert, spot, place.includes('bottom'));

            await clickOn(spot.querySelector('[data-row="4"]'));
            assert.strictEqual(state.calls.length, 1);
          },
        );
      }
    }
  }

  // The chips and the time are placed as the filter is.
  for (const name of ['XFilterSelect', 'XDropdownSelect']) {
    for (const place of [
      'a modal dialog',
      'a scrolling table cell',
      'a shadow root',
      'right-to-left text',
      'the bottom of the window',
    ]) {
      realTest(`${name} without anchor positioning, in ${place}`, async function (assert) {
        switchOffAnchors();
        const { stage, spot } = await openIn(place, CONTROLS[name], true);
        assert.strictEqual(spot.querySelector('[role=combobox]').style.anchorName, '');
        stage.querySelector('.scroller')?.scrollBy(0, 20);
        await rest();
        await rest();
        assertPlaced(assert, spot, place.includes('bottom'));
      });
    }

    for (const isAnchored of [true, false]) {
      realTest(
        `${name} goes out of sight with its control (anchored by CSS: ${isAnchored})`,
        async function (assert) {
          if (!isAnchored) switchOffAnchors();
          const { stage, spot } = await openIn('a scrolling table cell', CONTROLS[name], true);
          async function isSeenAt(top) {
            stage.querySelector('.scroller').scrollTop = top;
            for (let i = 0; i < 3; i++) await rest();
            const { x, y, width, height } = spot
              .querySelector('.x-dropdown')
              .getBoundingClientRect();
            return spot.contains(document.elementFromPoint(x + width / 2, y + height / 2));
          }
          assert.deepEqual([await isSeenAt(100), await isSeenAt(0)], [false, true]);
        },
      );
    }
  }

  test('with styles.css, all four are as high as an XSelect', async function (assert) {
    undo.push(addStyles());
    const one = ['Apple'];
    await render(
      <template>
        <XSelect @options={{FRUITS}} class="box" />
        <XFilterSelect @dropdown={{true}} @options={{FRUITS}} @value="Apple" @allowEmpty={{true}} />
        <XChipSelect @dropdown={{true}} @options={{FRUITS}} @value={{one}} />
        <XTimeSelect @dropdown={{true}} />
        <XDropdownSelect @options={{FRUITS}} @value="Apple" @allowEmpty={{true}} />
      </template>,
    );
    const heights = [...this.element.querySelectorAll('.box, [data-dropdown]')].map(
      (box) => box.offsetHeight,
    );
    assert.deepEqual(heights, [40, 40, 40, 40, 40]);
  });
});
