import { array } from '@ember/helper';
import { click, focus, render } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, key, startTyping, type, update } from '../helpers/index.js';
import { announced } from '../helpers/speech.js';

const DROPDOWNS = [
  ['the filter', XFilterSelect, true],
  ['the chips', XChipSelect, true],
  ['XDropdownSelect', XDropdownSelect, undefined],
];

module('the announcer', function (hooks) {
  setupRenderingTest(hooks);

  // Not the machine's own, which may have VoiceOver.
  const runOn = (value) =>
    Object.defineProperty(navigator, 'platform', { value, configurable: true });
  hooks.beforeEach(() => void runOn('Win32'));
  hooks.afterEach(() => void delete navigator.platform);

  for (const [name, Control, dropdown] of DROPDOWNS) {
    test(`${name}: a pick is said in the app's words, as text, once the value shows it`, async function (assert) {
      const state = createState();
      const say = (label) => `<b>${label}</b> it is`;
      const messages = { selected: say, added: say };
      await render(
        <template>
          <Control
            @dropdown={{dropdown}}
            @options="Fig Lime"
            @value={{state.value}}
            @onChange={{state.refuse}}
            @messages={{messages}}
            id="it"
          />
        </template>,
      );

      await selectOption('#it', 'Fig');
      assert.deepEqual(await announced(), [], 'the app has not stored it');
      await update(state, { value: Control === XChipSelect ? ['Fig'] : 'Fig' });
      assert.deepEqual(await announced(), ['<b>Fig</b> it is']);
    });
  }

  for (const [name, Control, dropdown] of DROPDOWNS.filter(([, one]) => one !== XChipSelect)) {
    test(`${name}: a removal and a clear are said`, async function (assert) {
      await render(
        <template>
          <Control
            @dropdown={{dropdown}}
            @multiple={{true}}
            @allowEmpty={{true}}
            @options="Fig Lime Pear"
            @defaultValue={{array "Fig" "Lime" "Pear"}}
            id="it"
          />
        </template>,
      );
      await click('#it');
      await announced();
      await click('[data-label=Lime]');
      assert.deepEqual(await announced(), ['Removed Lime']);

      await key('Escape');
      await click('[aria-label=Clear]');
      assert.deepEqual(await announced(), ['Cleared Fig, Pear']);
    });
  }

  test('says nothing of what the app sets, or of errors that were there from the start', async function (assert) {
    const state = createState({ value: 'Fig' });
    await render(
      <template>
        <XSelectField @label="Fruit" @errors="Sold out" as |f|>
          <XDropdownSelect @field={{f}} @options="Fig Lime" @value={{state.value}} />
        </XSelectField>
      </template>,
    );
    await update(state, { value: 'Lime' });
    assert.deepEqual(await announced(), []);
  });

  test('says the errors that a block renders, and takes them back when they go', async function (assert) {
    const state = createState();
    await render(
      <template>
        <XSelectField @label="Fruit" @required={{true}}>
          <:default as |f|><f.Select @options="Fig" /></:default>
          <:errors>{{#if state.error}}Sold <b>{{state.error}}</b>{{/if}}</:errors>
        </XSelectField>
      </template>,
    );
    await update(state, { error: 'out' });
    assert.deepEqual(await announced(), ['Fruit: Sold out']);
    await update(state, { error: null });
    assert.deepEqual(await announced(), []);
  });

  test('says only the last of what was typed, and nothing once the user has left', async function (assert) {
    await render(
      <template>
        <XFilterSelect @options="Fig Filbert Lime" aria-label="Fruit" />
        <button type="button">Next</button>
      </template>,
    );
    await type('f');
    await type('fil');
    assert.deepEqual(await announced(), ['Filbert, 1 match']);

    startTyping('l');
    await click('button');
    assert.deepEqual(await announced(), []);
  });

  test('names the active time on a Mac alone', async function (assert) {
    await render(
      <template>
        <XTimeSelect @dropdown={{true}} @defaultValue="00:00" @minuteStep={{30}} @locale="en-GB" />
      </template>,
    );
    await focus('input');
    await key('ArrowDown');
    assert.deepEqual(await announced(), ['48 times']);

    runOn('MacIntel');
    await key('ArrowDown');
    assert.deepEqual(await announced(), ['00:30, 2 of 48']);
  });
});
