// The advice in our warnings and in docs/from-power-select.md, followed to the letter.
import { array, fn, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { renderComponent } from '@ember/renderer';
import {
  blur,
  click,
  find,
  focus,
  render,
  settled,
  tap,
  triggerKeyEvent,
} from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
} from 'ember-native-select';
import {
  clearSelection,
  createOption,
  listedLabels,
  openDropdown,
  searchFor,
  selectedLabels,
  toggleOption,
} from 'ember-native-select/test-support';
import * as theirHelpers from 'ember-power-select/test-support';
import * as theirOtherHelpers from 'ember-power-select/test-support/helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import page from '../../../docs/from-power-select.md?raw';
import declarations from '../../node_modules/ember-power-select/declarations/components/power-select.d.ts?raw';
import { isOpen, setupStyledWindow } from '../dropdown/page.gjs';
import { createState, deferred, key, PEOPLE, tick, warningsDuring } from '../helpers/index.js';
import { announced } from '../helpers/speech.js';

const [, ownArguments] = /interface PowerSelectArgs<.*?\n(.*?)\n\}/s.exec(declarations);
const THEIR_ARGUMENTS = [
  ...[...ownArguments.matchAll(/^ {4}(\w+)\??:/gm)].map(([, name]) => name),
  // ember-power-select-with-create 3.1.0 has no types.
  ...'onCreate showCreateWhen showCreatePosition buildSuggestion suggestedOptionComponent'.split(
    ' ',
  ),
  ...'powerSelectComponent typeAheadMatcher class dir'.split(' '),
];
const SAME =
  'options multiple closeOnSelect placeholder tabindex searchPlaceholder disabled title required onChange search onBlur onCreate';

const rect = (selector) => find(selector).getBoundingClientRect();
const whole = (item) => item;
const PAIRS = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
];
const QUESTIONS = [{ label: 'Colour?', options: ['red', 'blue'] }];
const CURRENCIES = [
  { code: 'EUR', english: 'Euro' },
  { code: 'USD', english: 'Dollar' },
];
const matcher = (item, query) => item.indexOf(query);
const filter = (item, query) => matcher(item, query) >= 0;
const count = (total) => `${total} Treffer`;
const createFrom = (text) => `Neu: ${text}`;
const refuseShort = (text) => (text.length < 3 ? null : text);
const keepEnter = (event) => event.key === 'Enter' && event.preventDefault();
const pageOf = (query, _, items = []) =>
  items.length < 4 ? [1, 2].map((i) => `${query}${items.length + i}`) : [];

/** For each piece of advice, what it says to write, and a check of what it promises. */
const FOLLOWED = {
  '@selected, for a value that the options lack': [
    <template>
      <XDropdownSelect
        @multiple={{true}}
        @options="a b"
        @value={{array "z"}}
        @showUnlisted={{true}}
        @onChange={{@state.save}}
        id="it"
      />
    </template>,
    async (state) => {
      await toggleOption('#it', 'a');
      return [
        [selectedLabels('#it'), state.calls],
        [['z'], [['z', 'a']]],
      ];
    },
  ],
  'no @selected': [
    <template>
      <XDropdownSelect
        @options="a b"
        @value={{null}}
        @placeholder="Add"
        @onChange={{@state.save}}
        id="it"
      />
    </template>,
    async (state) => {
      await toggleOption('#it', 'a');
      await toggleOption('#it', 'a');
      return [
        [selectedLabels('#it'), state.calls],
        [['Add'], ['a', 'a']],
      ];
    },
  ],
  'items with value and label': [
    <template>
      <XDropdownSelect
        @options={{PAIRS}}
        @optionValue={{whole}}
        @value={{@state.value}}
        @showUnlisted={{true}}
        @onChange={{@state.save}}
        id="it"
      />
    </template>,
    async (state) => {
      await toggleOption('#it', 'Two');
      return [
        [selectedLabels('#it'), state.calls],
        [['Two'], [PAIRS[1]]],
      ];
    },
  ],
  'items with label and options': [
    <template>
      <XDropdownSelect
        @options={{QUESTIONS}}
        @groupBy={{false}}
        @onChange={{@state.save}}
        id="it"
      />
    </template>,
    async (state) => {
      await toggleOption('#it', 'Colour?');
      return [state.calls, QUESTIONS];
    },
  ],
  '@required, for the ARIA state alone': [
    <template>
      <form><XDropdownSelect @options="a" aria-required="true" id="it" /></form>
    </template>,
    () => [
      [find('#it').ariaRequired, find('form').checkValidity()],
      ['true', true],
    ],
  ],
  '@allowClear': [
    <template>
      <XDropdownSelect
        @options="a"
        @value="a"
        @allowEmpty={{true}}
        @onChange={{@state.save}}
        id="it"
      />
    </template>,
    async (state) => {
      await clearSelection('#it');
      return [state.calls, [null]];
    },
  ],
  '@searchField, as the text of the rows': [
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @options={{CURRENCIES}}
        @optionLabel="code"
        id="it"
      ><:option as |one|>{{one.code}}</:option></XDropdownSelect>
    </template>,
    async () => {
      await searchFor('#it', 'us');
      return [listedLabels('#it'), ['USD']];
    },
  ],
  '@searchField, as other text': [
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @options={{CURRENCIES}}
        @searchBy="code"
        @optionLabel="english"
        id="it"
      ><:option as |one|>{{one.english}}</:option></XDropdownSelect>
    </template>,
    async () => {
      await searchFor('#it', 'us');
      return [listedLabels('#it'), ['Dollar']];
    },
  ],
  '@matcher': [
    <template>
      <XDropdownSelect @searchable={{true}} @options="ash oak elm" @filter={{filter}} id="it" />
    </template>,
    async () => {
      await searchFor('#it', 'a');
      return [listedLabels('#it'), ['ash', 'oak']];
    },
  ],
  '@searchFieldPosition': [
    <template><XFilterSelect @dropdown={{true}} @options="ash oak" id="it" /></template>,
    async () => {
      await searchFor('#it', 'o');
      return [
        [find('#it').value, listedLabels('#it')],
        ['o', ['oak']],
      ];
    },
  ],
  '@searchEnabled, on inline chips': [
    <template><XChipSelect @filterable={{true}} @options="ash oak" id="it" /></template>,
    async () => {
      await searchFor('#it', 'o');
      return [listedLabels('#it'), ['oak']];
    },
  ],
  '@optionsComponent, for pages': [
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @search={{pageOf}}
        @searchMore={{pageOf}}
        @minLength={{0}}
        id="it"
      />
    </template>,
    async () => {
      await openDropdown('#it');
      return [listedLabels('#it'), ['1', '2', '3', '4']];
    },
  ],
  'the messages': [
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @search={{@state.search}}
        @debounce={{0}}
        @messages={{hash prompt="Tippen" loading="Lädt" empty="Nichts" count=count}}
        id="it"
      />
    </template>,
    async (state) => {
      const texts = [];
      const note = () => texts.push(find('.x-dropdown').textContent);
      const answer = deferred();
      state.search = (query) => (query === 'a' ? answer.promise : ['b1', 'b2']);
      await openDropdown('#it');
      note();
      const searched = searchFor('#it', 'a');
      await tick();
      note();
      answer.resolve([]);
      await searched;
      note();
      await searchFor('#it', 'b');
      return [
        [...texts, ...(await announced())],
        ['Tippen', 'Lädt', 'Nichts', 'b1, 2 Treffer'],
      ];
    },
  ],
  '@buildSuggestion, @showCreatePosition and @showCreateWhen': [
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @options="oak"
        @onCreate={{refuseShort}}
        @createPosition="last"
        @messages={{hash createFrom=createFrom}}
        @onChange={{@state.save}}
        id="it"
      />
    </template>,
    async (state) => {
      await createOption('#it', 'oa');
      const shown = [listedLabels('#it'), find('.x-dropdown__note').textContent];
      await createOption('#it', 'fir');
      return [
        [...shown, state.calls],
        [['oak', 'Neu: oa'], 'Could not add oa', ['fir']],
      ];
    },
  ],
  'the components of the popup': [
    <template>
      <XDropdownSelect @searchable={{true}} @options={{QUESTIONS}} id="it">
        <:header as |popup|>({{popup.query}})</:header>
        <:group as |label|>[{{label}}]</:group>
        <:empty as |query|>No {{query}}.</:empty>
        <:footer as |popup|>={{popup.count}}</:footer>
      </XDropdownSelect>
    </template>,
    async () => {
      const texts = [];
      for (const query of ['r', 'z']) {
        await searchFor('#it', query);
        texts.push(find('.x-dropdown').textContent);
      }
      return [
        [...texts, rect('.x-dropdown input').top < rect('.x-dropdown__header').top],
        ['(r)[Colour?]red=1', '(z)No z.=0', true],
      ];
    },
  ],
  '@selectedItemComponent and @placeholderComponent': [
    <template>
      <XDropdownSelect @options="a b" @value="a"><:selected
          as |value|
        >{{value}}!</:selected></XDropdownSelect>
      <XDropdownSelect @options="a b" @multiple={{true}} @value={{array "a" "b"}}><:selected
          as |value|
        >{{value.length}}!</:selected></XDropdownSelect>
      <XChipSelect @dropdown={{true}} @value={{array "b"}}><:chip
          as |value|
        >{{value}}!</:chip></XChipSelect>
      <XDropdownSelect @options="a b"><:trigger as |value|>{{if
            value
            value
            "None!"
          }}</:trigger></XDropdownSelect>
    </template>,
    () => [find('#page').innerText.match(/\w+!/g), ['a!', '2!', 'b!', 'None!']],
  ],
  '@labelText, @labelComponent, @labelClass and @labelClickAction': [
    <template>
      <XSelectField @classes={{hash label="ours"}}>
        <:label><b>Tree</b></:label>
        <:default as |f|><XDropdownSelect @field={{f}} @options="a" /></:default>
      </XSelectField>
    </template>,
    async () => {
      await click('label.ours');
      return [
        [find('button').labels[0].textContent, isOpen()],
        ['Tree', true],
      ];
    },
  ],
  'the attributes': [
    <template>
      <div dir="rtl">
        <XDropdownSelect
          @options="a"
          @classes={{hash root="wide" dropdown="dark"}}
          class="flat"
          id="it"
          aria-labelledby="a"
          aria-describedby="b"
          aria-invalid="true"
        />
      </div>
      <XSelect class="flat" />
    </template>,
    async () => {
      await openDropdown(
        '.wide > button.flat[aria-labelledby=a][aria-describedby=b][aria-invalid=true]',
      );
      return [
        [getComputedStyle(find('.x-dropdown.dark')).direction, !!find('select.flat')],
        ['rtl', true],
      ];
    },
  ],
  '@verticalPosition, @horizontalPosition and @matchTriggerWidth': [
    <template><XDropdownSelect @options="a" @side="top" @align="end" id="it" /></template>,
    async () => {
      find('#page').style = 'margin: 200px 0 0 350px; --x-dropdown-width: 300px';
      await openDropdown('#it');
      const [own, popup] = [rect('#it'), rect('.x-dropdown')];
      return [
        [popup.bottom <= own.top, Math.abs(popup.right - own.right) < 1, popup.width],
        [true, true, 300],
      ];
    },
  ],
  '@initiallyOpened, @onOpen and @onClose': [
    <template>
      <XDropdownSelect @options="a" @defaultOpen={{true}} @onToggle={{@state.refuse}} id="it" />
    </template>,
    async (state) => {
      const hasFocus = document.activeElement.id === 'it';
      await click('#it');
      return [
        [hasFocus, state.calls],
        [true, [true, false]],
      ];
    },
  ],
  '@onKeydown': [
    <template>
      {{! template-lint-disable no-invalid-interactive }}
      <div {{on "keydown" keepEnter capture=true}}><XDropdownSelect
          @searchable={{true}}
          @options="a"
          @onChange={{@state.save}}
          id="it"
        /></div>
    </template>,
    async (state) => {
      await searchFor('#it', 'a');
      await key('Enter');
      return [
        [state.calls, isOpen()],
        [[], true],
      ];
    },
  ],
  '@onFocus and @onBlur': [
    <template>
      <XDropdownSelect
        @searchable={{true}}
        @options="a"
        @value="a"
        @onBlur={{@state.refuse}}
        {{on "focus" (fn @state.refuse "focus")}}
        id="it"
      />
    </template>,
    async (state) => {
      await focus('#it');
      await key('Enter');
      await key('Escape');
      await blur('#it');
      return [state.calls, ['focus', 'focus', 'a']];
    },
  ],
  '@registerAPI': [
    <template>
      <XDropdownSelect @multiple={{true}} @options={{PEOPLE}} @onChange={{@state.save}} id="it">
        <:footer as |popup|>
          <button type="button" id="all" {{on "click" (fn popup.select popup.values)}}>All</button>
          <button type="button" id="close" {{on "click" popup.close}}>Close</button>
        </:footer>
      </XDropdownSelect>
    </template>,
    async (state) => {
      find('#it').click();
      await settled();
      await click('#all');
      await click('#close');
      return [
        [state.calls, isOpen()],
        [[PEOPLE], false],
      ];
    },
  ],
  'the helpers of @ember/test-helpers': [
    <template><XDropdownSelect @options="a b" @onChange={{@state.save}} id="it" /></template>,
    async (state) => {
      await tap('#it');
      await triggerKeyEvent('#it', 'keydown', 'ArrowDown');
      await triggerKeyEvent('#it', 'keydown', 'Enter');
      await toggleOption('#it', /a/);
      return [state.calls, ['b', 'a']];
    },
  ],
};

module('moving over: the advice', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  async function warningsFor(owner, Control, args) {
    const into = document.querySelector('#ember-testing');
    return warningsDuring(async () => {
      const result = renderComponent(Control, { owner, into, args });
      await settled();
      result.destroy();
      await settled();
    });
  }

  test('the page names each of their arguments and test helpers', function (assert) {
    const names = [
      ...THEIR_ARGUMENTS.map((name) => `@${name}`),
      ...Object.keys({ ...theirHelpers, ...theirOtherHelpers }),
    ];
    const firstCells = page.match(/^\| .*? \|/gm).join();
    assert.true(names.length > 80, String(names.length));
    assert.deepEqual(
      names.filter((name) => !new RegExp(`\`${name}\\b`).test(firstCells)),
      [],
    );
  });

  test('each argument that we lack has advice of its own, and a deletion says what it costs', async function (assert) {
    const lacked = THEIR_ARGUMENTS.filter((name) => !SAME.split(' ').includes(name));
    const args = Object.fromEntries(lacked.map((name) => [name, 'x']));
    const warnings = await warningsFor(this.owner, XDropdownSelect, args);

    assert.deepEqual(
      warnings.map((warning) => /there is no @(\w+)/.exec(warning)[1]),
      lacked,
    );
    assert.deepEqual(
      warnings.filter((warning) => /Nothing reads it|Did you mean|cannot do that/.test(warning)),
      [],
    );
    assert.deepEqual(
      warnings.filter((warning) => /Delete it/.test(warning) && !/lose/.test(warning)),
      [],
    );
  });

  test('a native select is sent to XDropdownSelect for what only that has', async function (assert) {
    const args = {
      triggerComponent: 'x',
      searchPlaceholder: 'x',
      searchEnabled: true,
      noMatchesMessage: 'x',
    };
    const warnings = await warningsFor(this.owner, XSelect, args);
    assert.deepEqual(
      warnings.map((warning) => /(on|to) XDropdownSelect\.$/.test(warning)),
      [true, true, true, true],
    );
  });

  test('a value that was not renamed with its argument', async function (assert) {
    const args = {
      side: 'above',
      align: 'center',
      createPosition: 'bottom',
      searchable: true,
      onCreate: whole,
    };
    assert.deepEqual(await warningsFor(this.owner, XDropdownSelect, args), [
      'XDropdownSelect: @side does not take the string "above". Write "top".',
      'XDropdownSelect: @align does not take the string "center". Write "start" or "end".',
      'XDropdownSelect: @createPosition does not take the string "bottom". Write "last".',
    ]);
  });

  for (const [name, [Template, check]] of Object.entries(FOLLOWED)) {
    test(name, async function (assert) {
      const state = createState({ value: null });
      const warnings = await warningsDuring(async () => {
        await render(
          <template>
            <div id="page"><Template @state={{state}} /></div>
          </template>,
        );
        assert.deepEqual(...(await check(state)));
      });
      assert.deepEqual(warnings, []);
    });
  }
});
