// Each fallback, tried by taking its feature away.
import { find, render } from '@ember/test-helpers';
import styles from 'ember-native-select/styles.css?inline';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { clickOn, press, realTest, rest } from '../helpers/user.js';
import { box, control, CONTROLS, controlState, rowAt } from './controls.gjs';
import { isOpen, setupStyledWindow } from './page.gjs';

const MANY = Array.from({ length: 500 }, (_, i) => `Item ${i}`);

module('dropdown: in an old or an unkind browser', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  let undo;
  hooks.beforeEach(() => (undo = []));
  hooks.afterEach(() => undo.forEach((step) => step()));

  function replace(object, name, value) {
    const before = object[name];
    undo.push(() => (object[name] = before));
    object[name] = value;
    return before;
  }

  const without = {
    popover: () => replace(HTMLElement.prototype, 'showPopover', undefined),
    anchors() {
      const supports = replace(
        CSS,
        'supports',
        (...test) => test[0] !== 'position-area' && supports(...test),
      );
    },
  };

  function assertAtControl(assert) {
    const [own, popup] = [box(), find('.x-dropdown')].map((one) => one.getBoundingClientRect());
    const gap = popup.top - own.bottom;
    const isWideEnough = Math.abs(popup.width - own.width) < 2 || own.width < 200;
    assert.true(
      gap >= 0 && gap < 12 && Math.abs(popup.left - own.left) < 1.5 && isWideEnough,
      JSON.stringify({ own, popup }),
    );
  }

  for (const [name, Control] of Object.entries(CONTROLS)) {
    for (const transform of ['none', 'translate(10px, 20px)']) {
      realTest(
        `${name}: with no popover, its rows lie over the next control (transform: ${transform})`,
        async function (assert) {
          without.popover();
          without.anchors();
          const [state, next] = [controlState(), controlState()];
          await render(
            <template>
              <div id="page"><Control @state={{state}} /><Control @state={{next}} /></div>
            </template>,
          );
          find('#page').style.transform = transform;

          await clickOn(control());
          assertAtControl(assert);
          await clickOn(rowAt(0));
          assert.deepEqual([state.calls.length, next.toggles], [1, []]);
        },
      );
    }

    for (const hasAnchors of [true, false]) {
      realTest(
        `${name}: it sits at its control under zoom (anchors: ${hasAnchors})`,
        async function (assert) {
          if (!hasAnchors) without.anchors();
          replace(document.body.style, 'zoom', '1.25');
          const state = controlState();
          await render(
            <template>
              <br /><br /><br /><blockquote><Control @state={{state}} /></blockquote>
            </template>,
          );
          control().focus();
          await press('ArrowDown');
          await rest();
          assertAtControl(assert);
        },
      );

      realTest(
        `${name}: it hides under a sticky header, and a key brings it back (anchors: ${hasAnchors})`,
        async function (assert) {
          if (!hasAnchors) without.anchors();
          const state = controlState();
          await render(
            <template>
              {{! template-lint-disable no-inline-styles }}
              <div id="page" style="height: 400px; overflow: auto">
                <div
                  style="position: sticky; top: 0; z-index: 1; height: 150px; background: grey"
                ></div>
                <div style="height: 900px; padding-top: 30px"><Control @state={{state}} /></div>
              </div>
            </template>,
          );
          async function isSeenAt(top) {
            if (top !== undefined) find('#page').scrollTop = top;
            for (let i = 0; i < 3; i++) await rest();
            const { x, y } = rowAt(0).getBoundingClientRect();
            return rowAt(0).contains(document.elementFromPoint(x + 20, y + 10));
          }
          await clickOn(control());
          assert.deepEqual(
            [await isSeenAt(10), await isSeenAt(130), await isSeenAt(0), await isSeenAt(130)],
            [true, false, true, false],
          );
          await press('ArrowUp');
          assert.true(await isSeenAt());
        },
      );
    }

    realTest(
      `${name}: its rules survive a script that assigns adoptedStyleSheets`,
      async function (assert) {
        const state = controlState({ options: MANY });
        await render(<template><Control @state={{state}} /></template>);
        await rest();
        await rest();
        document.adoptedStyleSheets = [new CSSStyleSheet()];
        for (let i = 0; i < 3; i++) await rest();
        assert.strictEqual(
          getComputedStyle(find('[data-dropdown]')).position,
          'relative',
          'closed',
        );

        document.adoptedStyleSheets = [];
        control().click();
        await rest();
        assert.true(find('.x-dropdown').offsetHeight < 400);
      },
    );

    realTest(
      `${name}: with no color-mix(), it has a border, an opaque popup and an active row`,
      async function (assert) {
        const sheet = [...document.querySelectorAll('style')].findLast((one) =>
          one.textContent.startsWith(styles),
        );
        sheet.textContent = sheet.textContent.replaceAll('color-mix(', 'no-such-mix(');
        const state = controlState();
        await render(<template><Control @state={{state}} /></template>);
        await clickOn(control());

        const colourOf = (selector) => getComputedStyle(find(selector)).backgroundColor;
        assert.deepEqual(
          [
            getComputedStyle(box()).borderTopWidth,
            colourOf('.x-dropdown'),
            colourOf('[data-active]') === 'rgba(0, 0, 0, 0)',
          ],
          ['1px', 'rgb(255, 255, 255)', false],
        );
      },
    );
  }

  for (const dir of ['ltr', 'rtl']) {
    realTest(`with no :dir(), keys work, and remove a chip (${dir})`, async function (assert) {
      const matches = replace(Element.prototype, 'matches', function (selector) {
        if (selector.includes(':dir(')) throw new DOMException(selector, 'SyntaxError');
        return matches.call(this, selector);
      });
      const state = controlState({ value: ['Apple', 'Cherry'] });
      const back = dir === 'rtl' ? 'ArrowRight' : 'ArrowLeft';
      await render(
        <template>
          <div dir={{dir}}><CONTROLS.XChipSelect @state={{state}} /></div>
        </template>,
      );
      control().focus();
      await press('ArrowDown', back, back, 'Delete');
      assert.deepEqual([state.value, isOpen()], [['Cherry'], false]);
    });
  }
});
