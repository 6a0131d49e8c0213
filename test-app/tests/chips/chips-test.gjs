import { click, find, findAll, focus, render, settled } from '@ember/test-helpers';
import { XChipSelect } from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import {
  ADA,
  BOB,
  createState,
  CY,
  deferred,
  key,
  labels,
  PEOPLE,
  renderError,
  reset,
  shown,
  startPick,
  startTyping,
  submitted,
  tick,
  type,
  update,
} from '../helpers/index.js';

const chips = () => findAll('li .x-chip__label').map((chip) => chip.textContent);
const focused = () => document.activeElement.getAttribute('aria-label');
const asTyped = (text) => text;
const handler = (state) => state.onChange ?? state.save;

async function paste(text) {
  const event = new Event('paste', { bubbles: true, cancelable: true });
  event.clipboardData = { getData: () => text };
  find('input').dispatchEvent(event);
  await settled();
}

async function setup(initial) {
  const state = createState({ options: PEOPLE, value: [], ...initial });
  await render(
    <template>
      <form>
        <XChipSelect
          @options={{state.options}}
          @value={{state.value}}
          @onChange={{handler state}}
          @onError={{state.onError}}
          @optionValue={{state.optionValue}}
          @filterable={{state.filterable}}
          @onCreate={{state.onCreate}}
          @separators={{state.separators}}
          @messages={{state.messages}}
          @required={{state.required}}
          @readonly={{state.readonly}}
          @disabled={{state.disabled}}
          @name="field"
          aria-label="People"
        />
      </form>
    </template>,
  );
  return state;
}

module('XChipSelect', function (hooks) {
  setupRenderingTest(hooks);

  test('adds in the order picked, offers what remains, and announces', async function (assert) {
    const state = await setup({ value: Object.freeze([CY]) });
    await selectOption('select', 'Ada');
    assert.deepEqual(
      [state.value, chips(), submitted()],
      [
        [CY, ADA],
        ['Cy', 'Ada'],
        ['3', '1'],
      ],
    );
    assert.deepEqual([labels(), shown()], [['Add…', 'Bob'], ['Add…']]);
    assert.dom('.x-chip-select__status').hasText('Added Ada');
    assert.deepEqual(await violations(), []);

    await click('[aria-label="Remove Cy"]');
    assert.deepEqual([state.value, labels()], [[ADA], ['Add…', 'Bob', 'Cy']]);
    assert.dom('.x-chip-select__status').hasText('Removed Cy');
  });

  test('a refused change is neither shown nor announced', async function (assert) {
    await setup({ onChange() {} });
    await selectOption('select', 'Ada');
    assert.deepEqual([chips(), shown()], [[], ['Add…']]);
    assert.dom('.x-chip-select__status').hasNoText();
  });

  test('members without an option, and look-alikes, keep their chip and their value', async function (assert) {
    const state = await setup({ optionValue: 'id', value: [99, '2'] });
    await selectOption('select', 'Ada');
    assert.deepEqual(
      [chips(), labels(), state.value],
      [
        ['99', 'Bob', 'Ada'],
        ['Add…', 'Cy'],
        [99, '2', 1],
      ],
    );
  });

  test('keeps groups, and drops emptied ones', async function (assert) {
    await setup({
      options: [
        { label: 'A', options: [ADA] },
        { label: 'B', options: [BOB, CY] },
      ],
      value: [ADA, BOB],
    });
    assert.deepEqual(
      findAll('optgroup').map((group) => `${group.label} ${group.textContent}`),
      ['B Cy'],
    );
  });

  test('arrows move among chips, which are one tab stop', async function (assert) {
    await setup({ value: PEOPLE });
    await focus('button');
    const visited = [];
    for (const name of ['ArrowLeft', 'ArrowRight', 'End', 'Home', 'End', 'ArrowRight']) {
      await key(name);
      visited.push(focused());
    }
    assert.deepEqual(visited, [
      'Remove Ada',
      'Remove Bob',
      'Remove Cy',
      'Remove Ada',
      'Remove Cy',
      'People',
    ]);
    assert.dom('button[tabindex="0"]').exists({ count: 1 });
  });

  test('removing a chip hands focus to a neighbour, and at last to the select', async function (assert) {
    await setup({ value: [...PEOPLE, 'Dee'] });
    await focus('[aria-label="Remove Bob"]');
    const visited = [];
    for (const name of ['Delete', 'Backspace', 'Backspace', 'Delete']) {
      await key(name);
      visited.push(focused());
    }
    assert.deepEqual(visited, ['Remove Cy', 'Remove Ada', 'Remove Dee', 'People']);
  });

  test('focus survives the app removing the focused chip', async function (assert) {
    const state = await setup({ value: [ADA, BOB] });
    await focus('[aria-label="Remove Bob"]');
    await update(state, { value: [ADA] });
    assert.strictEqual(focused(), 'Remove Ada');
  });

  test('an option that the keyboard passes is added only by Enter', async function (assert) {
    const state = await setup();
    await focus('select');
    for (const label of ['Ada', 'Bob']) {
      find('select').dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }),
      );
      startPick(label);
      await settled();
    }
    assert.deepEqual([state.calls, shown()], [[], ['Bob']]);
    assert.dom('.x-chip-select__status').hasText('Press Enter to add Bob');

    assert.false(await key('Enter'));
    assert.deepEqual([state.calls, shown()], [[[BOB]], ['Add…']]);
  });

  test('@filterable adds through a filter, and clears it', async function (assert) {
    const state = await setup({ filterable: true });
    await type('cy');
    await key('Enter');
    assert.dom('input').hasValue('');
    await selectOption('input', 'Ada');
    assert.deepEqual([state.value, labels()], [[CY, ADA], ['Bob']]);
    assert.deepEqual(await violations(), []);
  });

  test('required, read-only and disabled', async function (assert) {
    const state = await setup({ required: true });
    assert.false(find('form').checkValidity());
    await update(state, { value: [ADA] });
    assert.true(find('form').checkValidity());

    await update(state, { readonly: true });
    await selectOption('select', 'Bob');
    assert.dom('button').doesNotExist();
    assert.deepEqual(submitted(), ['1']);

    await update(state, { readonly: false, disabled: true });
    assert.dom('button').isDisabled();
    assert.deepEqual([submitted(), state.calls], [[], []]);
  });

  test('uncontrolled, with <:chip> and own words: a reset restores the default', async function (assert) {
    const first = [BOB];
    const messages = { add: 'Ajouter', remove: (label) => `Retirer ${label}` };
    await render(
      <template>
        <XChipSelect
          @options={{PEOPLE}}
          @defaultValue={{first}}
          @messages={{messages}}
          @name="field"
          @form="far"
        ><:chip as |person|>#{{person.id}}</:chip></XChipSelect>
        <form id="far"></form>
      </template>,
    );
    await selectOption('select', 'Ada');
    await click('[aria-label="Retirer Bob"]');
    assert.deepEqual([chips(), shown()], [['#1'], ['Ajouter']]);

    await reset();
    assert.deepEqual([chips(), submitted()], [['#2'], ['2']]);
  });

  test('names a value that is no list', async function (assert) {
    assert.true(
      /XChipSelect: .*needs a list.*"Ada"/.test(await renderError(() => setup({ value: 'Ada' }))),
    );
  });

  test('names bad separators', async function (assert) {
    assert.true(
      /XChipSelect: @separators .* the string ","/.test(
        await renderError(() => setup({ separators: ',' })),
      ),
    );
  });
});

for (const filterable of [false, true]) {
  module(`XChipSelect with @onCreate${filterable ? ', filterable' : ''}`, function (hooks) {
    setupRenderingTest(hooks);

    const setupTags = (initial) =>
      setup({ options: ['JavaScript'], onCreate: (text) => text, filterable, ...initial });

    test('Enter creates, but a known label gives its option, once', async function (assert) {
      const state = await setupTags();
      for (const text of [' Java ', 'javascript', 'JAVA']) {
        await type(text);
        assert.false(await key('Enter'));
      }
      assert.deepEqual(state.calls, [['Java'], ['Java', 'JavaScript']]);
      assert.dom('input').hasValue('');
    });

    test('a separator ends an entry, except during composition', async function (assert) {
      await setupTags({ separators: [',', 'Enter'] });
      await type('a,b');
      assert.dom('input').hasValue('b');
      assert.true(await key('Enter', { isComposing: true }));
      assert.deepEqual(chips(), ['a']);
    });

    test('a pasted list is one change', async function (assert) {
      const state = await setupTags({ separators: [','] });
      await paste('a, b\r\nc\t,,a');
      assert.deepEqual(state.calls, [['a', 'b', 'c']]);
    });

    test('text that gets no value stays in the input', async function (assert) {
      const failure = new Error('no');
      const errors = [];
      const onCreate = (text) =>
        text === 'worse' ? Promise.reject(failure) : { good: text }[text];
      await setupTags({ separators: [','], onCreate, onError: (error) => errors.push(error) });
      await paste('bad,good,worse');

      assert.deepEqual([chips(), errors], [['good'], [failure]]);
      assert.dom('input').hasValue('bad,worse');
      assert.dom('.x-chip-select__status').hasText('Could not add bad, worse');
    });

    test('slow creations keep the order typed', async function (assert) {
      const slow = deferred();
      await setupTags({
        separators: [','],
        onCreate: (text) => (text === 'a' ? slow.promise : text),
      });
      startTyping('a,');
      await tick();
      startTyping('b,');
      await tick();
      slow.resolve('a');
      await settled();
      assert.deepEqual(chips(), ['a', 'b']);
    });

    test('Backspace in the empty input leads to the last chip', async function (assert) {
      await setupTags({ value: ['a', 'b'] });
      await focus('input');
      await key('Backspace');
      assert.deepEqual([focused(), chips()], ['Remove b', ['a', 'b']]);
    });
  });
}

module('XChipSelect without options', function (hooks) {
  setupRenderingTest(hooks);

  test('the text input is the main control, and loose text does not satisfy required', async function (assert) {
    await render(
      <template>
        <form><XChipSelect @onCreate={{asTyped}} @required={{true}} aria-label="Tags" /></form>
      </template>,
    );
    assert.dom('select').doesNotExist();
    await type('a', '[aria-label=Tags]');
    assert.false(find('form').checkValidity());

    await key('Enter');
    assert.true(find('form').checkValidity());
  });
});
