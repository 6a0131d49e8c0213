import { array } from '@ember/helper';
import { click, find, findAll, render } from '@ember/test-helpers';
import { XDropdownSelect, XSelect } from 'ember-native-select';
import {
  clearSelection,
  listedLabels,
  selectedLabels,
  selectOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { control } from '../dropdown/controls.gjs';
import { isInView, rows, setupStyledWindow } from '../dropdown/page.gjs';
import { violations } from '../helpers/axe.js';
import {
  ADA,
  BOB,
  createState,
  key,
  PEOPLE,
  renderError,
  reset,
  submitted,
  update,
} from '../helpers/index.js';
import { rest } from '../helpers/user.js';

const TRIGGER_VALUE = '.x-dropdown-select__face';
const UNNAMED = [
  { id: 1, code: 'x' },
  { id: 2, code: 'y' },
];
const [NAMELESS] = UNNAMED;
const LOOP = [{ label: 'Outer', options: [] }];
LOOP[0].options.push({ label: 'Inner', options: LOOP });

module('XDropdownSelect: its button and its rows', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  test('the button shows the chosen option’s own content, kept current, else the placeholder', async function (assert) {
    const state = createState({ value: null, count: 1, isListed: true });
    await render(
      <template>
        <XDropdownSelect @value={{state.value}} @placeholder="Choose" as |xs|>
          {{#if state.isListed}}<xs.Option @value="now"><b>Now</b>
              {{state.count}}</xs.Option>{{/if}}
          <xs.Option @value="later" @label="Later" />
        </XDropdownSelect>
      </template>,
    );
    assert.dom(TRIGGER_VALUE).hasText('Choose');
    await update(state, { value: 'now' });
    await update(state, { count: 2 });
    assert.dom(TRIGGER_VALUE).hasText('Now 2');
    assert.dom(`${TRIGGER_VALUE} b`).exists({ count: 1 });

    await update(state, { isListed: false });
    assert.dom(TRIGGER_VALUE).hasText('Choose');
    await update(state, { value: 'later' });
    assert.dom(TRIGGER_VALUE).hasText('Later');
  });

  test('<:option> fills rows and the button, though the items have no label', async function (assert) {
    await render(
      <template>
        <XDropdownSelect @options={{UNNAMED}} @defaultValue={{NAMELESS}}>
          <:option as |item index|><b>{{index}}{{item.code}}</b></:option>
        </XDropdownSelect>
      </template>,
    );
    assert.dom(`${TRIGGER_VALUE} b`).hasText('0x');
    await click(control());
    assert.deepEqual(rows(), ['0x', '1y']);
  });

  test('<:selected> fills the button, <:empty> an empty list, and @messages the words', async function (assert) {
    const state = createState({ value: [ADA, BOB], options: PEOPLE });
    const messages = { list: 'Personnes', clear: 'Vider' };
    await render(
      <template>
        <XDropdownSelect
          @options={{state.options}}
          @value={{state.value}}
          @multiple={{true}}
          @allowEmpty={{true}}
          @placeholder="Nobody"
          @messages={{messages}}
        >
          <:selected as |people|>{{people.length}} people</:selected>
          <:empty>None yet</:empty>
        </XDropdownSelect>
      </template>,
    );
    assert.dom(TRIGGER_VALUE).hasText('2 people');
    assert.dom('[aria-label=Vider]').exists();

    await update(state, { options: [] });
    await click(control());
    assert.dom(TRIGGER_VALUE).hasText('Nobody');
    assert.dom('[aria-label=Personnes] + *').hasText('None yet');
  });

  test('it opens with the chosen row in view, though its scroll bar would wrap the rows', async function (assert) {
    const crates = Array.from({ length: 40 }, (_, i) => `A crate of apples, number ${10 + i}`);
    await render(
      <template>
        <XDropdownSelect @options={{crates}} @defaultValue="A crate of apples, number 25" />
      </template>,
    );
    await click(control());
    await rest();
    assert.true(isInView(find('.x-dropdown__row[aria-selected=true]')));
  });

  test('the button is as high as an XSelect, grows for more lines, and cuts long text', async function (assert) {
    const state = createState({ value: 'none' });
    await render(
      <template>
        {{! template-lint-disable no-inline-styles }}
        <XSelect @options="a" />
        <div style="width: 200px">
          <XDropdownSelect @value={{state.value}} as |xs|>
            <xs.Option @value="long">A label that is far too long for its control</xs.Option>
            <xs.Option @value="tall">One<br />Two<br />Three</xs.Option>
          </XDropdownSelect>
        </div>
      </template>,
    );
    assert.strictEqual(control().offsetHeight, find('.x-select').offsetHeight);
    await update(state, { value: 'long' });
    assert.deepEqual(
      [control().offsetWidth, control().offsetHeight, find(TRIGGER_VALUE).scrollWidth > 200],
      [200, 40, true],
    );
    assert.dom(TRIGGER_VALUE).hasStyle({ textOverflow: 'ellipsis' });
    await update(state, { value: 'tall' });
    assert.strictEqual(control().offsetHeight, 84);
  });

  for (const [name, Control] of Object.entries({ XSelect, XDropdownSelect })) {
    test(`${name}: xs.Group, a block before @options, and an option’s own attributes`, async function (assert) {
      const state = createState({ isShut: true, toggles: [] });
      const onDisable = (...call) => state.toggles.push(call);
      await render(
        <template>
          <form>
            <Control
              @options={{PEOPLE}}
              @name="field"
              @onChange={{state.refuse}}
              aria-label="Who"
              id="who"
              as |xs|
            >
              <xs.Option value="all" selected>Everyone</xs.Option>
              <xs.Group @label="Teams" @disabled={{state.isShut}}>
                <xs.Option @value="red" />
              </xs.Group>
              <xs.Option @value="none" @disabled={{state.isShut}} @onDisable={{onDisable}} />
            </Control>
          </form>
        </template>,
      );
      assert.deepEqual([selectedLabels('#who'), submitted()], [['Everyone'], ['all']]);
      await assert.rejects(selectOption('#who', 'red'), /disabled/);
      assert.deepEqual(listedLabels('#who'), ['Everyone', 'red', 'none', 'Ada', 'Bob', 'Cy']);
      assert.dom('optgroup[label=Teams], [role=group][aria-label=Teams]').includesText('red');
      assert.deepEqual(await violations(), []);

      await update(state, { isShut: false });
      await selectOption('#who', 'red');
      await selectOption('#who', 'Bob');
      await reset();
      assert.deepEqual(
        [state.calls, state.toggles, submitted()],
        [['red', BOB], [['none', false]], ['all']],
      );
    });
  }

  test('type-ahead reads an option’s @label, else its text without what is hidden', async function (assert) {
    const state = createState();
    await render(
      <template>
        <XDropdownSelect @onChange={{state.refuse}} as |xs|>
          <xs.Option @value={{0}}>None</xs.Option>
          <xs.Option @value={{1}}><i aria-hidden="true">AL</i> Grace</xs.Option>
          <xs.Option @value={{2}} @label="Alan">Dr Turing</xs.Option>
        </XDropdownSelect>
      </template>,
    );
    control().focus();
    for (const name of ['g', 'Enter', 'a', 'Enter']) await key(name);
    assert.deepEqual(state.calls, [1, 2]);
  });

  test('members without an option are dropped by a toggle, unless @keepUnlisted', async function (assert) {
    const state = createState({ value: ['z', 'a'], keepUnlisted: true });
    await render(
      <template>
        <XDropdownSelect
          @options="a b c"
          @multiple={{true}}
          @value={{state.value}}
          @onChange={{state.save}}
          @keepUnlisted={{state.keepUnlisted}}
        />
      </template>,
    );
    await selectOption('button', 'a', 'b');
    await update(state, { keepUnlisted: false });
    await selectOption('button', 'a');
    assert.deepEqual(state.calls, [['z', 'a', 'b'], ['a']]);
  });

  test('a hidden option is shown and submitted as a value, but the keys pass it', async function (assert) {
    await render(
      <template>
        <form><XDropdownSelect @defaultValue="old" @name="field" as |xs|>
            <xs.Option @value="a" /><xs.Option @value="old" hidden /><xs.Option @value="b" />
          </XDropdownSelect></form>
      </template>,
    );
    assert.deepEqual([find(TRIGGER_VALUE).textContent, submitted()], ['old', ['old']]);
    control().focus();
    await key('Home');
    assert.dom('[data-label=old]').isNotVisible();
    for (const name of ['ArrowDown', 'Enter']) await key(name);
    assert.deepEqual(submitted(), ['b']);
  });

  test('@onClick and @onFocusOut receive the value, and attributes go on the button', async function (assert) {
    const note = (value, event) => assert.step(`${event.type} ${value}`);
    await render(
      <template>
        <XDropdownSelect
          @options="S M"
          @defaultValue="M"
          @onClick={{note}}
          @onFocusOut={{note}}
          @title="Size"
          @tabindex="-1"
          @loading={{true}}
          class="own"
        />
        <input aria-label="Next" />
      </template>,
    );
    assert
      .dom('button.own')
      .hasAttribute('title', 'Size')
      .hasAttribute('tabindex', '-1')
      .hasAria('busy', 'true');
    await click(control());
    await click('input');
    assert.verifySteps(['click M', 'focusout M']);
  });

  test('the test helpers pick far down a long list, read and clear', async function (assert) {
    const options = Array.from({ length: 500 }, (_, i) => `Item ${i}`);
    await render(
      <template>
        <XDropdownSelect @options={{options}} @allowEmpty={{true}} id="one" />
        <XDropdownSelect
          @options={{options}}
          @multiple={{true}}
          @defaultValue={{array "Item 300"}}
          id="many"
        />
      </template>,
    );
    await selectOption('#one', 'Item 432');
    await selectOption('#many', 'Item 499', 'Item 1');
    assert.deepEqual(
      [selectedLabels('#one'), selectedLabels('#many')],
      [['Item 432'], ['Item 499', 'Item 1']],
    );

    await clearSelection('#one');
    await clearSelection('#many');
    assert.deepEqual(
      findAll(TRIGGER_VALUE).map((element) => element.textContent),
      ['', ''],
    );
    await assert.rejects(selectOption('#one', 'Palm'), /no option "Palm".*"Item 0".*"Item 499"/);
  });

  const endless = (function* () {
    for (;;) yield 'x';
  })();

  for (const [name, [Template, expected]] of Object.entries({
    'a plain option': [
      <template>
        <XDropdownSelect><option>None</option></XDropdownSelect>
      </template>,
      /XDropdownSelect: a plain <option>.*<xs.Option>/,
    ],
    'a plain optgroup': [
      <template>
        <XDropdownSelect as |xs|><optgroup label="A"><xs.Option
              @value="a"
            /></optgroup></XDropdownSelect>
      </template>,
      /a plain <optgroup>.*<xs.Group>/,
    ],
    'a value that is no list': [
      <template><XDropdownSelect @multiple={{true}} @value="ab" /></template>,
      /XDropdownSelect: .*needs a list/,
    ],
    'options that are no list': [
      <template><XDropdownSelect @options={{ADA}} /></template>,
      /XDropdownSelect: @options must be an iterable/,
    ],
    'a group that holds itself': [
      <template><XDropdownSelect @options={{LOOP}} /></template>,
      /XDropdownSelect: in @options, the group "Outer" holds itself/,
    ],
    'a chosen item with no label': [
      <template><XDropdownSelect @options={{UNNAMED}} @value={{NAMELESS}} /></template>,
      /XDropdownSelect: found no usable label/,
    ],
    'an xs.Option with no label': [
      <template>
        <XDropdownSelect as |xs|><xs.Option @value={{NAMELESS}} /></XDropdownSelect>
      </template>,
      /XDropdownSelect: found no usable label/,
    ],
    'too many options': [
      <template><XDropdownSelect @options={{endless}} /></template>,
      /XDropdownSelect: @options has more than 100,000/,
    ],
  })) {
    test(`names ${name}`, async function (assert) {
      const message = await renderError(() => render(Template));
      assert.true(expected.test(message), message);
    });
  }
});
