import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { errorsIn, Form } from '../contract/harness.gjs';
import { violations } from '../helpers/axe.js';
import { setTimeOfDay } from '../helpers/clock.js';
import { fire, key, PEOPLE, submitted, type, update } from '../helpers/index.js';
import { clickOn, doubleClickOn, hover, press, realTest, write } from '../helpers/user.js';
import {
  active,
  FRUITS,
  isInView,
  isOpen,
  pageState,
  row,
  rows,
  setupFilter,
  text,
} from './page.gjs';

const NUMBERS = Array.from({ length: 25 }, (_, i) => `Item ${i}`);
const chips = () => findAll('.x-chip__label').map((chip) => chip.textContent);

module('dropdown: XFilterSelect', function (hooks) {
  setupRenderingTest(hooks);

  for (const [how, open] of Object.entries({
    click: () => clickOn('input'),
    Down: () => press('ArrowDown'),
    Up: () => press('ArrowUp'),
  })) {
    realTest(
      `${how} opens it on the chosen row, and focus alone does not`,
      async function (assert) {
        const state = await setupFilter({ value: 'Cherry' });
        assert.deepEqual([isOpen(), rows(), text(), await violations()], [false, [], 'Cherry', []]);

        await open();
        assert.deepEqual(
          [rows().length, active(), state.toggles, await violations()],
          [5, 'Cherry', [true], []],
        );
        assert.dom('input').isFocused().hasAria('expanded', 'true');

        await write('ap');
        assert.deepEqual(
          [text(), rows(), active()],
          ['ap', ['Apple', 'Apricot', 'Pineapple'], 'Apple'],
        );
        assert.deepEqual(
          findAll('mark').map((mark) => mark.textContent),
          ['Ap', 'Ap', 'ap'],
        );
      },
    );
  }

  realTest(
    'arrows pass disabled rows, stop at the ends, and report nothing',
    async function (assert) {
      const state = await setupFilter();
      const visited = [];
      for (const name of [
        'ArrowDown',
        'ArrowUp',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
      ]) {
        await press(name);
        visited.push(active());
      }
      assert.deepEqual(
        [visited, state.calls],
        [['Apple', 'Apple', 'Apricot', 'Cherry', 'Pineapple', 'Pineapple'], []],
      );
    },
  );

  realTest('Page keys move by ten, and the active row stays in view', async function (assert) {
    await setupFilter({ options: NUMBERS });
    await press('ArrowDown');
    for (const [name, expected] of [
      ['PageDown', 10],
      ['PageDown', 20],
      ['PageDown', 24],
      ['PageUp', 14],
      ['PageUp', 4],
      ['PageUp', 0],
    ]) {
      await press(name);
      assert.deepEqual([active(), isInView(row(active()))], [`Item ${expected}`, true]);
    }
  });

  realTest('Enter picks and closes, and submits only while closed', async function (assert) {
    const state = await setupFilter();
    await write('zzz');
    await press('Enter');
    assert.deepEqual([isOpen(), state.sent], [true, []]);
    assert.dom('.x-dropdown__note').hasText('No matches');

    await press('Control+a');
    await write('ch');
    await press('Enter');
    assert.deepEqual(
      [isOpen(), text(), state.sent, state.toggles],
      [false, 'Cherry', [], [true, false]],
    );
    await press('Enter');
    assert.deepEqual(state.sent, [['Cherry']]);

    await write('p');
    assert.strictEqual(text(), 'p', 'typing replaces the label');
  });

  realTest(
    'a click picks the row under the pointer, but not a disabled one',
    async function (assert) {
      const state = await setupFilter();
      await clickOn('input');
      await clickOn(row('Banana'));
      await hover(row('Cherry'));
      assert.deepEqual([isOpen(), active(), state.calls], [true, 'Cherry', []]);

      await clickOn(row('Apricot'));
      assert.deepEqual([isOpen(), text(), state.calls], [false, 'Apricot', ['Apricot']]);
      assert.dom('input').isFocused();
    },
  );

  realTest(
    'Escape closes and restores the text, and only then closes a dialog',
    async function (assert) {
      await render(
        <template>
          <dialog><XFilterSelect
              @dropdown={{true}}
              @options={{FRUITS}}
              @defaultValue="Apple"
              aria-label="Fruit"
            /></dialog>
        </template>,
      );
      find('dialog').showModal();
      await clickOn('input');
      await write('ch');
      await press('Escape');
      assert.deepEqual([isOpen(), text(), find('dialog').open], [false, 'Apple', true]);
      await press('Escape');
      assert.false(find('dialog').open);
    },
  );

  for (const [typed, allowEmpty, expected] of [
    ['cherry', false, 'Cherry'],
    ['cher', false, 'Apple'],
    ['Banana', false, 'Apple'],
    ['', false, 'Apple'],
    ['', true, null],
  ]) {
    for (const [how, leave] of Object.entries({
      Tab: () => press('Tab'),
      'a click elsewhere': () => clickOn('#elsewhere'),
    })) {
      realTest(
        `${how} after "${typed}" leaves ${expected} (allowEmpty: ${allowEmpty})`,
        async function (assert) {
          const state = await setupFilter({ value: 'Apple', allowEmpty });
          find('form').insertAdjacentHTML('afterbegin', '<p id="elsewhere">Elsewhere</p>');
          find('form').style.marginBottom = '400px';
          await press('Control+a', 'Backspace');
          await write(typed);
          await leave();
          assert.deepEqual([isOpen(), state.value, text()], [false, expected, expected ?? '']);
        },
      );
    }
  }

  test('autofill, which has no focus, picks a label', async function (assert) {
    const state = await setupFilter();
    find('input').blur();
    find('input').value = 'Cherry';
    fire(find('input'), 'input', 'change');
    await settled();
    assert.deepEqual([state.value, isOpen()], ['Cherry', false]);
  });

  test('keys during IME composition are left alone', async function (assert) {
    const state = await setupFilter();
    await type('ap');
    for (const name of ['Enter', 'Escape', 'ArrowDown']) {
      assert.true(await key(name, { isComposing: true }));
    }
    assert.deepEqual([isOpen(), active(), state.calls], [true, 'Apple', []]);
  });

  realTest('@multiple: rows toggle, it stays open, and closed it sums up', async function (assert) {
    const state = await setupFilter({ multiple: true, value: ['Cherry'] });
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await doubleClickOn(row('Apple'));
    await clickOn(row('Cherry'));
    assert.deepEqual(
      [isOpen(), text(), state.value, await violations()],
      [true, '', ['Pineapple', 'Apple'], []],
    );
    assert.dom('[aria-selected=true]').exists({ count: 2 });

    await press('Escape');
    assert.strictEqual(text(), 'Pineapple, Apple');
    await press('End', 'c');
    assert.deepEqual([text(), rows()], ['c', ['Cherry', 'Apricot']]);
  });

  realTest(
    '@onCreate: its row comes first and is active, unless the text is a label',
    async function (assert) {
      const state = await setupFilter({ onCreate: (word) => word });
      await write('app');
      assert.deepEqual([rows(), active()], [['Add “app”', 'Apple', 'Pineapple'], 'Add “app”']);
      await write('le');
      assert.deepEqual([rows(), active()], [['Apple', 'Pineapple'], 'Apple']);

      await write('s');
      await press('Tab');
      assert.deepEqual(
        [text(), errorsIn(find('form'))],
        ['apples', [['field', 'Finish adding “apples”, or delete it.']]],
      );
      await clickOn('input');
      await press('Enter');
      assert.deepEqual(
        [state.value, text(), submitted(), isOpen()],
        ['apples', 'apples', ['apples'], false],
      );
    },
  );

  for (const [dir, forwards, backwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    realTest(
      `<:rowActions> makes a grid, whose buttons the arrows reach (${dir})`,
      async function (assert) {
        const state = pageState();
        const note = (what, person) => assert.step(`${what} ${person.name}`);
        await render(
          <template>
            <XFilterSelect
              @dropdown={{true}}
              @options={{PEOPLE}}
              @onChange={{state.refuse}}
              aria-label="Owner"
              dir={{dir}}
            >
              <:rowActions as |person|>
                <button type="button" {{on "click" (fn note "edit" person)}}>Edit</button>
                <button type="button" {{on "click" (fn note "delete" person)}}>Delete</button>
              </:rowActions>
            </XFilterSelect>
            <button type="button" id="next">Next</button>
          </template>,
        );
        find('input').focus();
        await press('ArrowDown', 'ArrowDown', forwards, forwards, forwards);
        assert.deepEqual([active(), await violations()], ['Delete', []]);
        await press('Enter', backwards, 'Enter', backwards);
        await clickOn(row('Cy').querySelector('button'));
        assert.verifySteps(['delete Bob', 'edit Bob', 'edit Cy']);
        assert.deepEqual(
          [state.calls, isOpen(), find('[role=grid]').ariaRowCount],
          [[], true, '3'],
        );

        await press('Tab');
        assert.dom('#next').isFocused();
      },
    );
  }

  test('blocks and groups show, and <:selected> only while closed', async function (assert) {
    const options = [{ label: 'First', options: PEOPLE.slice(0, 2) }, PEOPLE[2]];
    await render(
      <template>
        <XFilterSelect
          @dropdown={{true}}
          @options={{options}}
          @by="id"
          @defaultValue={{2}}
          aria-label="Owner"
        >
          <:selected as |person|><i>#{{person.id}}</i></:selected>
          <:option as |person index|><b>{{index}} {{person.name}}</b></:option>
          <:empty as |query|>No {{query}}</:empty>
        </XFilterSelect>
      </template>,
    );
    assert.dom('i').hasText('#2');
    await type('');
    assert.deepEqual([rows(), await violations()], [['0 Ada', '1 Bob', '0 Cy'], []]);
    assert.dom('[role=group][aria-label=First] [role=option]').exists({ count: 2 });
    assert.dom('i').doesNotExist();
    await type('x');
    assert.dom('.x-dropdown__note').hasText('No x');
  });

  test('closed, it reads no label but the chosen one', async function (assert) {
    const read = new Set();
    const options = NUMBERS.map((label, id) => ({
      id,
      get name() {
        return read.add(id) && label;
      },
    }));
    await setupFilter({ options, value: options[3] });
    assert.deepEqual([...read], [3]);
  });

  test('being disabled while open closes it', async function (assert) {
    const state = await setupFilter();
    await key('ArrowDown');
    await update(state, { disabled: true });
    assert.false(isOpen());
  });
});

module('dropdown: XChipSelect and XTimeSelect', function (hooks) {
  setupRenderingTest(hooks);

  async function setupChips(initial) {
    const state = pageState({ value: ['Apple'], ...initial });
    await render(
      <template>
        <Form @state={{state}}>
          <XChipSelect
            @dropdown={{true}}
            @options={{FRUITS}}
            @value={{state.value}}
            @onChange={{state.save}}
            @onCreate={{state.onCreate}}
            @separators={{state.separators}}
            @max={{state.max}}
            aria-label="Fruit"
          />
        </Form>
      </template>,
    );
    find('input').focus();
    return state;
  }

  async function setupTime(initial) {
    const state = pageState({ value: '14:00', ...initial });
    await render(
      <template>
        <Form @state={{state}}>
          <XTimeSelect
            @dropdown={{true}}
            @value={{state.value}}
            @onChange={{state.save}}
            @minuteStep={{15}}
            @locale="en-GB"
            @placeholder="When?"
            @name="field"
            aria-label="Start"
          />
        </Form>
      </template>,
    );
    find('input').focus();
    return state;
  }

  realTest(
    'chips: a pick clears the query and closes, and Backspace leads to the chips',
    async function (assert) {
      await setupChips();
      await write('ap');
      assert.deepEqual([rows(), await violations()], [['Apricot', 'Pineapple'], []]);
      await press('ArrowDown', 'Enter');
      assert.deepEqual([chips(), text(), isOpen()], [['Apple', 'Pineapple'], '', false]);

      await press('Backspace', 'Backspace', 'Backspace');
      assert.deepEqual(chips(), []);
      assert.dom('input').isFocused();
    },
  );

  realTest(
    'chips: Enter takes the active row, a separator creates, and a duplicate adds nothing',
    async function (assert) {
      await setupChips({ onCreate: (word) => word, separators: ['Enter', ','] });
      await write('ch');
      await press('ArrowDown', 'Enter');
      await write('kiwi,lime');
      await press('Enter');
      await write('apple');
      await press('Enter');
      assert.deepEqual(chips(), ['Apple', 'Cherry', 'kiwi', 'lime']);
      assert.dom('.x-chip-select__status').hasText('Already added: Apple');
    },
  );

  realTest('chips: at @max every row is disabled, and the popup says why', async function (assert) {
    const state = await setupChips({ max: 1 });
    await press('ArrowDown', 'Enter');
    assert.deepEqual(state.calls, []);
    assert.dom('[role=option]:not([aria-disabled])').doesNotExist();
    assert.dom('.x-dropdown__note').hasText('Choose no more than 1');
  });

  realTest('time: it opens at the value, and the arrows and Enter pick', async function (assert) {
    const state = await setupTime({ value: '14:07' });
    await press('ArrowDown');
    assert.deepEqual([active(), isInView(row('14:07')), await violations()], ['14:07', true, []]);
    await press('ArrowDown', 'Enter');
    assert.deepEqual([state.calls, text(), submitted()], [['14:15'], '14:15', ['14:15']]);
  });

  realTest('time: with no value it opens near now', async function (assert) {
    await setupTime({ value: null });
    await clickOn('input');
    const [hour, minute] = active().split(':').map(Number);
    const apart = Math.abs(
      hour * 60 + minute - new Date().getHours() * 60 - new Date().getMinutes(),
    );
    assert.true(Math.min(apart, 1440 - apart) <= 9, active());
    assert.dom('input').hasAttribute('placeholder', 'When?');
  });

  for (const [now, nearest] of [
    ['14:07', '14:00'],
    ['14:08', '14:15'],
    ['23:55', '00:00'],
  ]) {
    realTest(`time: with no value, at ${now} it opens on ${nearest}`, async function (assert) {
      setTimeOfDay(now);
      await setupTime({ value: null });
      await press('ArrowDown');
      assert.deepEqual([active(), isInView(row(nearest))], [nearest, true]);
    });
  }

  realTest(
    'time: typing scrolls the list, and Enter takes the typed time unless the arrows moved',
    async function (assert) {
      const state = await setupTime();
      await press('Control+a');
      await write('902');
      assert.deepEqual([active(), isInView(row('09:00'))], ['09:00', true]);
      await press('Enter');
      await write('9pm');
      await press('ArrowDown', 'Enter');
      assert.deepEqual([state.calls, state.sent], [['09:02', '21:15'], []]);

      await write('25');
      await press('Tab');
      assert.deepEqual([text(), errorsIn(find('form')).length], ['25', 1]);
      assert.dom('.x-time-select__error').includesText('must be 0 to 23');
    },
  );
});
