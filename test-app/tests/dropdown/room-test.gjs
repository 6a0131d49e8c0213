// The popup's side, size and place, as the page and the app's styles change them.
import { find, findAll, render } from '@ember/test-helpers';
import { XDropdownSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { update } from '../helpers/index.js';
import { clickOn, press, realTest, rest, write } from '../helpers/user.js';
import { box, control, CONTROLS, controlState } from './controls.gjs';
import { addStyles, setupStyledWindow } from './page.gjs';

const MANY = Array.from({ length: 300 }, (_, i) => `Item ${i}`);

const popup = () => find('.x-dropdown');

async function frames() {
  for (let i = 0; i < 4; i++) await rest();
}

/** The side of the control that the popup touches, wholly in the window. Or else where the two are. */
function sideShown() {
  const [own, shown] = [box(), popup()].map((one) => one.getBoundingClientRect());
  const isInLine = Math.abs(shown.left - own.left) < 1.5 && Math.abs(shown.width - own.width) < 1.5;
  const gaps = { top: own.top - shown.bottom, bottom: shown.top - own.bottom };
  const side = Object.keys(gaps).find((one) => Math.abs(gaps[one] - 6) < 1.5);
  const fits = shown.top >= 0 && shown.bottom <= innerHeight;
  return (isInLine && fits && side) || JSON.stringify({ own, shown });
}

/** What an app may put on the popup. Each takes long, and the test ends it. */
const MOTIONS = {
  'an animation': `.x-dropdown { animation: grow 60s }
    @keyframes grow { from { transform: scale(0.6) translateY(-30px) } }`,
  'an animation of scale and translate': `.x-dropdown { animation: grow 60s }
    @keyframes grow { from { scale: 0.6; translate: 10% -30px } }`,
  'an animation that turns it about a corner': `.x-dropdown { animation: grow 60s; transform-origin: 0 0 }
    @keyframes grow { from { scale: 0.4 0.2; rotate: 20deg; translate: calc(5% + 3px) } }`,
  'an animation from nothing': `.x-dropdown { animation: grow 60s }
    @keyframes grow { from { transform: scale(0) } }`,
  'a transition from a starting style': `.x-dropdown { transition: transform 60s }
    @starting-style { .x-dropdown { transform: scale(0.6) } }`,
  'a transform that it takes off later': '.entering .x-dropdown { transform: scale(0.6) }',
};

for (const isAnchored of [true, false]) {
  module(`dropdown: its room (anchored by CSS: ${isAnchored})`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    const { supports } = CSS;
    let removeStyles;
    hooks.afterEach(() => {
      CSS.supports = supports;
      removeStyles();
    });

    async function openAt(top, { name = 'XFilterSelect', css = '' } = {}) {
      if (!isAnchored) CSS.supports = (...test) => test[0] !== 'position-area' && supports(...test);
      removeStyles = addStyles(
        document.head,
        `#page { position: fixed; inset: 0; overflow: auto } #above { height: ${top} }
        #column { display: grid; width: 400px; margin: 0 100px 200vh } ${css}`,
      );
      const [Control, state] = [CONTROLS[name], controlState({ options: MANY })];
      await render(
        <template>
          <div id="page" class="entering">
            <div id="above"></div>
            <div id="column"><Control @state={{state}} /></div>
          </div>
        </template>,
      );
      await clickOn(control());
      await frames();
    }

    for (const name of Object.keys(CONTROLS)) {
      realTest(
        `${name} tells its side, and flips back as the page scrolls`,
        async function (assert) {
          await openAt('calc(100vh - 100px)', { name });
          assert.deepEqual([sideShown(), popup().dataset.side], ['top', 'top']);

          find('#page').scrollTop = innerHeight - 200;
          await frames();
          assert.deepEqual([sideShown(), popup().dataset.side], ['bottom', 'bottom']);
        },
      );
    }

    for (const [motion, css] of Object.entries(MOTIONS)) {
      for (const [top, side] of [
        ['40px', 'bottom'],
        ['calc(100vh - 100px)', 'top'],
      ]) {
        realTest(`under ${motion} it ends at its control, on the ${side}`, async function (assert) {
          await openAt(top, { css });
          assert.true(popup().getBoundingClientRect().width < 300, 'the app’s motion is not lost');

          find('#page').className = '';
          for (const animation of popup().getAnimations()) animation.finish();
          // WebKit starts an anchored element's transition again as it is finished.
          popup().style.transition = 'none';
          assert.strictEqual(sideShown(), side);
        });
      }
    }

    realTest('it flips when something pushes its control down', async function (assert) {
      await openAt('40px');
      find('#above').style.height = 'calc(100vh - 100px)';
      await frames();
      assert.strictEqual(sideShown(), 'top');
    });

    realTest('it takes the room that scrolling makes', async function (assert) {
      await openAt('40vh', { css: '#column { --x-dropdown-height: 5000px }' });
      find('#page').scrollTop = innerHeight * 0.3;
      await frames();
      assert.strictEqual(sideShown(), 'bottom');
      assert.true(innerHeight - popup().getBoundingClientRect().bottom < 8);
    });

    realTest('it stays above while a search shortens it', async function (assert) {
      await openAt('calc(100vh - 200px)');
      await write('299');
      await frames();
      assert.deepEqual([findAll('.x-dropdown__row').length, sideShown()], [1, 'top']);
    });
  });
}

module('dropdown: its size', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  const LONG = [
    'A label with far more words than any other',
    'Llanfairpwllgwyngyllgogerychwyrndrobwll',
  ];

  for (const name of ['XDropdownSelect', 'XDropdownSelect, searchable', 'XFilterSelect']) {
    realTest(`${name} keeps its width as longer rows scroll in`, async function (assert) {
      const [Control, state] = [CONTROLS[name], controlState({ options: [...MANY, ...LONG] })];
      await render(
        <template>
          {{! template-lint-disable no-inline-styles }}
          <div style="width: 160px"><Control @state={{state}} /></div>
        </template>,
      );
      await clickOn(control());
      const width = popup().offsetWidth;

      find('.x-dropdown__list').scrollTop = 1e6;
      await frames();
      assert.dom(findAll('.x-dropdown__row').at(-1)).hasText(LONG[1]);
      assert.true(Math.abs(popup().offsetWidth - width) <= 1, `${width} ${popup().offsetWidth}`);

      await update(state, { options: LONG });
      await frames();
      assert.true(popup().offsetWidth > width + 20, 'another list has its own width');
    });
  }

  realTest('a footer that fills the popup leaves the active row in view', async function (assert) {
    await render(
      <template>
        {{! template-lint-disable no-inline-styles }}
        <XDropdownSelect @options={{MANY}}>
          <:footer><div style="height: 500px">Small print</div></:footer>
        </XDropdownSelect>
      </template>,
    );
    await clickOn(control());
    await press('End');
    await frames();
    const row = find('[data-active]');
    const { x, y, height } = row.getBoundingClientRect();
    assert.dom(row).hasText('Item 299');
    assert.true(
      [2, height - 2].every((down) => row.contains(document.elementFromPoint(x + 9, y + down))),
    );
  });

  realTest('it fades in, and goes at once', async function (assert) {
    const removeStyles = addStyles(document.head, '.x-dropdown { animation-play-state: paused }');
    await render(<template><XDropdownSelect @options={{MANY}} /></template>);
    await clickOn(control());
    const isReduced = matchMedia('(prefers-reduced-motion: reduce)').matches;
    assert.dom(popup()).hasStyle({ filter: isReduced ? 'none' : 'opacity(0)' });
    await press('Escape');
    assert.dom('.x-dropdown').doesNotExist();
    removeStyles();
  });
});
