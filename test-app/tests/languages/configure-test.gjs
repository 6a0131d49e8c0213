import { array, hash } from '@ember/helper';
import { setOwner } from '@ember/owner';
import { renderComponent } from '@ember/renderer';
import { click, find, findAll, getApplication, render, settled } from '@ember/test-helpers';
import {
  configure,
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import { openDropdown, searchFor, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { eventually } from '../helpers/clock.js';
import {
  createState,
  deferred,
  key,
  pick,
  renderError,
  reset,
  tick,
  type,
  uncaughtDuring,
  update,
  warningsDuring,
} from '../helpers/index.js';
import { announced } from '../helpers/speech.js';
import { LANGUAGES } from './shipped.js';

const { ar, de, en, es, fr, ja } = LANGUAGES;
const NONE = [];

const note = () => find('.x-dropdown__note').textContent.trim();
const listName = () => find('[role=listbox]').getAttribute('aria-label');
const face = () => find('.x-dropdown-select__face').textContent.trim();
const messagesOf = (errors) => errors.map(({ message }) => message);

const Optional = <template>
  <XSelectField @label="A" @optional={{true}} @messages={{@messages}} />
</template>;
const optional = () => findAll('.x-select-field__optional').map((one) => one.textContent.trim());

module('languages: configure', function (hooks) {
  setupRenderingTest(hooks);

  test('one hash serves the controls whose keys clash', async function (assert) {
    configure(this.owner, { messages: de, locale: 'de' });
    await render(
      <template>
        <XFilterSelect @dropdown={{true}} @options="a" id="filter" />
        <XDropdownSelect @searchable={{true}} @options={{NONE}} id="picker" />
        <XTimeSelect @dropdown={{true}} @minuteStep={{60}} id="time" />
      </template>,
    );

    await searchFor('#filter', 'z');
    assert.deepEqual([listName(), note()], ['Optionen', 'Keine Treffer']);
    await key('Escape');
    await openDropdown('#picker');
    assert.strictEqual(note(), 'Keine Optionen');
    await searchFor('#picker', 'z');
    assert.strictEqual(note(), 'Keine Treffer');
    await key('Escape');
    await openDropdown('#time');
    assert.strictEqual(listName(), 'Uhrzeiten');
    assert.true((await announced()).includes('24 Uhrzeiten'));
  });

  test("@messages wins, by a control's old keys too, and may be a whole language", async function (assert) {
    configure(this.owner, { messages: de });
    const state = createState({ messages: { list: 'Slots', empty: 'Nothing' } });
    await render(
      <template>
        <XTimeSelect
          @dropdown={{true}}
          @min="09:01"
          @max="09:02"
          @messages={{state.messages}}
          id="time"
        />
        <XDropdownSelect @options={{NONE}} @messages={{state.messages}} id="button" />
      </template>,
    );
    async function words() {
      await openDropdown('#time');
      const ofTime = [listName(), note()];
      await key('Escape');
      await openDropdown('#button');
      const ofButton = [listName(), note()];
      await key('Escape');
      return [...ofTime, ...ofButton];
    }

    assert.deepEqual(await words(), ['Slots', 'Nothing', 'Slots', 'Nothing']);
    assert.deepEqual(await warningsDuring(() => update(state, { messages: fr })), []);
    assert.deepEqual(await words(), ['Horaires', 'Aucune option', 'Options', 'Aucune option']);
  });

  test('@locale wins', async function (assert) {
    configure(this.owner, { locale: 'de' });
    await render(
      <template>
        <XTimeSelect @dropdown={{true}} @value="13:30" />
        <XTimeSelect @dropdown={{true}} @value="13:30" @locale="en_US" />
      </template>,
    );
    assert.deepEqual(
      findAll('input').map(({ value }) => value),
      ['13:30', '1:30 PM'],
    );
  });

  test('a message that is left out is English', async function (assert) {
    configure(this.owner, { messages: { clear: 'Leeren', optional: undefined } });
    await render(Optional);
    assert.deepEqual(optional(), ['(optional)']);
  });

  test('a later call reaches what is shown, and replaces the earlier one', async function (assert) {
    await render(Optional);
    for (const [settings, expected] of [
      [{ messages: fr }, '(facultatif)'],
      [{ locale: 'fr' }, '(optional)'],
    ]) {
      configure(this.owner, settings);
      await settled();
      assert.deepEqual(optional(), [expected]);
    }
  });

  test('getters are tracked, in the settings and in the hash, and run only when needed', async function (assert) {
    const state = createState({ code: 'fr' });
    class Words {
      get optional() {
        return LANGUAGES[state.code].optional;
      }
      get retry() {
        throw new Error('No control needs this.');
      }
    }
    configure(this.owner, {
      messages: new Words(),
      get locale() {
        return state.code;
      },
    });
    await render(
      <template><Optional /><XTimeSelect @dropdown={{true}} @value="13:30" /></template>,
    );
    assert.deepEqual([optional(), find('input').value], [['(facultatif)'], '13:30']);

    await update(state, { code: 'en' });
    assert.deepEqual([optional(), find('input').value], [['(optional)'], '1:30 PM']);
  });

  test('a change of language keeps the popup, the query and the value', async function (assert) {
    const settings = createState({ messages: en, locale: 'en' });
    const state = createState({ value: ['Köln'] });
    configure(this.owner, {
      get messages() {
        return settings.messages;
      },
      get locale() {
        return settings.locale;
      },
    });
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @options="Köln München"
          @value={{state.value}}
          @onChange={{state.save}}
        />
      </template>,
    );
    await type('muenchen');
    assert.strictEqual(note(), 'No matches');

    await update(settings, { messages: de, locale: 'de' });
    assert.dom('.x-chip button').hasAria('label', 'Köln entfernen');
    assert.deepEqual(state.calls, []);
    await key('Enter');
    assert.deepEqual(state.value, ['Köln', 'München']);
  });

  test('a value whose item is loading follows the language', async function (assert) {
    const items = deferred();
    const load = () => items.promise;
    const rendered = render(
      <template><XDropdownSelect @value={{1}} @optionValue="id" @loadItems={{load}} /></template>,
    );
    await eventually(() => find('.x-dropdown-select__face')?.textContent.includes('Loading…'));

    configure(this.owner, { messages: de });
    await tick();
    assert.strictEqual(face(), 'Wird geladen…');
    items.resolve([{ id: 1, name: 'Ada' }]);
    await rendered;
  });

  test('a wrapping label goes on naming a time as the language changes', async function (assert) {
    await render(
      <template>
        <label>Start <XTimeSelect /></label>
      </template>,
    );
    configure(this.owner, { messages: de });
    await settled();
    assert.dom('[role=group]').hasAria('label', 'Start');
  });

  test('each owner has its own, whatever object it is', async function (assert) {
    await render(Optional);
    const results = [fr, ja].map((messages) => {
      const owner = {};
      configure(owner, { messages });
      return renderComponent(Optional, {
        owner,
        into: this.element.appendChild(document.createElement('div')),
      });
    });
    await settled();

    assert.deepEqual(optional(), ['(optional)', '(facultatif)', '（任意）']);
    for (const result of results) result.destroy();
  });
});

module('languages: lists and numbers', function (hooks) {
  setupRenderingTest(hooks);

  const MANY = Array.from({ length: 1200 }, (_, i) => `a${i}`);

  for (const [locale, expected] of [
    [undefined, 'a, b, c'],
    ['en-GB', 'a, b, c'],
    ['de', 'a, b und c'],
    ['fr', 'a, b et c'],
    ['ja', 'a、b、c'],
    ['ar', 'a وb وc'],
  ]) {
    test(`many values under ${locale}`, async function (assert) {
      configure(this.owner, { locale });
      const value = ['a', 'b', 'c'];
      await render(
        <template>
          <XDropdownSelect @multiple={{true}} @options={{value}} @value={{value}} />
          <XDropdownSelect @multiple={{true}} @value={{value}} as |xs|>
            {{#each value as |one|}}<xs.Option @value={{one}}><b>{{one}}</b></xs.Option>{{/each}}
          </XDropdownSelect>
          <XFilterSelect
            @dropdown={{true}}
            @multiple={{true}}
            @options={{value}}
            @value={{value}}
          />
        </template>,
      );
      assert.deepEqual(
        [
          ...findAll('.x-dropdown-select__face').map((one) => one.innerText.trim()),
          find('input').value,
        ],
        [expected, expected, expected],
      );
    });
  }

  test('a list that is cut short has no "and", and its count has the digits of the locale', async function (assert) {
    await render(
      <template><XDropdownSelect @multiple={{true}} @options={{MANY}} @value={{MANY}} /></template>,
    );
    configure(this.owner, { locale: 'de' });
    await settled();
    assert.true(face().endsWith('a38, a39'), face());

    configure(this.owner, { locale: 'ar-EG' });
    await settled();
    assert.dom('[data-count]').hasAttribute('data-count', '١٬٢٠٠');
  });

  test('an empty label keeps its place in a list', async function (assert) {
    configure(this.owner, { locale: 'de' });
    const options = ['', 'b', 'c'].map((label, value) => ({ label, value }));
    await render(
      <template>
        <XDropdownSelect @multiple={{true}} @options={{options}} @value={{array 0 1 2}} />
      </template>,
    );
    assert.strictEqual(face(), ', b und c');
  });

  for (const [messages, locale, expected] of [
    [de, 'de', '1.200 Treffer, davon 2 angezeigt'],
    [es, 'es-MX', '1,200 resultados, se muestran los 2 primeros'],
    [ar, 'ar-EG', '١٬٢٠٠ نتيجة، المعروض منها ٢'],
    [undefined, 'de', '1,200 matches, showing the first 2'],
  ]) {
    test(`a message's numbers follow its own language, and the region of ${locale}: ${expected}`, async function (assert) {
      configure(this.owner, { messages, locale });
      await render(
        <template><XFilterSelect @dropdown={{true}} @options={{MANY}} @limit={{2}} /></template>,
      );
      await type('a');
      assert.strictEqual(note(), expected);
    });
  }
});

module('languages: valueMissing', function (hooks) {
  setupRenderingTest(hooks);

  const Required = <template>
    <form>
      <XSelect @required={{true}} @options="a" @placeholder="?" />
      <XDropdownSelect @required={{true}} @options="a" @messages={{@messages}} />
      <XFilterSelect @required={{true}} @options="a" @messages={{@messages}} />
      <XFilterSelect @required={{true}} @options="a" @dropdown={{true}} @messages={{@messages}} />
      <XChipSelect @required={{true}} @options="a" @messages={{@messages}} />
      <XChipSelect @required={{true}} @options="a" @dropdown={{true}} @messages={{@messages}} />
      <XTimeSelect @required={{true}} @messages={{@messages}} />
      <XTimeSelect @required={{true}} @dropdown={{true}} @messages={{@messages}} />
    </form>
  </template>;

  /** What the browser would say of each control. */
  const reported = () =>
    findAll('form > *').map(
      (control) =>
        (control.matches(':invalid') ? control : control.querySelector(':invalid'))
          .validationMessage,
    );

  test("without it the words are the browser's, and with it the app's", async function (assert) {
    const state = createState();
    const browsers = Object.assign(document.createElement('select'), {
      required: true,
    }).validationMessage;
    await render(<template><Required @messages={{state.messages}} /></template>);
    assert.deepEqual(reported(), Array(8).fill(browsers));

    configure(this.owner, { messages: de });
    await settled();
    assert.deepEqual(reported(), Array(8).fill(de.valueMissing));
    assert.true(find('select').validity.valueMissing);

    await update(state, { messages: { valueMissing: 'Bitte' } });
    assert.deepEqual(reported(), [de.valueMissing, ...Array(7).fill('Bitte')]);
  });

  test('XDropdownSelect prints it', async function (assert) {
    configure(this.owner, { messages: de });
    await render(
      <template>
        <form><XDropdownSelect @required={{true}} @options="a" /></form>
      </template>,
    );
    find('form').reportValidity();
    await settled();
    assert.dom('.x-dropdown-select__error').hasText(de.valueMissing);
  });

  test('it never outlasts its cause in an XSelect', async function (assert) {
    configure(this.owner, { messages: de });
    const state = createState({ required: true });
    await render(
      <template>
        <form><XSelect @options="a b" @placeholder="?" required={{state.required}} /></form>
      </template>,
    );
    const select = find('select');

    await pick('a');
    assert.true(select.validity.valid, 'after a pick');
    await reset();
    assert.strictEqual(select.validationMessage, de.valueMissing, 'after a reset');

    select.value = 'b';
    assert.true(select.validity.valid, "at once after a script's write");
    await settled();
    await reset();
    await update(state, { required: false });
    assert.true(select.validity.valid, 'once it is not required');
  });
});

module('languages: bad settings', function (hooks) {
  setupRenderingTest(hooks);

  for (const [settings, expected] of [
    [
      { locale: 'de DE' },
      /locale must be a language tag such as "en-GB", but is the string "de DE"/,
    ],
    [{ locale: 49 }, /locale must be a language tag .* the number 49/],
    [
      { messages: { count: 'Treffer' } },
      /messages.count must be a function, but is the string "Treffer"/,
    ],
    [{ messages: { empty: () => 'Nichts' } }, /messages.empty must be a string, but is a function/],
    [{ messages: { timeList: 7 } }, /messages.timeList must be a string, but is the number 7/],
    [{ messages: 'de' }, /messages must be a hash.* the string "de"/],
    [{ messages: Promise.resolve(de) }, /messages is a promise/],
    [{ messages: { default: de } }, /messages is a module/],
    [{ language: 'de' }, /there is no setting "language"/],
    [de, /there is no setting "valueMissing"/],
    [undefined, /the second argument must be \{ messages, locale \}, but is undefined/],
  ]) {
    test(`configure throws ${expected}`, function (assert) {
      assert.throws(() => configure(this.owner, settings), expected);
    });
  }

  test('what is not an owner is named', async function (assert) {
    assert.throws(() => configure(undefined, {}), /must be the owner/);
    assert.throws(() => configure(getApplication(), {}), /in an instance initializer/);

    const route = {};
    setOwner(route, this.owner);
    const [warning] = await warningsDuring(() => configure(route, {}));
    assert.true(warning.endsWith('Pass getOwner(this).'));
  });

  test('a misspelt key gets one warning', async function (assert) {
    const warnings = await warningsDuring(async () => {
      configure(this.owner, { messages: { optinal: 'a' } });
      await render(<template><Optional /><Optional /></template>);
    });
    assert.deepEqual(warnings, [
      'configure: messages has no key "optinal". Did you mean "optional"?',
    ]);
  });

  test("a getter's malformed locale is named as it is read", async function (assert) {
    configure(this.owner, {
      get locale() {
        return 'de DE';
      },
    });
    const message = await renderError(() => render(Optional));
    assert.true(message.includes('configure: locale must be a language tag'), message);
  });

  test('a message of the wrong type is named once, and the next in line is shown', async function (assert) {
    const messages = {
      get optional() {
        return 7;
      },
    };
    configure(this.owner, {
      get messages() {
        return messages;
      },
    });
    const errors = await uncaughtDuring(() =>
      render(<template><Optional /><Optional @messages={{hash error="Fehler"}} /></template>),
    );

    assert.deepEqual(messagesOf(errors).sort(), [
      'XSelectField: @messages.error must be a function, but is the string "Fehler".',
      'configure: messages.optional must be a string, but is the number 7.',
    ]);
    assert.deepEqual(optional(), ['(optional)', '(optional)']);
  });

  test('if a getter or a message throws, the control goes on in English', async function (assert) {
    const fail = () => {
      throw new Error('Not loaded');
    };
    const errors = [];
    const onError = (error) => errors.push(error);
    configure(this.owner, {
      messages: { remove: fail },
      get locale() {
        return fail();
      },
    });
    await render(<template><XChipSelect @options="a b" @onError={{onError}} /></template>);
    await selectOption('.x-chip-select', 'a');

    assert.dom('.x-chip button').hasAria('label', 'Remove a');
    assert.deepEqual(messagesOf(errors), [
      'XChipSelect: locale failed: Not loaded',
      'XChipSelect: messages.remove failed: Not loaded',
    ]);
    await click('.x-chip button');
    assert.dom('.x-chip').doesNotExist();
  });
});
