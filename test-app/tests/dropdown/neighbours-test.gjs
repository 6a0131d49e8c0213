import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, findAll, render, settled } from '@ember/test-helpers';
import Modal from 'bootstrap/js/dist/modal.js';
import bootstrapStyles from 'bootstrap/dist/css/bootstrap.css?inline';
import clickOutside from 'ember-click-outside-modifier/modifiers/click-outside';
import { XChipSelect, XFilterSelect, XSelect, XSelectField } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import sortableGroup from 'ember-sortable/modifiers/sortable-group';
import sortableItem from 'ember-sortable/modifiers/sortable-item';
import SortableState from 'ember-sortable/services/ember-sortable-internal-state';
import { createFocusTrap } from 'focus-trap';
import { module } from 'qunit';

import { eventually } from '../helpers/clock.js';
import { update } from '../helpers/index.js';
import { clickOn, hasFocus, press, realTest, write } from '../helpers/user.js';
import { box, combobox, control, CONTROLS, controlState, rowAt } from './controls.gjs';
import { addStyles, arrowOf, FRUITS, isOpen, row, setupStyledWindow, text } from './page.gjs';

const CARDS = ['One', 'Two'];
const nothing = () => {};

module('dropdown: beside real neighbours', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  let undo;
  hooks.beforeEach(() => (undo = []));
  hooks.afterEach(() => undo.forEach((step) => step()));

  async function inPanel(Content, initial) {
    const state = controlState({ outsideClicks: 0, ...initial });
    const noteOutside = () => state.outsideClicks++;
    await render(
      <template>
        <p id="outside">Outside</p>
        <div {{clickOutside noteOutside}}><Content @state={{state}} /></div>
      </template>,
    );
    return state;
  }

  async function assertStayedInside(assert, state) {
    assert.strictEqual(state.outsideClicks, 0);
    await clickOn('#outside');
    assert.strictEqual(state.outsideClicks, 1, 'the panel does listen');
  }

  async function inModal(Content) {
    const state = controlState();
    undo.push(addStyles(document.head, bootstrapStyles));
    await render(
      <template>
        <div class="modal" tabindex="-1"><div class="modal-dialog"><div
              class="modal-content"
            ><Content @state={{state}} /></div></div></div>
      </template>,
    );
    const modal = new Modal(find('.modal'), { backdrop: true });
    undo.push(() => (modal.hide(), modal.dispose()));
    modal.show();
    return state;
  }

  const isModalOpen = () => find('.modal').matches('.show');

  for (const [name, Control] of Object.entries(CONTROLS)) {
    realTest(`${name}: a press on an ember-sortable card closes it`, async function (assert) {
      this.owner.register('service:ember-sortable-internal-state', SortableState);
      const state = controlState();
      await render(
        <template>
          <ol {{sortableGroup onChange=nothing}}>
            {{#each CARDS as |card|}}<li
                class="card"
                {{sortableItem model=card}}
              >{{card}}</li>{{/each}}
          </ol>
          <Control @state={{state}} />
        </template>,
      );
      await clickOn(control());
      await clickOn('.card');
      assert.deepEqual([isOpen(), state.toggles], [false, [true, false]]);
    });

    realTest(`${name}: so does a press that is cancelled and stopped`, async function (assert) {
      const state = controlState();
      await render(
        <template>
          <p>Canvas</p><Control @state={{state}} />
        </template>,
      );
      for (const type of ['pointerdown', 'mousedown', 'click']) {
        find('p').addEventListener(
          type,
          (event) => (event.preventDefault(), event.stopPropagation()),
        );
      }
      await clickOn(control());
      await clickOn('p');
      assert.deepEqual([isOpen(), hasFocus(control())], [false, true]);
    });

    realTest(`${name}: a click on a row is no click outside a panel`, async function (assert) {
      const state = await inPanel(Control);
      await clickOn(control());
      await clickOn(rowAt(1));
      assert.deepEqual([isOpen(), state.calls.length], [false, 1]);
      await assertStayedInside(assert, state);
    });

    realTest(
      `${name}: in a Bootstrap modal, a row takes a click, and Escape closes one thing`,
      async function (assert) {
        const state = await inModal(Control);
        await clickOn(control());
        await clickOn(rowAt(4));
        await press('ArrowDown', 'Escape');
        assert.deepEqual([state.calls.length, isOpen(), isModalOpen()], [1, false, true]);
        await press('Escape');
        assert.false(isModalOpen());
      },
    );

    realTest(`${name}: Escape leaves a focus-trap active`, async function (assert) {
      const state = controlState();
      await render(
        <template>
          <div id="trap"><Control @state={{state}} /></div>
        </template>,
      );
      const trap = createFocusTrap(find('#trap'), { delayInitialFocus: false }).activate();
      undo.push(() => trap.deactivate({ returnFocus: false }));
      await press('ArrowDown', 'Escape');
      assert.deepEqual([state.toggles, trap.active], [[true, false], true]);
    });

    for (const isLabelled of [false, true]) {
      realTest(
        `${name}: the arrow opens and closes it (in a label: ${isLabelled})`,
        async function (assert) {
          const state = controlState();
          await render(
            <template>
              {{#if isLabelled}}<label>Name <Control @state={{state}} /></label>{{else}}<Control
                  @state={{state}}
                />{{/if}}
            </template>,
          );
          const [x, y] = arrowOf(box());
          await clickOn([x, y - 5]);
          assert.deepEqual([isOpen(), hasFocus(combobox())], [true, true]);
          await clickOn([x + 6, y + 5]);
          assert.deepEqual(
            [isOpen(), hasFocus(control()), state.toggles],
            [false, true, [true, false]],
          );
        },
      );
    }

    realTest(`${name}: it stays shut in a disabled fieldset`, async function (assert) {
      const state = controlState();
      await render(
        <template>
          <fieldset disabled><Control @state={{state}} /></fieldset>
        </template>,
      );
      const { x, y, height } = box().getBoundingClientRect();
      await clickOn([x + 3, y + height / 2]);
      await clickOn(arrowOf(box()));
      assert.deepEqual([isOpen(), state.toggles], [false, []]);
    });

    for (const mode of ['open', 'closed']) {
      realTest(
        `${name}: in a shadow root that is ${mode}, only a press outside closes it`,
        async function (assert) {
          const state = controlState();
          const host = document.createElement('div');
          const shadow = host.attachShadow({ mode });
          shadow.innerHTML = '<p onmousedown="return false">Beside</p><div></div>';
          const spot = shadow.lastChild;
          await render(
            <template>
              {{host}}{{#in-element spot}}<Control @state={{state}} />{{/in-element}}
            </template>,
          );

          await clickOn(spot.querySelector('[role=combobox]'));
          await clickOn(spot.querySelector('[data-row="1"]'));
          await press('ArrowDown');
          await clickOn(shadow.firstChild);
          assert.deepEqual([state.calls.length, state.toggles], [1, [true, false, true, false]]);
        },
      );
    }
  }

  realTest('a click on a chip opens it', async function (assert) {
    const state = controlState({ value: ['Apple'] });
    await render(<template><CONTROLS.XChipSelect @state={{state}} /></template>);
    await clickOn('.x-chip__label');
    assert.deepEqual([isOpen(), hasFocus(combobox())], [true, true]);
  });

  for (const dropdown of [true, false]) {
    const Filter = <template>
      <XFilterSelect
        @dropdown={{dropdown}}
        @options={{FRUITS}}
        @multiple={{@state.multiple}}
        @value={{@state.value}}
        @onChange={{@state.save}}
        @allowEmpty={{true}}
        @onCreate={{@state.onCreate}}
        @search={{@state.search}}
        @onError={{nothing}}
        @debounce={{0}}
      />
    </template>;
    const Chips = <template>
      <XChipSelect
        @dropdown={{dropdown}}
        @filterable={{true}}
        @options={{FRUITS}}
        @value={{@state.value}}
        @onChange={{@state.save}}
      />
    </template>;
    const fail = () => Promise.reject(new Error('offline'));
    const create = (word) => word;

    for (const [what, [Content, initial, typed, target]] of Object.entries({
      'the clear button': [Filter, { value: 'Apple' }, '', '.x-filter-select__clear'],
      'a chip’s button': [Chips, { value: ['Apple'] }, '', '.x-chip__remove'],
      'what creates': [Filter, { onCreate: create }, 'fig', '[data-row], .x-filter-select__create'],
      'what tries again': [
        Filter,
        { search: fail },
        'a',
        '.x-dropdown button, .x-filter-select__retry',
      ],
      ...(dropdown
        ? { 'matched text': [Filter, {}, 'apri', 'mark'] }
        : { 'a pinned row': [Filter, { multiple: true, value: ['Cherry'] }, 'ap', 'option'] }),
    })) {
      realTest(
        `a click on ${what} is no click outside (dropdown: ${dropdown})`,
        async function (assert) {
          const state = await inPanel(Content, initial);
          find('input').focus();
          await write(typed);
          await settled();

          const element = find(target);
          await clickOn(element);
          await settled();
          assert.false(element.isConnected, 'it has gone');
          await assertStayedInside(assert, state);
        },
      );
    }

    if (dropdown) continue;

    for (const [name, Content] of Object.entries({ filter: Filter, chips: Chips })) {
      realTest(
        `inline ${name} in a Bootstrap modal: Escape takes only the query`,
        async function (assert) {
          await inModal(Content);
          await clickOn('input');
          await press('b', 'Escape');
          assert.deepEqual([text(), isModalOpen()], ['', true]);
          await press('Escape');
          assert.false(isModalOpen());
        },
      );
    }

    realTest(
      'inline chips: Escape takes only the option that the keys have reached',
      async function (assert) {
        await inModal(Chips);
        await clickOn('input');
        await press('ArrowDown', 'ArrowDown', 'Escape');
        assert.deepEqual([find('select').selectedIndex, isModalOpen()], [-1, true]);
      },
    );

    realTest(
      'inline chips: a click adds the row that the keys have reached',
      async function (assert) {
        const state = await inPanel(Chips);
        await clickOn('input');
        await press('ArrowDown', 'ArrowDown');
        await clickOn('option');
        assert.deepEqual(state.calls, [['Apple']]);
        await assertStayedInside(assert, state);
      },
    );
  }

  realTest(
    'nor is a click on the app’s own highlight, or on a field’s clear button',
    async function (assert) {
      const empty = (state) => (state.value = null);
      const state = await inPanel(
        <template>
          <XSelectField @label="Fruit" @onClear={{if @state.value (fn empty @state)}} as |f|>
            <XFilterSelect
              @field={{f}}
              @dropdown={{true}}
              @options={{FRUITS}}
              @value={{@state.value}}
              @onChange={{@state.save}}
            >
              <:option as |_fruit _index _group parts|>{{#each parts as |part|}}<b
                  >{{part.text}}</b>{{/each}}</:option>
            </XFilterSelect>
          </XSelectField>
        </template>,
      );
      find('input').focus();
      await write('apri');
      await clickOn('b');
      await clickOn('.x-select-field__clear');
      assert.deepEqual([state.calls, state.value], [['Apricot'], null]);
      await assertStayedInside(assert, state);
    },
  );

  realTest(
    'a panel that closes at any click inside it still gets the pick',
    async function (assert) {
      const state = controlState();
      const close = ({ target }) => (state.isGone = !!target.closest('[data-row]'));
      await render(
        <template>
          {{! template-lint-disable no-invalid-interactive }}
          {{#unless state.isGone}}<div {{on "click" close}}><CONTROLS.XFilterSelect
                @state={{state}}
              /></div>{{/unless}}
        </template>,
      );
      await clickOn(control());
      await clickOn(row('Cherry'));
      assert.deepEqual([state.calls, state.isGone], [['Cherry'], true]);
    },
  );

  realTest(
    'a rich XSelect in a Bootstrap modal: Escape closes only its picker',
    async function (assert) {
      await inModal(
        <template><XSelect @rich={{true}} @options={{FRUITS}} @defaultValue="Apple" /></template>,
      );
      await clickOn('select');
      await eventually(() => find('select:open'));
      await press('Escape');
      assert.deepEqual([!!find('select:open'), isModalOpen()], [false, true]);
    },
    CSS.supports('appearance', 'base-select'),
  );

  for (const [name, Control] of Object.entries({ XFilterSelect, XChipSelect })) {
    realTest(
      `${name}: last in a focus-trap, with buttons in its rows, Tab wraps`,
      async function (assert) {
        const state = controlState();
        await render(
          <template>
            <div id="trap">
              <button type="button" id="first">First</button>
              <Control @dropdown={{true}} @options={{FRUITS}}>
                <:rowActions>
                  <button type="button">Edit</button>{{#if state.hasLinks}}<a
                      href="#more"
                    >History</a>{{/if}}
                </:rowActions>
              </Control>
            </div>
            <button type="button">Beyond</button>
          </template>,
        );
        const trap = createFocusTrap(find('#trap'), { delayInitialFocus: false }).activate();
        undo.push(() => trap.deactivate({ returnFocus: false }));
        await press('Tab', 'ArrowDown');
        await update(state, { hasLinks: true });
        assert.strictEqual(findAll('a').length, 5);

        await press('Tab');
        assert.deepEqual([isOpen(), document.activeElement.id], [false, 'first']);
      },
    );
  }
});
