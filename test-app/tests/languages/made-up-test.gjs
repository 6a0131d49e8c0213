// Every control goes through its states in a language with no Latin letters, and with such data. So
// any Latin letter that a user could see or hear is English that escaped the messages.
import { array } from '@ember/helper';
import { blur, click, find, focus, getRootElement, render, settled } from '@ember/test-helpers';
import {
  configure,
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import en from 'ember-native-select/locales/en';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  createState,
  deferred,
  key,
  pick,
  startKey,
  startPaste,
  startTyping,
  tick,
  type,
  update,
} from '../helpers/index.js';
import { pause } from '../helpers/speech.js';

const KEYS = Object.keys(en);
const wordFor = (name) => `⟦${KEYS.indexOf(name)}⟧`;
const MADE_UP = Object.fromEntries(
  KEYS.map((name) => [
    name,
    typeof en[name] === 'string'
      ? wordFor(name)
      : (...parts) =>
          [wordFor(name), ...parts.flat().filter((part) => typeof part === 'string')].join(' '),
  ]),
);

const FRUITS = ['μήλο', 'μηλιά', 'σύκο', 'ρόδι', 'δέκα', 'πέντε', 'έξι', 'επτά', 'οκτώ'];

/** The attributes that hold a program's words. Every other may reach a user. */
const FOR_PROGRAMS =
  /^(class|id|for|name|type|role|style|dir|lang|slot|popover|autocomplete|autocorrect|autocapitalize|spellcheck|enterkeyhint|inputmode|data-(?!count|label).*|aria-(activedescendant|atomic|autocomplete|busy|checked|controls|describedby|disabled|expanded|haspopup|hidden|invalid|keyshortcuts|labelledby|live|multiselectable|readonly|required|selected))$/;

function wordsIn(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...[...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data),
    ...[...element.attributes]
      .filter(({ name }) => !FOR_PROGRAMS.test(name))
      .map(({ value }) => value),
    element.matches('input:not([type=checkbox])') ? element.value : '',
    element.validationMessage ?? '',
  ]);
}

const Searching = <template>
  <@control
    @dropdown={{@dropdown}}
    @searchable={{@searchable}}
    @filterable={{@filterable}}
    @multiple={{@multiple}}
    @allowEmpty={{@allowEmpty}}
    @max={{@state.max}}
    @options={{@state.options}}
    @search={{@state.search}}
    @limit={{@state.limit}}
    @onCreate={{@state.onCreate}}
    @value={{@state.value}}
    @onChange={{@state.save}}
    @onError={{ignore}}
    @required={{true}}
    aria-label="φρούτο"
  />
</template>;

function ignore() {}

const MODES = {
  filter: { Control: XFilterSelect },
  'filter, multiple': { Control: XFilterSelect, multiple: true },
  'filter dropdown': { Control: XFilterSelect, dropdown: true, allowEmpty: true },
  'filter dropdown, multiple': {
    Control: XFilterSelect,
    dropdown: true,
    allowEmpty: true,
    multiple: true,
  },
  chips: { Control: XChipSelect },
  'chips, filterable': { Control: XChipSelect, filterable: true },
  'chips dropdown': { Control: XChipSelect, dropdown: true },
  button: { Control: XDropdownSelect, allowEmpty: true },
  'button, multiple': { Control: XDropdownSelect, allowEmpty: true, multiple: true },
  picker: { Control: XDropdownSelect, allowEmpty: true, searchable: true },
  'picker, multiple': {
    Control: XDropdownSelect,
    allowEmpty: true,
    searchable: true,
    multiple: true,
  },
};

const MAIN = '[aria-label=φρούτο]';
const INPUT = 'input:not([data-x-value])';

async function typeIfPossible(text) {
  if (find(INPUT)) await type(text, INPUT);
  else if (find('[data-searchable]')) await type(text);
}

/** Each step is followed by a look at the page. */
function* searchingTour(state, { Control, multiple }) {
  const isMany = multiple || Control === XChipSelect;
  const visit = async () => {
    await blur(document.activeElement.closest('input, button, select') ?? MAIN);
    await focus(MAIN);
  };
  const keys = async (...names) => {
    for (const name of names) await key(name);
  };

  yield focus(MAIN);
  yield (find('form').reportValidity(), settled());
  yield visit();
  yield keys('ArrowDown');
  yield keys('ArrowDown');
  const list = find('select:not([data-x-value])');
  if (list) {
    list.focus();
    startKey('ArrowDown');
    yield pick('ρόδι', list);
  }
  yield keys('Enter');
  yield keys('Escape');
  yield typeIfPossible('μηλ');
  yield update(state, { limit: state.canSearch ? 1 : undefined });
  yield update(state, { limit: undefined });
  yield typeIfPossible('ψψψ');
  yield typeIfPossible('ψ'.repeat(1001));
  yield typeIfPossible('σύκο');
  yield keys('Enter');
  yield typeIfPossible('σύκο');
  yield keys('Enter');
  yield keys('Escape');

  yield update(state, { value: isMany ? FRUITS : FRUITS[0] });
  yield visit();
  if (Control === XChipSelect) yield update(state, { max: 2 });
  const remove = find('.x-chip button, [class*=__clear]');
  if (remove) yield click(remove);
  yield update(state, { value: null, max: undefined, options: [] });
  yield visit();
  yield keys('ArrowDown');
  yield keys('Escape');

  const options = deferred();
  state.options = options.promise;
  yield tick()
    .then(() => startKey('ArrowDown'))
    .then(tick);
  options.resolve(FRUITS);
  yield settled().then(() => keys('Escape'));
  if (Control === XDropdownSelect && !state.canSearch) return;

  const creation = deferred();
  yield update(state, { onCreate: () => creation.promise });
  yield typeIfPossible('νέο');
  startKey('Enter');
  yield tick();
  creation.resolve(null);
  yield settled();
  yield keys('Escape');
  yield keys('Escape');
  if (Control === XChipSelect) {
    find(INPUT).focus();
    startPaste(Array.from({ length: 10_001 }, (_, i) => i).join('\n'), INPUT);
    yield settled();
  }

  yield update(state, {
    onCreate: undefined,
    options: [],
    search: () => Promise.reject(new Error('Down')),
  });
  yield visit();
  yield keys('ArrowDown');
  startTyping('μηλ', find(INPUT) ? INPUT : 'input');
  yield tick();
  yield settled();
}

function* timeTour(state) {
  const enter = (text) => type(text, INPUT).then(() => key('Enter'));

  yield focus(INPUT);
  yield key('ArrowDown');
  yield key('ArrowDown');
  yield key('Escape');
  for (const text of ['ψ', '25', '9:75', '3:00', '9:07', '9:30']) yield enter(text);
  yield enter('');
  yield type('10', INPUT);
  yield key('Escape');
  yield update(state, { value: null, min: '09:01', max: '09:02' });
  yield key('ArrowDown');
}

module('languages: a made-up one', function (hooks) {
  setupRenderingTest(hooks);

  let met;
  hooks.beforeEach(function () {
    met = new Set();
    configure(this.owner, { messages: MADE_UP, locale: 'el-u-hc-h23' });
  });
  hooks.afterEach(() => delete navigator.platform);

  /** Collects what the page holds after each step, and again once the announcer has spoken. */
  async function follow(steps) {
    const look = () => wordsIn(getRootElement()).forEach((words) => met.add(words));
    for (const step of steps) {
      await step;
      look();
      await pause();
      look();
    }
  }

  async function tourAll() {
    for (const mode of Object.values(MODES)) {
      const canSearch =
        mode.Control === XFilterSelect || mode.filterable || mode.searchable || mode.dropdown;
      const state = createState({ options: FRUITS, value: null, canSearch });
      await render(
        <template>
          <form novalidate>
            <Searching
              @control={{mode.Control}}
              @dropdown={{mode.dropdown}}
              @searchable={{mode.searchable}}
              @filterable={{mode.filterable}}
              @multiple={{mode.multiple}}
              @allowEmpty={{mode.allowEmpty}}
              @state={{state}}
            />
          </form>
        </template>,
      );
      await follow(searchingTour(state, mode));
    }

    for (const dropdown of [false, true]) {
      const state = createState({ value: null, min: '09:00', max: '17:00' });
      await render(
        <template>
          <form novalidate>
            <XTimeSelect
              @dropdown={{dropdown}}
              @editable={{unless dropdown true}}
              @min={{state.min}}
              @max={{state.max}}
              @enforceSteps={{true}}
              @required={{true}}
              @value={{state.value}}
              @onChange={{state.save}}
              @onError={{ignore}}
            />
          </form>
        </template>,
      );
      await follow(timeTour(state));
    }

    const state = createState();
    await render(
      <template>
        <form novalidate>
          <XSelectField @label="ένα" @required={{true}} @errors={{state.errors}} as |f|>
            <f.Select @options={{FRUITS}} @placeholder="—" />
          </XSelectField>
          <XSelectField @label="δύο" @optional={{true}} @onClear={{ignore}} as |f|>
            <XSelect
              @field={{f}}
              @options={{FRUITS}}
              @multiple={{true}}
              @defaultValue={{array "σύκο"}}
            />
          </XSelectField>
        </form>
      </template>,
    );
    await follow([settled(), update(state, { errors: 'λάθος' })]);
  }

  test('no control shows, says or holds any English, and every message is met', async function (assert) {
    assert.timeout(240_000);
    // Some announcements are only for VoiceOver, and some only for other screen readers.
    for (const value of ['MacIntel', 'Win32']) {
      Object.defineProperty(navigator, 'platform', { value, configurable: true });
      await tourAll();
    }

    const all = [...met];
    assert.deepEqual(
      all.filter((words) => /[a-z]/i.test(words)),
      [],
    );
    assert.deepEqual(
      KEYS.filter((name) => !all.some((words) => words.includes(wordFor(name)))),
      [],
    );
  });
});
