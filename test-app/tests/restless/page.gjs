// The app around the control, which changes under the user. It knows only the public API.
import { on } from '@ember/modifier';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';

import { createState, deferred } from '../helpers/index.js';

const NAMES = ['Ada Moss', 'Ada Moss', 'Cy Okafor', 'Kai', 'Kaia Lind', 'Birch', 'Larch'];

/** Two groups, with items before and after them. */
const teamAt = (i) => (i < 2 || i >= 30 ? undefined : i < 7 ? 'Staff' : 'Dock');
/** Among them the first and the last row of a group, two neighbours, and the last of all. */
const DISABLED = [2, 5, 11, 12, 29, 46];

export const PEOPLE = [...NAMES, ...Array.from({ length: 40 }, (_, i) => `Crate ${i}`)].map(
  (name, i) => ({
    id: `p${i}`,
    name,
    code: `z${i}`,
    team: teamAt(i),
    disabled: DISABLED.includes(i),
  }),
);

export const personOf = (id) => PEOPLE.find((person) => person.id === id);

export const TIMES = ['09:00', '09:30', '14:00', '23:30'];

function runsOf(people) {
  const runs = [];
  for (const person of people) {
    if (runs.length === 0 || runs.at(-1).team !== person.team) {
      runs.push({ team: person.team, people: [] });
    }
    runs.at(-1).people.push(person);
  }
  return runs;
}

const Options = <template>
  {{#each @people key="id" as |person|}}
    <@xs.Option @value={{person}} @disabled={{person.disabled}}>{{yield person}}</@xs.Option>
  {{/each}}
</template>;

const Block = <template>
  <XDropdownSelect
    @searchable={{@searchable}}
    @by={{@by}}
    @value={{@value}}
    @defaultValue={{@defaultValue}}
    @onChange={{@onChange}}
    @allowEmpty={{true}}
    @readonly={{@readonly}}
    @disabled={{@disabled}}
    @name={{@name}}
    ...attributes
    as |xs|
  >
    {{#each (runsOf @options) key="@index" as |run|}}
      {{#if run.team}}
        <xs.Group @label={{run.team}}>
          <Options @xs={{xs}} @people={{run.people}} as |person|>{{yield
              person
              to="option"
            }}</Options>
        </xs.Group>
      {{else}}
        <Options @xs={{xs}} @people={{run.people}} as |person|>{{yield
            person
            to="option"
          }}</Options>
      {{/if}}
    {{/each}}
  </XDropdownSelect>
</template>;

const PICKER = { Control: XDropdownSelect, isButton: true, isPicker: true };

export const MODES = {
  XDropdownSelect: { Control: XDropdownSelect, isButton: true },
  'a multiple XDropdownSelect': { Control: XDropdownSelect, isButton: true, isMany: true },
  'XDropdownSelect in block form': { Control: Block, isButton: true, isBlock: true },
  'the picker': PICKER,
  'the picker in block form': { ...PICKER, Control: Block, isBlock: true },
  'the picker with a server': { ...PICKER, hasServer: true },
  'the multiple picker that creates': { ...PICKER, isMany: true, hasServer: true, creates: true },
  'the filter': { Control: XFilterSelect },
  'the multiple filter': { Control: XFilterSelect, isMany: true },
  'the filter with a server': { Control: XFilterSelect, hasServer: true },
  'the filter that creates': { Control: XFilterSelect, hasServer: true, creates: true },
  'the chips': { Control: XChipSelect, isMany: true, isChips: true },
  'the chips with a server': { Control: XChipSelect, isMany: true, isChips: true, hasServer: true },
  'the chips that create': {
    Control: XChipSelect,
    isMany: true,
    isChips: true,
    hasServer: true,
    creates: true,
  },
  'the time': { Control: XTimeSelect, isTime: true },
};

const copies = (people) => people.map((person) => ({ ...person }));

export class App {
  /** The promises that the control holds, each with what it would resolve to. */
  debts = [];
  /** Those that the server will never answer, for as long as the control may be waiting for them. */
  hung = [];

  constructor(mode, onChange) {
    this.mode = mode;
    this.defaultValue = this.valueOf([mode.isTime ? TIMES[2] : PEOPLE[6]]);
    this.state = createState({
      value: this.valueOf([mode.isTime ? TIMES[0] : PEOPLE[3]]),
      options: mode.hasServer ? undefined : PEOPLE,
      search: mode.hasServer && ((query, signal) => this.#owe(this.#search(query), true, signal)),
      onCreate: mode.creates && ((name) => this.#owe({ id: `new ${name}`, name }, true)),
      onError() {},
      onChange: (value, event) => {
        const before = this.ids;
        this.state.value = value;
        onChange(before, this.ids, event);
      },
    });
  }

  get chosen() {
    return [this.state.value ?? []].flat();
  }

  get ids() {
    return this.chosen.map((one) => one.id ?? one);
  }

  get defaultIds() {
    return [this.defaultValue].flat().map((one) => one.id ?? one);
  }

  /** As a native select does, XDropdownSelect leaves a disabled choice out, unless it has a server. */
  get submittedIds() {
    const { isButton, hasServer } = this.mode;
    if (this.state.disabled) return [];
    return this.ids.filter((id) => !(isButton && !hasServer && personOf(id).disabled));
  }

  get label() {
    return this.mode.isChips ? '' : this.chosen.map((one) => one.name ?? one).join(', ');
  }

  get isLocked() {
    return !!(this.state.readonly || this.state.disabled);
  }

  get isLoading() {
    return this.debts.some(({ mayFail }) => !mayFail);
  }

  get isIdle() {
    return this.debts.length === 0 && this.hung.every(({ signal }) => signal?.aborted);
  }

  valueOf(members) {
    return this.mode.isMany ? members : (members[0] ?? null);
  }

  poll(shift) {
    this.state.options = copies([...PEOPLE.slice(-shift), ...PEOPLE.slice(0, -shift)]);
    this.debts = [];
  }

  reload() {
    this.debts = [];
    this.state.options = this.#owe(copies(PEOPLE), false);
  }

  answer(index, fails) {
    const [debt] = this.debts.splice(index, 1);
    if (fails && debt.mayFail) debt.reject(new Error('offline'));
    else debt.resolve(debt.result);
  }

  hang(index) {
    if (!this.debts[index]?.mayFail) return false;
    this.hung.push(...this.debts.splice(index, 1));
  }

  /** The user has dropped every entry. A search has a signal that tells of that, and `@onCreate` has none. */
  forgetHungCreations() {
    this.hung = this.hung.filter(({ signal }) => signal);
  }

  #search(query) {
    const holdsQuery = ({ name, code }) =>
      `${name} ${code}`.toLowerCase().includes(query.toLowerCase());
    return copies(PEOPLE.filter(holdsQuery));
  }

  #owe(result, mayFail, signal) {
    this.debts.push({ result, mayFail, signal, ...deferred() });
    return this.debts.at(-1).promise;
  }
}

const cancel = (event) => event.preventDefault();

const Plain = <template>
  <div>{{yield}}</div>
</template>;

export const Page = <template>
  {{! template-lint-disable no-inline-styles }}
  <form>
    {{#if @around}}
      {{! In a footer, only a field takes the focus from a control. }}
      {{! template-lint-disable require-input-label }}<input
        id="outside"
        aria-label="Elsewhere"
        readonly
      />
    {{else}}<p id="outside" style="margin: 0 0 20px; width: 400px">Elsewhere</p>{{/if}}
    {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
    <p id="canvas" style="width: 400px" {{on "mousedown" cancel}}>This takes no focus</p>
    <div style="width: 400px">{{#let (if @around @around Plain) as |Around|}}<Around>
          <@app.mode.Control
            @dropdown={{true}}
            @options={{@app.state.options}}
            @search={{@app.state.search}}
            @searchable={{@app.mode.isPicker}}
            @searchBy="code"
            @debounce={{0}}
            @onCreate={{@app.state.onCreate}}
            @by={{unless @app.mode.isTime "id"}}
            @groupBy={{unless @app.mode.isTime "team"}}
            @value={{@app.state.value}}
            @defaultValue={{@app.defaultValue}}
            @onChange={{@app.state.onChange}}
            @onError={{@app.state.onError}}
            @multiple={{@app.mode.isMany}}
            @allowEmpty={{true}}
            @readonly={{@app.state.readonly}}
            @disabled={{@app.state.disabled}}
            @minuteStep={{30}}
            @locale="en-GB"
            @name="field"
            aria-label="Control"
          >
            <:option as |person|>{{person.name}} <small>{{person.id}}</small></:option>
          </@app.mode.Control></Around>{{/let}}
    </div>
    <button type="button" id="next" style="margin-left: 450px">Next</button>
    <button type="reset">Start again</button>
  </form>
</template>;
