// A control in another's header or footer, and the app's own content there.
import { fn } from '@ember/helper';
import { click, find, findAll, getSettledState, render, settled } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { listedLabels, selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, tick } from '../helpers/index.js';
import { clickOn, hasFocus, hover, press, realTest } from '../helpers/user.js';
import { CONTROLS, controlState } from './controls.gjs';
import { setupStyledWindow } from './page.gjs';

const OUTERS = {
  XDropdownSelect: { Outer: XDropdownSelect },
  XFilterSelect: { Outer: XFilterSelect, dropdown: true },
  XChipSelect: { Outer: XChipSelect, dropdown: true },
};

async function renderOuter({ Outer, dropdown }, Content, inner) {
  const outer = createState({ value: null });
  await render(
    <template>
      <Outer
        @dropdown={{dropdown}}
        @options="one two three four"
        @value={{outer.value}}
        @onChange={{outer.save}}
        id="outer"
        aria-label="Outer"
      >
        <:footer><Content @state={{inner}} id="inner" /></:footer>
      </Outer>
      <button type="button" id="next">Next</button>
    </template>,
  );
  return outer;
}

const rowsOf = (id) => [
  ...document
    .getElementById(find(id).getAttribute('aria-controls'))
    .querySelectorAll('[role=option]'),
];
const activeOf = (id) => rowsOf(id).findIndex((row) => row.matches('[data-active]'));
const areOpen = () => ['#outer', '#inner'].map((id) => find(id)?.ariaExpanded === 'true');

customElements.define(
  'shadow-button',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<button>More</button>';
    }
  },
);

const TAB_STOPS = {
  'a summary': <template>
    <details><summary ...attributes>More</summary>Text</details>
  </template>,
  'editable content': <template>
    <div contenteditable="true" ...attributes>Text</div>
  </template>,
  'a custom element’s button': <template><shadow-button ...attributes /></template>,
};

const NoTabStops = <template>
  {{! template-lint-disable no-inline-styles link-href-attributes }}
  <a>Text</a>
  <button type="button" disabled>Off</button>
  <button type="button" style="visibility: hidden">Unseen</button>
  <span inert><button type="button">Inert</button></span>
</template>;

const Native = <template>
  <XSelect @options="x y" @onChange={{@state.save}} aria-label="Inner" ...attributes />
</template>;

module('dropdown: nested controls', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [outerName, mode] of Object.entries(OUTERS)) {
    // The outer controls share their popup, so each need not hold every inner one.
    const inners = Object.entries(CONTROLS).filter(
      ([name]) => outerName === 'XDropdownSelect' || name === 'XDropdownSelect',
    );

    for (const [innerName, Inner] of inners) {
      realTest(
        `${innerName} in the footer of ${outerName} keeps its input to itself`,
        async function (assert) {
          const inner = controlState();
          const outer = await renderOuter(mode, Inner, inner);
          await clickOn('#outer');
          await clickOn('#inner');
          await hover(rowsOf('#inner')[1]);
          assert.deepEqual([activeOf('#outer'), activeOf('#inner')], [0, 1]);

          await clickOn(rowsOf('#inner')[3]);
          assert.deepEqual([outer.calls, inner.calls.length, areOpen()], [[], 1, [true, false]]);

          await press('ArrowDown', 'ArrowUp', 'Enter', 'ArrowDown', 'Escape');
          assert.deepEqual([outer.calls, inner.calls.length, areOpen()], [[], 2, [true, false]]);
          assert.strictEqual(activeOf('#outer'), 0);

          await press('Escape');
          assert.deepEqual(areOpen(), [false, false]);
          assert.dom('#outer').isFocused();
        },
      );
    }

    for (const [name, Inner] of Object.entries({
      XFilterSelect: CONTROLS.XFilterSelect,
      XSelect: Native,
    })) {
      test(`the test helpers tell ${outerName} from ${name} in its footer`, async function (assert) {
        const inner = controlState({ options: ['x', 'y'] });
        const outer = await renderOuter(mode, Inner, inner);
        await click('#outer');
        await selectOption('#inner', 'y');
        assert.deepEqual([selectedLabels('#inner'), selectedLabels('#outer')], [['y'], []]);

        // WebKit opens a native list even for a dispatched press, and the page loses the focus to it.
        if (Inner !== Native) await click('#inner');
        assert.deepEqual(listedLabels('#outer'), ['one', 'two', 'three', 'four']);
        await selectOption('#outer', 'two');
        assert.deepEqual([outer.calls.flat(), inner.calls], [['two'], ['y']]);
      });
    }
  }

  for (const [name, Content] of Object.entries(TAB_STOPS)) {
    realTest(`Tab and a click reach ${name} in a footer`, async function (assert) {
      await renderOuter(OUTERS.XFilterSelect, Content);
      await clickOn('#outer');
      await press('Tab');
      assert.deepEqual([hasFocus(find('#inner')), areOpen()[0]], [true, true]);

      const clicks = [];
      document.addEventListener('click', (event) => clicks.push(event.defaultPrevented), {
        once: true,
      });
      await clickOn('#inner');
      assert.deepEqual([clicks, areOpen()[0]], [[false], true]);
    });
  }

  realTest('Tab passes a footer with nothing to stop at, and so picks', async function (assert) {
    const outer = await renderOuter(OUTERS.XDropdownSelect, NoTabStops);
    find('#outer').focus();
    await press('ArrowDown', 'ArrowDown', 'Tab');
    assert.deepEqual(outer.calls, ['two']);
    assert.dom('#next').isFocused();
  });

  realTest(
    'a click on a disabled button in the popup leaves it open, with its keys',
    async function (assert) {
      const state = createState();
      await render(
        <template>
          <XFilterSelect @dropdown={{true}} @options="a b" @onChange={{state.save}} id="outer">
            <:rowActions><button type="button" disabled>Edit</button></:rowActions>
            <:footer><button type="button" id="inner" disabled>Apply</button></:footer>
          </XFilterSelect>
        </template>,
      );
      await clickOn('#outer');
      for (const button of ['#inner', '[role=row] button']) {
        await clickOn(button);
        assert.deepEqual([areOpen()[0], hasFocus(find('#outer')), state.calls], [true, true, []]);
      }
    },
  );

  realTest(
    'a select in the header that changes the search has it asked again',
    async function (assert) {
      const state = createState({ value: 'north' });
      const townsIn = (region) => [`${region} town`];
      await render(
        <template>
          <XFilterSelect
            @dropdown={{true}}
            @search={{fn townsIn state.value}}
            @minLength={{0}}
            @debounce={{0}}
            id="outer"
          >
            <:header><XDropdownSelect
                @options="north south"
                @value={{state.value}}
                @onChange={{state.save}}
                id="inner"
              /></:header>
          </XFilterSelect>
        </template>,
      );
      await clickOn('#outer');
      await press('Tab', 'ArrowDown', 'ArrowDown', 'Enter');
      await settled();
      assert.deepEqual(listedLabels('#outer'), ['south town']);
    },
  );

  const Field = <template><input aria-label="Note" ...attributes /></template>;

  test('a pick while the focus is in the footer leaves a test nothing to wait for', async function (assert) {
    await renderOuter(OUTERS.XDropdownSelect, Field);
    await click('#outer');
    await click('#inner');
    findAll('[role=option]')[1].click();
    await tick();
    assert.deepEqual([getSettledState().hasPendingTimers, find('[popover]')], [false, null]);
  });

  realTest('the pause for a screen reader ends with the control', async function (assert) {
    const state = createState({ isShown: true });
    await render(
      <template>
        {{#if state.isShown}}<XDropdownSelect @options="a b" id="outer" />{{/if}}
        <button type="button">Next</button>
      </template>,
    );
    find('#outer').focus();
    await press('ArrowDown', 'Tab');
    assert.true(getSettledState().hasPendingTimers);
    state.isShown = false;
    await tick();
    assert.false(getSettledState().hasPendingTimers);
  });
});
