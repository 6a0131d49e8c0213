// The block form renders what it shows, and reads of the page only order, groups and text.
import { array } from '@ember/helper';
import { click, find, findAll, render } from '@ember/test-helpers';
import { modifier } from 'ember-modifier';
import { XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { listedLabels, selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { control } from '../dropdown/controls.gjs';
import { active, addStyles, isInView, row, setupStyledWindow } from '../dropdown/page.gjs';
import { createState, key, reset, submitted, update } from '../helpers/index.js';
import { clickOn, press, realTest, rest, wheel, write } from '../helpers/user.js';

const FACE = '.x-dropdown-select__face';
const items = (length) => Array.from({ length }, (_, i) => `Item ${i}`);
const counts = () =>
  findAll('[aria-posinset]').map((one) => `${one.ariaPosInSet}/${one.ariaSetSize}`);

module('XDropdownSelect: a lazy block', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  let removeStyles;
  hooks.beforeEach(() => {
    const css = '.gone, .narrow .optional { display: none } .unseen { visibility: hidden }';
    removeStyles = addStyles(document.head, css);
  });
  hooks.afterEach(() => removeStyles());

  for (const multiple of [false, true]) {
    test(`closed, only the value renders, and always in the page (multiple: ${multiple})`, async function (assert) {
      const valueOf = (item) => (multiple ? [item] : item);
      const state = createState({ value: valueOf('Item 3') });
      const options = items(20);
      let runs = [];
      const measure = modifier((element, [item]) => {
        runs.push({
          item,
          hasWidth: element.offsetWidth > 0,
          isRow: !!element.closest('.x-dropdown'),
        });
      });
      function take() {
        const all = runs;
        runs = [];
        assert.deepEqual(
          all.filter(({ hasWidth }) => !hasWidth),
          [],
        );
        return all;
      }
      const rendered = () => [...new Set(take().map(({ item }) => item))];

      await render(
        <template>
          <XDropdownSelect @value={{state.value}} @multiple={{multiple}} as |xs|>
            {{#each options as |item|}}
              <xs.Option @value={{item}} {{measure item}}><span
                  {{measure item}}
                >{{item}}</span></xs.Option>
            {{/each}}
          </XDropdownSelect>
        </template>,
      );
      assert.deepEqual(rendered(), ['Item 3']);
      await update(state, { value: valueOf('Item 7') });
      assert.deepEqual(rendered(), ['Item 7']);
      assert.dom('.x-dropdown-select').hasText('Item 7Item 7', 'the button and the hidden field');

      await click(control());
      assert.strictEqual(take().filter(({ isRow }) => isRow).length, 40);
    });
  }

  for (const [value, expected] of [
    [null, 'Item 0'],
    ['Item 80', 'Item 80'],
  ]) {
    realTest(
      `with the value ${value}, Down opens it at ${expected}, each time`,
      async function (assert) {
        const options = items(100);
        await render(
          <template>
            <XDropdownSelect @value={{value}} @options="x y" as |xs|>
              {{#each options as |item|}}<xs.Option @value={{item}} />{{/each}}
              {{! This one is known before the popup opens, and so could pass for the first. }}
              <xs.Option value="last">Last</xs.Option>
            </XDropdownSelect>
          </template>,
        );
        control().focus();
        for (let i = 0; i < 2; i++) {
          await press('ArrowDown');
          assert.deepEqual([active(), isInView(row(expected))], [expected, true]);
          await press('Escape');
        }
      },
    );
  }

  test('a value without an option fails @required, though no row has rendered', async function (assert) {
    const state = createState({ value: 'gone' });
    await render(
      <template>
        <form>
          <XDropdownSelect @value={{state.value}} @required={{true}} @name="field" as |xs|>
            <xs.Option @value={{7}}>Seven</xs.Option>
            <xs.Group @label="Shut" disabled><xs.Group @label="Inner"><xs.Option
                  @value="in"
                /></xs.Group></xs.Group>
          </XDropdownSelect>
        </form>
      </template>,
    );
    assert.false(find('form').checkValidity());
    await update(state, { value: '7' });
    assert.deepEqual([find('form').checkValidity(), submitted()], [true, ['7']]);
    await update(state, { value: 'in' });
    assert.deepEqual([selectedLabels(control()), submitted()], [['in'], []]);
  });

  test('a new value does not pass through being blank', async function (assert) {
    const state = createState({ value: 'a' });
    await render(
      <template>
        <XDropdownSelect @value={{state.value}} @allowEmpty={{true}}>
          <:default as |xs|><xs.Option @value="a" /><xs.Option @value="b" /></:default>
          <:selected as |value|><i>{{value}}</i></:selected>
        </XDropdownSelect>
      </template>,
    );
    const shown = find(`${FACE} i`);
    find('[aria-label=Clear]').focus();
    await update(state, { value: 'b' });
    assert.deepEqual([shown.isConnected, shown.textContent], [true, 'b']);
    assert.dom('[aria-label=Clear]').isFocused();

    for (const value of ['gone', 'gone too']) {
      await update(state, { value });
      assert.dom(FACE).hasNoText();
    }
  });

  test('the attribute `selected` counts beside @value, after a reset too', async function (assert) {
    await render(
      <template>
        <form><XDropdownSelect @name="field" as |xs|>
            <xs.Option @value="a">A</xs.Option><xs.Option @value="b" selected>B</xs.Option>
          </XDropdownSelect></form>
      </template>,
    );
    assert.deepEqual([selectedLabels(control()), submitted()], [['B'], ['b']]);
    await selectOption(control(), 'A');
    await reset();
    assert.deepEqual([selectedLabels(control()), submitted()], [['B'], ['b']]);
  });

  test('@onDisable is called while it is closed', async function (assert) {
    const state = createState({ isOff: false });
    const onDisable = (...call) => assert.step(call.join());
    await render(
      <template>
        <XDropdownSelect @value="a" as |xs|>
          <xs.Option @value="a" /><xs.Option
            @value="b"
            @disabled={{state.isOff}}
            @onDisable={{onDisable}}
          />
        </XDropdownSelect>
      </template>,
    );
    await update(state, { isOff: true });
    await click(control());
    await key('Escape');
    assert.verifySteps(['b,true']);
  });

  realTest(
    'the items of @options beside a block render only near the view',
    async function (assert) {
      const state = createState({ value: 'Item 3000' });
      const options = items(5000);
      await render(
        <template>
          <XDropdownSelect
            @options={{options}}
            @value={{state.value}}
            @onChange={{state.save}}
            as |xs|
          >
            <xs.Option @value={{null}}>None</xs.Option>
          </XDropdownSelect>
        </template>,
      );
      assert.dom(FACE).hasText('Item 3000');
      await clickOn(control());
      assert.true(findAll('[role=option]').length < 50);
      assert.deepEqual([isInView(row('Item 3000')), isInView(row('None'))], [true, false]);
      assert.dom(row('Item 3000')).hasAria('posinset', '3002').hasAria('setsize', '5001');

      await press('Home');
      assert.deepEqual([isInView(row('None')), isInView(row('Item 0'))], [true, true]);
      await wheel(find('.x-dropdown__list'), 2000);
      assert.true(findAll('[role=option]').filter(isInView).length > 5);
      await press('Enter');
      assert.deepEqual([state.calls, find(FACE).textContent], [[null], 'None']);
    },
  );

  realTest('what the user cannot see, keys pass and counts leave out', async function (assert) {
    const state = createState({ value: null });
    await render(
      <template>
        {{! template-lint-disable no-inline-styles }}
        <div id="page">
          <XDropdownSelect @value={{state.value}} @onChange={{state.save}} as |xs|>
            <xs.Option @value="first" />
            <xs.Option @value="by class" class="gone" />
            <xs.Option @value="by attribute" hidden />
            <xs.Option @value="by visibility" class="unseen" />
            <xs.Group @label="Group" hidden><xs.Option @value="by group" /></xs.Group>
            <div style="display: none"><xs.Option @value="by wrapper" /></div>
            <xs.Option @value="optional" class="optional" />
            <xs.Option @value="last" />
          </XDropdownSelect>
        </div>
      </template>,
    );
    control().focus();
    await press('ArrowDown', 'b', 'ArrowDown');
    assert.deepEqual([active(), counts()], ['optional', ['1/3', '2/3', '3/3']]);

    find('#page').className = 'narrow';
    for (let i = 0; i < 3; i++) await rest();
    assert.deepEqual(listedLabels(control()), ['first', 'last']);
    await press('Home', 'ArrowDown', 'Enter');
    assert.deepEqual(state.calls, ['last']);
  });

  for (const [animated, fadeOut] of [
    ['[role=option]', 'visibility: hidden; transition: visibility 100s'],
    ['[role=group]', 'animation: appear 100s reverse forwards'],
  ]) {
    realTest(
      `rows count while they fade in, and not once they fade out: ${animated}`,
      async function (assert) {
        const state = createState({ isOut: false });
        const removeMotion = addStyles(
          document.head,
          `@keyframes appear { from { visibility: hidden } }
        ${animated} { animation: appear 1s 100s backwards }
        .out { ${fadeOut} }`,
        );
        async function finishMotion() {
          for (const animation of document.getAnimations()) animation.finish();
          for (let i = 0; i < 2; i++) await rest();
        }
        await render(
          <template>
            <XDropdownSelect @value="b" as |xs|>
              <xs.Group @label="Group">
                <xs.Option @value="a" /><xs.Option @value="b" />
                <xs.Option @value="c" class={{if state.isOut "out"}} /><xs.Option @value="d" />
              </xs.Group>
            </XDropdownSelect>
          </template>,
        );
        await clickOn(control());
        assert.deepEqual([active(), counts()], ['b', ['1/4', '2/4', '3/4', '4/4']]);

        await finishMotion();
        await update(state, { isOut: true });
        await finishMotion();
        await press('ArrowDown');
        assert.strictEqual(active(), 'd');
        removeMotion();
      },
    );
  }

  realTest('its rows never take the look of the row that creates', async function (assert) {
    const weights = [];
    const noteWeight = modifier((element) => void weights.push(weightOf(element)));
    const weightOf = (element) => getComputedStyle(element).fontWeight;
    await render(
      <template>
        <XDropdownSelect @value={{null}} as |xs|><xs.Option
            @value="a"
            {{noteWeight}}
          /></XDropdownSelect>
        <XFilterSelect id="filter" @dropdown={{true}} @options="oak" @onCreate={{String}} />
      </template>,
    );
    await clickOn(find('button'));
    assert.deepEqual(weights, ['400']);

    await clickOn(find('#filter'));
    await write('o');
    const creates = findAll('[role=option]').find((one) => one !== row('oak'));
    assert.deepEqual([row('oak'), creates].map(weightOf), ['400', '500']);
  });

  realTest('a check box in a row shows its state from the first', async function (assert) {
    await render(
      <template>
        <XDropdownSelect @multiple={{true}} @defaultValue={{array "b"}} as |xs|>
          {{#each (array "a" "b") as |item|}}
            <xs.Option @value={{item}}><input type="checkbox" aria-label="Chosen" />
              {{item}}</xs.Option>
          {{/each}}
        </XDropdownSelect>
      </template>,
    );
    await clickOn(control());
    assert.deepEqual(
      findAll('[role=option] input').map(({ checked }) => checked),
      [false, true],
    );
    assert.dom(FACE).hasText('b');
  });

  const fill = (element, id) => (element.innerHTML = `<b id="b${id}">Kenya</b>`);
  for (const [does, { connect, disconnect }] of Object.entries({
    'fills itself': { connect: fill },
    'fills itself later': { connect: (...all) => queueMicrotask(() => fill(...all)) },
    'fills itself later and empties itself': {
      connect: (...all) => queueMicrotask(() => fill(...all)),
      disconnect: (element) => element.replaceChildren(),
    },
    'adds to itself': {
      connect: (element) => element.append(element.firstChild ? new Image() : 'Kenya'),
    },
  })) {
    test(`a custom element that ${does} is not connected over and over`, async function (assert) {
      let count = 0;
      const tag = `x-${does.replaceAll(' ', '-')}`;
      customElements.define(
        tag,
        class extends HTMLElement {
          connectedCallback() {
            // Without a limit, a fault would freeze the page.
            if (++count < 100) connect(this, count);
          }

          disconnectedCallback() {
            disconnect?.(this);
          }
        },
      );
      const element = document.createElement(tag);
      const state = createState({ isGone: false });
      await render(
        <template>
          <XDropdownSelect @multiple={{true}} @value={{array 1}} as |xs|>
            <xs.Option @value={{1}}>{{element}}
              <i class={{if state.isGone "gone"}}>KE</i></xs.Option>
          </XDropdownSelect>
        </template>,
      );
      await rest();
      assert.dom(FACE).hasText('Kenya KE');
      await update(state, { isGone: true });
      await rest();
      assert.dom(FACE).hasText('Kenya');
      assert.true(count < 10, `${count} times`);
    });
  }

  test('a block whose options are all hidden is empty', async function (assert) {
    await render(
      <template>
        <XDropdownSelect @value={{null}} as |xs|><xs.Option @value="a" hidden /></XDropdownSelect>
      </template>,
    );
    await click(control());
    assert.dom('.x-dropdown__note').hasText('No options');
  });

  test('a label is read from markup as an accessible name is, open or closed', async function (assert) {
    await render(
      <template>
        <div class="unseen">
          <XDropdownSelect @multiple={{true}} @value={{array 1 2 3 4}} as |xs|>
            <xs.Option @value={{1}}>Mia<br /><small>Cook</small></xs.Option>
            <xs.Option @value={{2}}><img alt="Kenya" /></xs.Option>
            <xs.Option @value={{3}}><div>Li</div><div>Wei</div><span
                class="gone"
              >secret</span></xs.Option>
            <xs.Option @value={{4}}><b>A</b>da<i aria-hidden="true">★</i></xs.Option>
          </XDropdownSelect>
        </div>
      </template>,
    );
    assert.dom(FACE).hasText('Mia Cook, Kenya, Li Wei, Ada');
    await click(control());
    assert.dom(FACE).hasText('Mia Cook, Kenya, Li Wei, Ada');
  });

  for (const multiple of [false, true]) {
    test(`the button keeps an option’s language (multiple: ${multiple})`, async function (assert) {
      const value = multiple ? ['en', 'he'] : 'he';
      await render(
        <template>
          <XDropdownSelect @multiple={{multiple}} @value={{value}} as |xs|>
            <xs.Option @value="en">English</xs.Option>
            <xs.Group @label="Others" dir="rtl"><xs.Option
                @value="he"
                lang="he"
              >עברית</xs.Option></xs.Group>
          </XDropdownSelect>
        </template>,
      );
      assert.dom(`${FACE} [lang=he][dir=rtl]`).hasText('עברית');
    });
  }
});
