// A page whose markup and styles could fool a popup.
import { htmlSafe } from '@ember/template';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { XDropdownSelect, XFilterSelect, XSelectField } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { update } from '../helpers/index.js';
import { clickOn, mouseDown, mouseUp, moveTo, press, realTest, rest } from '../helpers/user.js';
import { box, control, CONTROLS, controlState } from './controls.gjs';
import { addStyles, isInView, isOpen, row, setupStyledWindow } from './page.gjs';

const GROUPS = ['A', 'B', 'C'].map((label) => ({
  label,
  options: Array.from({ length: 12 }, (_, i) => `${label}${i}`),
}));
const items = (length) => Array.from({ length }, (_, i) => `Item ${i}`);
const hasAnchors = CSS.supports('position-area', 'block-end');

function isAtControl() {
  const [popup, anchor] = [find('.x-dropdown'), box()].map((one) => one.getBoundingClientRect());
  return Math.abs(popup.left - anchor.left) < 2 && Math.abs(popup.top - anchor.bottom) < 10;
}

module('dropdown: the page around it', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  let removeStyles;
  const style = (css) => (removeStyles = addStyles(document.head, css));
  hooks.afterEach(() => removeStyles?.());

  realTest(
    'a click on a heading picks nothing, whatever the page calls a row',
    async function (assert) {
      const state = controlState({ options: GROUPS });
      await render(
        <template>
          <table><tbody><tr data-row="2" class="x-dropdown__row"><td>
                  <CONTROLS.XFilterSelect @state={{state}} />
                </td></tr></tbody></table>
        </template>,
      );
      await clickOn(control());
      await clickOn('.x-dropdown__group');
      assert.deepEqual([state.calls, isOpen()], [[], true]);
    },
  );

  realTest('a row is found by its item, whatever its own markup says', async function (assert) {
    const state = controlState();
    await render(
      <template>
        <XDropdownSelect @options="x y" @onChange={{state.save}}>
          <:default as |xs|>
            <xs.Option @value="a" data-row="7" data-label="own" id={{undefined}}>A</xs.Option>
            <div class="x-dropdown__row" data-row="1">Not an option</div>
          </:default>
          <:option as |item|><span data-row="0" data-active="own">{{item}}</span></:option>
        </XDropdownSelect>
      </template>,
    );
    await clickOn(control());
    assert.dom(`#${control().getAttribute('aria-activedescendant')}`).hasText('A');
    assert.dom('[data-row="7"][data-label=own]').exists();
    assert.dom('[data-active=own]').exists({ count: 2 });

    await clickOn('[data-row="1"]');
    await clickOn(findAll('span[data-row]')[1]);
    assert.deepEqual(state.calls, ['y']);
  });

  for (const [name, Control] of Object.entries(CONTROLS)) {
    realTest(
      `${name} keeps its popup under a bound style, in <section data-anchor>`,
      async function (assert) {
        const state = controlState({ style: htmlSafe('color: red') });
        await render(
          <template>
            {{! template-lint-disable no-inline-styles }}
            <section data-anchor data-dropdown style="padding: 100px 0 300px 300px">
              <Control @state={{state}} style={{state.style}} />
            </section>
          </template>,
        );
        await clickOn(control());
        assert.true(isAtControl());
        assert.strictEqual(!!find('.x-dropdown').style.positionArea, hasAnchors, 'CSS places it');

        await update(state, { style: htmlSafe('color: blue') });
        await rest();
        assert.true(isAtControl());
      },
    );

    for (const [kind, Page] of Object.entries({
      'a label beside it': <template>
        <label for="own"><span>Name</span></label> <Control @state={{@state}} id="own" />
      </template>,
      'a label around it': <template>
        <label><span>Name</span> <Control @state={{@state}} /></label>
      </template>,
    })) {
      realTest(
        `${name}: a click on ${kind} opens it, and the next closes it`,
        async function (assert) {
          const state = controlState();
          await render(<template><Page @state={{state}} /></template>);
          const { x, y } = find('label > span').getBoundingClientRect();
          await clickOn([x + 4, y + 6]);
          await clickOn([x + 30, y + 6]);
          assert.deepEqual([state.toggles, isOpen()], [[true, false], false]);
          assert.dom(control()).isFocused();
        },
      );
    }
  }

  realTest('a link in the label of an open control still works', async function (assert) {
    await render(
      <template>
        <XSelectField>
          <:label>Fruit <button type="button" id="help">Help</button></:label>
          <:default as |f|><XDropdownSelect @field={{f}} @options="a b" /></:default>
        </XSelectField>
      </template>,
    );
    find('#help').onclick = (event) => assert.step(`cancelled: ${event.defaultPrevented}`);
    await clickOn(control());
    await clickOn('#help');
    assert.verifySteps(['cancelled: false']);
    assert.false(isOpen());
  });

  for (const source of ['style', 'class']) {
    realTest(
      `the app’s own anchor name, from a ${source}, works beside ours`,
      async function (assert) {
        const own = htmlSafe(source === 'style' ? 'anchor-name: --own' : '');
        style(`.class { anchor-name: --own }
        #tip { position: absolute; position-anchor: --own; top: anchor(top); left: anchor(right) }`);
        await render(
          <template>
            <XDropdownSelect @options="a b" class={{source}} style={{own}} />
            <div id="tip">Tip</div>
          </template>,
        );
        const gap = () =>
          Math.round(
            find('#tip').getBoundingClientRect().left - control().getBoundingClientRect().right,
          );
        assert.strictEqual(gap(), 0, 'before');
        await clickOn(control());
        assert.deepEqual([gap(), isAtControl()], [0, true]);
        await press('Escape');
        assert.strictEqual(gap(), 0);
      },
      hasAnchors,
    );
  }

  realTest('rows are scrolled to inside positioned groups', async function (assert) {
    style(
      '[role=group], .x-dropdown__row { position: relative } .x-dropdown__list { position: static }',
    );
    await render(
      <template>
        <XDropdownSelect @defaultValue="B10" as |xs|>
          {{#each GROUPS as |group|}}
            <xs.Group @label={{group.label}}>
              {{#each group.options as |option|}}<xs.Option @value={{option}} />{{/each}}
            </xs.Group>
          {{/each}}
        </XDropdownSelect>
      </template>,
    );
    await clickOn(control());
    assert.true(isInView(row('B10')));
    await press('End');
    assert.true(isInView(row('C11')));
  });

  realTest('it opens at its row under smooth scrolling', async function (assert) {
    style('* { scroll-behavior: smooth }');
    const state = controlState({ options: items(1000), value: 'Item 600' });
    await render(<template><CONTROLS.XDropdownSelect @state={{state}} /></template>);
    await clickOn(control());
    assert.true(isInView(row('Item 600')));
    await press('End');
    assert.true(isInView(row('Item 999')));
  });

  for (const [name, isTall] of Object.entries({
    last: (index) => index >= 200,
    first: (index) => index < 200,
  })) {
    for (const moves of [2, 25]) {
      realTest(
        `a scroll bar dragged in ${moves} moves reaches both ends, though the ${name} rows are tall`,
        async function (assert) {
          style('.tall { height: 110px }');
          const options = items(400);
          await render(
            <template>
              <XFilterSelect @dropdown={{true}} @options={{options}}>
                <:option as |item index|><div
                    class={{if (isTall index) "tall"}}
                  >{{item}}</div></:option>
              </XFilterSelect>
            </template>,
          );
          await clickOn(control());
          const { right, top, height } = find('.x-dropdown__list').getBoundingClientRect();
          const [start, end] = [top + 18, top + height + 20];

          async function drag(from, to) {
            for (let i = 1; i <= moves; i++) {
              await moveTo(right - 4, from + ((to - from) * i) / moves);
            }
            for (let i = 0; i < 5; i++) await rest();
          }
          const isShown = (label) => !!row(label) && isInView(row(label));

          await moveTo(right - 4, start);
          await mouseDown();
          await drag(start, end);
          assert.true(
            isShown('Item 399'),
            findAll('.x-dropdown__row')
              .filter(isInView)
              .map((one) => one.textContent)
              .join(),
          );
          await drag(end, top - 20);
          await mouseUp();
          assert.true(isShown('Item 0'));

          await moveTo(right - 4, start);
          await mouseDown();
          await drag(start, top + height / 2);
          const inView = () =>
            findAll('.x-dropdown__row')
              .filter(isInView)
              .map((one) => one.textContent);
          const dragged = inView();
          await mouseUp();
          await moveTo(right - 4, top - 30);
          assert.true(dragged.length > 0);
          assert.deepEqual(inView(), dragged, 'the view stays as the bar is released');
        },
      );
    }
  }

  realTest('a scroll bar that is held at the end asks for one page', async function (assert) {
    const all = items(2000);
    let pages = 0;
    const search = () => all.slice(0, 100);
    const more = (_query, _signal, { length }) => (pages++, all.slice(length, length + 100));
    await render(
      <template>
        <XFilterSelect
          @dropdown={{true}}
          @search={{search}}
          @searchMore={{more}}
          @minLength={{0}}
          @debounce={{0}}
        />
      </template>,
    );
    await clickOn(control());
    await settled();
    const { right, top, bottom } = find('.x-dropdown__list').getBoundingClientRect();
    await moveTo(right - 4, top + 18);
    await mouseDown();
    await moveTo(right - 4, bottom + 20);
    for (let i = 0; i < 10; i++) await rest();
    const asked = pages;
    await mouseUp();
    assert.strictEqual(asked, 1);
  });

  realTest('the middle of a short button opens it, and does not clear', async function (assert) {
    const state = controlState({ options: ['Pear', 'I'], value: 'Pear', allowEmpty: true });
    await render(<template><CONTROLS.XDropdownSelect @state={{state}} /></template>);
    for (const value of state.options) {
      await update(state, { value });
      await clickOn(control());
      assert.deepEqual([state.calls, isOpen()], [[], true]);
      await press('Escape');
    }
  });

  realTest('a failed submit marks each required button, and describes it', async function (assert) {
    const state = controlState({ hint: 'hint' });
    await render(
      <template>
        <Form @state={{state}}>
          <XDropdownSelect @options="a b" @required={{true}} id="first" />
          <XDropdownSelect
            @options="a b"
            @required={{true}}
            id="second"
            aria-describedby={{state.hint}}
          />
          <p id="hint">Hint.</p><p id="other">Other.</p>
        </Form>
      </template>,
    );
    const described = () =>
      find('#second')
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => find(`#${id}`).textContent);
    const message = find('select').validationMessage;

    find('form').checkValidity();
    await rest();
    assert.dom('[aria-invalid]').doesNotExist('checkValidity shows nothing');

    await clickOn('[type=submit]');
    assert.dom('#first').isFocused().hasAria('invalid', 'true');
    assert.dom('#second').hasAria('invalid', 'true').hasAttribute('tabindex', '0');
    assert.deepEqual(described(), [message, 'Hint.']);
    await update(state, { hint: 'other' });
    assert.deepEqual(described(), [message, 'Other.']);

    find('#second').focus();
    await press('ArrowDown', 'Enter');
    assert.deepEqual(described(), ['Other.']);
  });
});
