import { on } from '@ember/modifier';
import { find, findAll, render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { selectedLabels } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { createFocusTrap } from 'focus-trap';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import { eventually } from '../helpers/clock.js';
import { createState, update } from '../helpers/index.js';
import { clickOn, press, realTest, rest, write } from '../helpers/user.js';
import { box, control, rowAt } from './controls.gjs';
import { active, isOpen, rows, setupStyledWindow } from './page.gjs';

const TREES = ['Ash', 'Birch', 'Cedar', 'Larch'];
const GROUPS = [{ label: 'Sea', options: ['Ferry', { label: 'Sail', options: ['Yawl'] }] }];

const listing = (Control) => <template>
  {{yield (component Control dropdown=true options=TREES)}}
</template>;
const CONTROLS = {
  XFilterSelect: listing(XFilterSelect),
  XChipSelect: listing(XChipSelect),
  XDropdownSelect: <template>{{yield (component XDropdownSelect options=TREES)}}</template>,
  XTimeSelect: <template>
    {{yield (component XTimeSelect dropdown=true min="09:00" max="09:20" locale="en-GB")}}
  </template>,
};

const focusedId = () => document.activeElement.id;
const rectOf = (selector) => find(selector).getBoundingClientRect();
const closed = () => eventually(() => !isOpen());

for (const [name, Bound] of Object.entries(CONTROLS)) {
  module(`the parts of a dropdown: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);

    async function setup(initial) {
      const state = createState({ isShown: true, ...initial });
      const spend = () => (state.isSpent = true);
      await render(
        <template>
          <div id="page">
            <button type="button" id="before">Before</button>
            <div id="column" dir={{state.dir}}>
              {{#if state.isShown}}
                <Bound as |Control|>
                  <Control
                    @onChange={{state.refuse}}
                    @closeOnSelect={{state.closeOnSelect}}
                    @defaultOpen={{state.defaultOpen}}
                    @align={{state.align}}
                    @disabled={{state.disabled}}
                    id="it"
                    aria-label="Tree"
                  >
                    <:header as |popup|>
                      <span id="query">{{popup.query}}</span>
                      {{#if state.hasInput}}<input class="note" aria-label="Note" />{{/if}}
                      {{#unless state.isSpent}}
                        <button type="button" id="once" {{on "click" spend}}>Once</button>
                      {{/unless}}
                    </:header>
                    <:footer as |popup|>
                      <button type="button" id="done" {{on "click" popup.close}}>Done</button>
                    </:footer>
                  </Control>
                </Bound>
              {{/if}}
            </div>
            {{#unless state.isLast}}<button type="button" id="after">After</button>{{/unless}}
          </div>
        </template>,
      );
      find('#column').style.cssText = 'width: 180px; margin: 0 300px; display: grid';
      return state;
    }

    async function open() {
      control().focus();
      await press('ArrowDown');
    }

    realTest('Tab goes through the header and the footer, and then on', async function (assert) {
      const state = await setup();
      await open();
      assert.true(rectOf('#once').bottom <= rectOf('.x-dropdown__list').top);
      assert.true(rectOf('#done').top >= rectOf('.x-dropdown__list').bottom);
      assert.deepEqual(await violations(), []);

      const stops = [];
      for (const key of ['Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab']) {
        await press(key);
        stops.push(`${focusedId()} ${isOpen()}`);
      }
      assert.deepEqual(stops, ['once true', 'it true', 'once true', 'done true', 'after false']);
      assert.deepEqual(state.calls, []);
    });

    for (const [how, close] of Object.entries({
      'close, by keys': () => press('Tab', 'Tab', 'Enter'),
      'close, by a click': () => clickOn('#done'),
      'Escape in the footer': () => press('Tab', 'Tab', 'Escape'),
    })) {
      realTest(`${how}, returns the focus`, async function (assert) {
        const state = await setup();
        const escaped = [];
        find('#page').addEventListener(
          'keydown',
          ({ key }) => key === 'Escape' && escaped.push(key),
        );
        await open();
        await close();
        assert.dom(control()).hasAria('expanded', 'false').isFocused();
        await closed();
        assert.deepEqual([state.calls, escaped], [[], []]);
      });
    }

    realTest('Tab goes on at once after close', async function (assert) {
      await setup();
      await open();
      await press('Tab', 'Tab', 'Enter', 'Tab');
      assert.strictEqual(focusedId(), 'after');
    });

    realTest('a press outside closes it while the footer has the focus', async function (assert) {
      await setup();
      await open();
      await press('Tab', 'Tab');
      await clickOn('#before');
      await closed();
      assert.dom(control()).hasAria('expanded', 'false').isNotFocused();
    });

    realTest('a button that removes itself hands the keys back', async function (assert) {
      await setup();
      await open();
      await press('Tab', 'Enter');
      assert.deepEqual([focusedId(), isOpen()], ['it', true]);
    });

    realTest("an input in the header takes the user's keys", async function (assert) {
      const state = await setup({ hasInput: true });
      await open();
      await clickOn('.note');
      await press('Backspace');
      await write('Ash b');
      await press('Backspace', 'Enter');
      assert.deepEqual([find('.note').value, isOpen(), state.calls], ['Ash ', true, []]);
    });

    realTest('in a focus trap, Tab wraps from the footer', async function (assert) {
      await setup({ isLast: true });
      const trap = createFocusTrap('#page', { delayInitialFocus: false }).activate();
      await open();
      await press('Tab', 'Tab', 'Tab');
      const outcome = [focusedId(), isOpen()];
      trap.deactivate({ returnFocus: false });
      assert.deepEqual(outcome, ['before', false]);
    });

    realTest(
      '@closeOnSelect={{false}} keeps it open at a key and at a click',
      async function (assert) {
        const state = await setup({ closeOnSelect: false });
        await open();
        await press('ArrowDown', 'Enter');
        assert.deepEqual([isOpen(), state.calls.length], [true, 1]);
        await clickOn(rowAt(2));
        assert.deepEqual([isOpen(), state.calls.length, focusedId()], [true, 2, 'it']);
      },
    );

    realTest('@defaultOpen takes the focus and opens, once', async function (assert) {
      const state = await setup({ isShown: false, defaultOpen: true });
      find('#before').addEventListener('click', () => (state.isShown = true));
      await clickOn('#before');
      assert.deepEqual([focusedId(), isOpen(), !!active()], ['it', true, true]);

      await press('Enter');
      assert.strictEqual(state.calls.length, 1);
      await update(state, { align: 'end' });
      assert.false(isOpen());
    });

    test('@defaultOpen leaves a disabled control shut, also once it is enabled', async function (assert) {
      const state = await setup({ defaultOpen: true, disabled: true });
      await update(state, { disabled: false });
      assert.false(isOpen());
    });

    for (const [dir, align, side] of [
      ['ltr', undefined, 'left'],
      ['ltr', 'end', 'right'],
      ['rtl', 'end', 'left'],
    ]) {
      realTest(
        `with ${dir} and @align=${align}, a wide popup lines up at the ${side}`,
        async function (assert) {
          await setup({ dir, align });
          find('#column').style.setProperty('--x-dropdown-width', '300px');
          await open();
          const [popup, anchor] = [rectOf('.x-dropdown'), box().getBoundingClientRect()];
          assert.deepEqual([popup.width, Math.round(popup[side])], [300, Math.round(anchor[side])]);
        },
      );
    }

    realTest(
      '--x-dropdown-height bounds it, and the footer stays in sight',
      async function (assert) {
        await setup();
        find('#column').style.setProperty('--x-dropdown-height', '150px');
        await open();
        assert.strictEqual(rectOf('.x-dropdown').height, 150);
        assert.true(rectOf('#done').bottom <= rectOf('.x-dropdown').bottom);
      },
    );

    if (name === 'XFilterSelect' || name === 'XChipSelect') {
      realTest(
        'the header has the query, which Tab keeps and close drops',
        async function (assert) {
          const state = await setup();
          control().focus();
          await write('Ash ');
          await press('Tab');
          assert.deepEqual([find('#query').textContent, state.calls], ['Ash', []]);
          await press('Tab', 'Enter');
          assert.deepEqual([control().value, state.calls], ['', []]);
        },
      );

      realTest('leaving through the footer takes a whole label', async function (assert) {
        await setup();
        control().focus();
        await write('ash');
        await press('Tab', 'Tab', 'Tab');
        assert.deepEqual(selectedLabels('#it'), ['Ash']);
      });
    }
  });
}

module('the parts of a dropdown', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  const headings = () =>
    findAll('.x-dropdown__group').map(({ innerHTML }) => innerHTML.replace(/<!--.*?-->/g, ''));

  for (const [name, Control, dropdown] of [
    ['XFilterSelect', XFilterSelect, true],
    ['XChipSelect', XChipSelect, true],
    ['XDropdownSelect', XDropdownSelect],
  ]) {
    realTest(`${name}: <:group> heads each group, inner ones too`, async function (assert) {
      await render(
        <template>
          <Control @dropdown={{dropdown}} @options={{GROUPS}}><:group as |label|><i
              >{{label}}</i></:group></Control>
        </template>,
      );
      await clickOn(box());
      assert.deepEqual(headings(), ['<i>Sea</i>', '<i>Sea › Sail</i>']);
    });

    realTest(`${name}: a narrow control breaks no word`, async function (assert) {
      const options = Array.from({ length: 30 }, (_, i) => `Intermunicipalities ${i}`);
      await render(
        <template>
          <div id="column"><Control @dropdown={{dropdown}} @options={{options}} /></div>
        </template>,
      );
      find('#column').style.cssText = 'width: 130px; display: grid';
      await clickOn(box());

      const word = new Range();
      const text = [...rowAt(0).firstElementChild.childNodes].find(({ data }) =>
        data?.startsWith('Inter'),
      );
      word.setStart(text, 0);
      word.setEnd(text, 'Intermunicipalities'.length);
      assert.strictEqual(word.getClientRects().length, 1);
      assert.true(word.getBoundingClientRect().right <= rectOf('.x-dropdown').right);
    });
  }

  realTest("<:group> heads a block's groups, and follows their labels", async function (assert) {
    const state = createState({ label: 'Later' });
    await render(
      <template>
        <XDropdownSelect>
          <:default as |xs|><xs.Group @label={{state.label}}><xs.Option
                @value="a"
              /></xs.Group></:default>
          <:group as |label|><i>{{label}}</i></:group>
        </XDropdownSelect>
      </template>,
    );
    await clickOn(box());
    assert.deepEqual(headings(), ['<i>Later</i>']);
    await update(state, { label: 'Never' });
    await rest();
    assert.deepEqual(headings(), ['<i>Never</i>']);
  });

  realTest('chips that stay open go on from the neighbour of a pick', async function (assert) {
    await render(
      <template>
        <XChipSelect @dropdown={{true}} @options={{TREES}} @closeOnSelect={{false}} id="it" />
      </template>,
    );
    control().focus();
    await press('ArrowDown', 'ArrowDown', 'Enter', 'Enter', 'Enter');
    assert.deepEqual([selectedLabels('#it'), rows()], [['Birch', 'Cedar', 'Larch'], ['Ash']]);
    assert.strictEqual(active(), 'Ash');
  });

  realTest('a multiple filter that closes on a pick sums up its choice', async function (assert) {
    await render(
      <template>
        <XFilterSelect
          @dropdown={{true}}
          @multiple={{true}}
          @options={{TREES}}
          @closeOnSelect={{true}}
        />
      </template>,
    );
    control().focus();
    await write('bi');
    await press('Enter');
    await write('ce');
    await press('Enter');
    assert.deepEqual([isOpen(), control().value], [false, 'Birch, Cedar']);
  });

  realTest(
    'a single filter that stays open shows its pick, and typing replaces it',
    async function (assert) {
      await render(
        <template>
          <XFilterSelect @dropdown={{true}} @options={{TREES}} @closeOnSelect={{false}} />
        </template>,
      );
      control().focus();
      await write('bi');
      await press('Enter');
      assert.deepEqual([control().value, rows(), active()], ['Birch', TREES, 'Birch']);
      await write('ce');
      assert.deepEqual([control().value, rows()], ['ce', ['Cedar']]);
    },
  );

  realTest('a height beyond the window is cut to the room that there is', async function (assert) {
    await render(
      <template>
        <div id="column"><XTimeSelect @dropdown={{true}} /></div>
      </template>,
    );
    find('#column').style.setProperty('--x-dropdown-height', '5000px');
    await clickOn(box());
    const { top, bottom, height } = rectOf('.x-dropdown');
    assert.true(height > 400, `${height}`);
    assert.true(top >= box().getBoundingClientRect().bottom);
    assert.true(bottom <= innerHeight);
  });
});
