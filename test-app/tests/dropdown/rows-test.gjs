import { find, findAll, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { XChipSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { deferred, update } from '../helpers/index.js';
import {
  clickOn,
  hover,
  mouseDown,
  mouseUp,
  moveTo,
  press,
  realTest,
  rest,
  wheel,
  write,
} from '../helpers/user.js';
import { control, CONTROLS, controlState } from './controls.gjs';
import { active, isInView, isOpen, row, rows, setupStyledWindow } from './page.gjs';

const itemsUpTo = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}` }));
const NEW = { id: 'new', name: 'New' };
const list = () => find('.x-dropdown__list');
const topOf = (label) => Math.round(row(label).getBoundingClientRect().top);
const firstInView = () => findAll('[data-row]').find(isInView).dataset.label;

/** A poll brings copies, and something new at the top. */
const poll = (state) =>
  update(state, { options: [NEW, ...state.options.map((one) => ({ ...one }))] });

async function frames() {
  for (let i = 0; i < 3; i++) await rest();
}

async function sweepOverAndOff() {
  const { x, y, height } = list().getBoundingClientRect();
  for (const part of [0.6, 0.7, 0.8]) await moveTo(x + 40, y + height * part);
  await moveTo(x + 40, y + height + 40);
}

/** It shows what it was made for, whatever it is given later. */
class Keeper extends Component {
  first = this.args.name;

  <template>{{this.first}}</template>
}

const MODES = { XFilterSelect, XChipSelect };

module('dropdown: a row is its item', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [name, Control] of Object.entries(MODES)) {
    const isTall = (state, { id }) => state.tallBelow > id;

    async function open(initial) {
      const state = controlState({ options: itemsUpTo(200), ...initial });
      await render(
        <template>
          <Control @dropdown={{true}} @options={{state.options}} @onChange={{state.refuse}}>
            <:option as |item|><Keeper @name={{item.name}} />{{#if (isTall state item)}}<br /><br
                />{{/if}}</:option>
          </Control>
        </template>,
      );
      await clickOn(control());
      return state;
    }
    const picked = (state) => state.calls.flat().map((item) => item.name);

    for (const [change, expected, next] of [
      ['puts an item first', ['Item 2'], (items) => [NEW, ...items]],
      ['reverses the list', ['Item 2'], (items) => items.toReversed()],
      ['removes that item', [], (items) => items.toSpliced(2, 1)],
      ['disables that item', [], (items) => items.with(2, { ...items[2], disabled: true })],
    ]) {
      realTest(`${name}: a press lasts through a poll that ${change}`, async function (assert) {
        const state = await open({ options: itemsUpTo(4) });
        await clickOn(row('Item 2'), () => update(state, { options: next(state.options) }));
        assert.deepEqual(picked(state), expected);
        if (expected.length === 0) assert.strictEqual(rows().length, state.options.length);
      });
    }

    realTest(`${name}: its element, its id and its state follow it`, async function (assert) {
      const state = await open();
      const before = row('Item 12');
      const { id } = before;
      await poll(state);
      assert.deepEqual([row('Item 12') === before, before.id], [true, id]);

      await write('12');
      assert.deepEqual([row('Item 12') === before, before.id], [true, id]);
      assert.deepEqual(
        rows(),
        findAll('[data-row]').map((one) => one.dataset.label),
      );
    });

    realTest(`${name}: a value that is listed twice has two rows`, async function (assert) {
      const [one, two] = itemsUpTo(2);
      const state = await open({ options: [one, two, one] });
      await press('ArrowDown', 'ArrowDown');
      await update(state, { options: [one, two, one, NEW] });
      assert.strictEqual(new Set(findAll('[data-row]').map(({ id }) => id)).size, 4);
      assert.dom('[data-active]').hasAttribute('data-row', '2');
    });

    realTest(
      `${name}: the active row stays on its item, though no key has moved it`,
      async function (assert) {
        const state = await open();
        await poll(state);
        assert.deepEqual([active(), firstInView()], ['Item 0', 'New']);
        await update(state, { options: state.options.toReversed() });
        assert.deepEqual([active(), isInView(row('Item 0'))], ['Item 0', true]);
      },
    );

    for (const [how, change] of Object.entries({
      'a poll puts an item first': poll,
      'a poll removes the first fifty': (state) =>
        update(state, { options: state.options.toSpliced(1, 50) }),
      'rows above it grow': (state) => update(state, { tallBelow: 80 }),
      async 'the list reloads'(state) {
        const [{ options }, next] = [state, deferred()];
        state.options = next.promise;
        await frames();
        next.resolve([NEW, ...options]);
        await settled();
      },
    })) {
      realTest(`${name}: scrolled to row 82, the view stays as ${how}`, async function (assert) {
        const state = await open();
        list().scrollTop = 82 * row('Item 0').offsetHeight;
        await frames();
        const before = topOf('Item 87');
        await change(state);
        await frames();
        assert.deepEqual([topOf('Item 87'), isInView(row('Item 87'))], [before, true]);
      });
    }

    realTest(
      `${name}: the wheel shows other rows, and leaves the keys’ row active`,
      async function (assert) {
        const state = await open();
        await wheel(list(), 1500);
        assert.notStrictEqual(firstInView(), 'Item 0');
        await press('ArrowDown');
        assert.deepEqual([active(), isInView(row(active()))], ['Item 1', true]);
        assert.deepEqual(state.calls, []);
      },
    );

    realTest(`${name}: hover holds only while the pointer is on the list`, async function (assert) {
      const state = await open();
      await press('ArrowDown');
      await hover(row('Item 4'));
      await hover(row('Item 5'));
      assert.strictEqual(active(), 'Item 5');

      await sweepOverAndOff();
      await press('Enter');
      assert.deepEqual(picked(state), ['Item 1']);
    });

    for (const [key, presses, start] of [
      ['ArrowDown', 35],
      ['PageDown', 25],
      ['PageUp', 10, 500],
    ]) {
      realTest(`${name}: ${key} removes no row, and moves none`, async function (assert) {
        await open({ options: itemsUpTo(1000) });
        if (start) {
          list().scrollTop = start * row('Item 0').offsetHeight;
          await frames();
          await hover(row(`Item ${start + 2}`));
          await hover(row(`Item ${start + 3}`));
        }
        let removed = 0;
        const observer = new MutationObserver((records) => {
          for (const { removedNodes } of records) {
            removed += [...removedNodes].filter((node) => node.tagName).length;
          }
        });
        observer.observe(list(), { childList: true, subtree: true });
        await press(...Array(presses).fill(key));
        observer.disconnect();
        assert.deepEqual([removed, isInView(row(active()))], [0, true]);
      });
    }
  }

  realTest('the rendered rows stay within some hundreds', async function (assert) {
    const options = itemsUpTo(5000);
    await render(<template><XFilterSelect @dropdown={{true}} @options={{options}} /></template>);
    await clickOn(control());
    await press(...Array(50).fill('PageDown'));
    assert.deepEqual(
      [active(), isInView(row(active())), rows().length <= 400],
      ['Item 500', true, true],
    );
  });

  realTest('a typed time counts again once the pointer has left the list', async function (assert) {
    const state = controlState();
    await render(
      <template>
        <XTimeSelect
          @dropdown={{true}}
          @minuteStep={{30}}
          @locale="en-US"
          @onChange={{state.refuse}}
        />
      </template>,
    );
    control().focus();
    await write('2:40 pm');
    await sweepOverAndOff();
    await press('Enter');
    assert.deepEqual(state.calls, ['14:40']);
  });

  async function openMany(initial) {
    const state = controlState({ options: itemsUpTo(200), ...initial });
    await render(
      <template>
        <p>Elsewhere</p><CONTROLS.XFilterSelect @state={{state}} />
      </template>,
    );
    await clickOn(control());
    return state;
  }

  realTest(
    'a pointer at the edge scrolls nothing, and one at rest yields to the keys',
    async function (assert) {
      await openMany();
      const { x, bottom } = list().getBoundingClientRect();
      for (const above of [30, 10, 2]) await moveTo(x + 40, bottom - above);
      assert.strictEqual(list().scrollTop, 0);

      const from = Number(find('[data-active]').dataset.row);
      await press(...Array(12).fill('ArrowDown'));
      await frames();
      assert.strictEqual(active(), `Item ${from + 12}`);

      await wheel(list(), 1500);
      const top = list().scrollTop;
      await press('Shift');
      assert.deepEqual(
        [top > 600, list().scrollTop],
        [true, top],
        'the wheel is free, and Shift is no move',
      );
    },
  );

  realTest(
    'a drag from row to row, or out of the input, picks and closes nothing',
    async function (assert) {
      const state = await openMany({ multiple: true, value: [] });
      for (const [from, to] of [
        [row('Item 1'), row('Item 3')],
        [control(), 'p'],
      ]) {
        await hover(from);
        await mouseDown();
        await hover(to);
        await mouseUp();
        assert.deepEqual([isOpen(), state.calls], [true, []]);
      }
      await poll(state);
      assert.strictEqual(rows()[0], 'New', 'the press is over');
    },
  );

  realTest('after a press on the scroll bar, one outside still closes it', async function (assert) {
    await openMany();
    const { right, bottom } = list().getBoundingClientRect();
    await clickOn([right - 4, bottom - 40]);
    await clickOn('p');
    assert.false(isOpen());
  });

  for (const isBound of [false, true]) {
    realTest(`a check box in a row shows its state (bound: ${isBound})`, async function (assert) {
      const state = controlState({ value: ['b'] });
      const has = (letter) => isBound && state.value.includes(letter);
      const ticks = () => findAll('[type=checkbox]').map(({ checked }) => checked);
      await render(
        <template>
          <XFilterSelect
            @dropdown={{true}}
            @multiple={{true}}
            @options="a b c"
            @value={{state.value}}
            @onChange={{state.save}}
          >
            <:option as |letter|><label><input type="checkbox" checked={{has letter}} />
                {{letter}}</label></:option>
          </XFilterSelect>
        </template>,
      );
      await clickOn(control());
      assert.deepEqual(ticks(), [false, true, false]);

      await clickOn(findAll('[type=checkbox]')[0]);
      await clickOn(findAll('label')[1]);
      await press('ArrowDown', 'Enter');
      assert.deepEqual([ticks(), state.value, isOpen()], [[true, false, true], ['a', 'c'], true]);
    });
  }
});
