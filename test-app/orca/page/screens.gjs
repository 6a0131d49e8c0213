import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';

const FRUITS = ['Apple', 'Apricot', 'Banana', 'Blueberry', 'Cherry', 'Grape'];
const LISTS = {
  none: [],
  fruits: FRUITS,
  groups: [
    { groupName: 'Orchard', options: ['Apple', 'Cherry'] },
    { groupName: 'Vine', options: ['Grape', 'Kiwi'] },
  ],
  nested: [{ groupName: 'Sea', options: ['Ferry', { groupName: 'Sail', options: ['Yawl'] }] }],
  long: Array.from({ length: 1000 }, (_, i) => `Crate ${i + 1}`),
};
const CONTROLS = { XChipSelect, XDropdownSelect, XFilterSelect, XSelect, XTimeSelect };

const optionsOf = ({ list = 'fruits' }) => LISTS[list];
const controlOf = ({ control }) => CONTROLS[control];
const ignore = () => {};
const stay = (event) => event.preventDefault();
const note = (state, words) => (state.note = words);

const Form = <template>
  <form {{on "submit" stay}}>
    <XSelectField
      @label={{if @state.label @state.label "Fruit"}}
      @description={{@state.help}}
      @errors={{@state.errors}}
      @required={{@state.required}}
      as |f|
    >{{yield f}}</XSelectField>
    {{#if @state.canSubmit}}<button type="submit">Send</button>{{/if}}
  </form>
  {{#if @state.canNote}}<div aria-live="polite">{{@state.note}}</div>{{/if}}
</template>;

/** The control that the state names, with the state's arguments. */
const Bound = <template>
  <Form @state={{@state}} as |f|>
    {{yield
      (component
        (controlOf @state)
        field=f
        name="field"
        options=(optionsOf @state)
        defaultValue=@state.value
        dropdown=@state.dropdown
        searchable=@state.searchable
        filterable=@state.filterable
        multiple=@state.multiple
        allowEmpty=@state.allowEmpty
        placeholder=@state.placeholder
        editable=@state.editable
        max=@state.max
        showUnlisted=@state.showUnlisted
        search=(if @state.searches @state.ask)
        onCreate=(if @state.creates @state.ask)
        onError=ignore
        locale="en-GB"
      )
    }}
  </Form>
</template>;

export const control = <template>
  <Bound @state={{@state}} as |Control|><Control /></Bound>
</template>;

export const ownEmpty = <template>
  <Bound @state={{@state}} as |Control|>
    <Control><:empty as |query|>We grow no <b>{{query}}</b></:empty></Control>
  </Bound>
</template>;

export const rowActions = <template>
  <Bound @state={{@state}} as |Control|>
    <Control>
      <:rowActions as |fruit|>
        <button type="button" {{on "click" (fn note @state "Edited")}}>Edit {{fruit}}</button>
      </:rowActions>
    </Control>
  </Bound>
</template>;

export const parts = <template>
  <Bound @state={{@state}} as |Control|>
    <Control @closeOnSelect={{@state.closeOnSelect}}>
      <:header>Fresh today</:header>
      <:group as |label|><b>{{label}}</b></:group>
      <:footer as |popup|><button type="button" {{on "click" popup.close}}>Done</button></:footer>
    </Control>
  </Bound>
</template>;

export const trigger = <template>
  <Bound @state={{@state}} as |Control|>
    <Control><:trigger as |fruits|>Basket of {{fruits.length}}</:trigger></Control>
  </Bound>
</template>;

export const inPlace = <template>
  {{#if @state.isEditing}}
    <Bound @state={{@state}} as |Control|><Control @defaultOpen={{true}} /></Bound>
  {{/if}}
</template>;

export const block = <template>
  <Form @state={{@state}} as |f|>
    <XDropdownSelect
      @searchable={{@state.searchable}}
      @field={{f}}
      @name="field"
      @defaultValue="now"
      as |xs|
    >
      <xs.Option @value="now"><span aria-hidden="true">!</span>
        Now</xs.Option>
      <xs.Group @label="Later">
        <xs.Option @value="week">This week</xs.Option>
        <xs.Option @value="month">This month</xs.Option>
      </xs.Group>
    </XDropdownSelect>
  </Form>
</template>;

export const tags = <template>
  <Form @state={{@state}} as |f|>
    <XChipSelect
      @field={{f}}
      @name="field"
      @defaultValue={{@state.value}}
      @dropdown={{@state.dropdown}}
      @onCreate={{@state.ask}}
    />
  </Form>
</template>;

/** Nothing of the addon's: if Orca fails here, the rig is at fault. */
export const plain = <template>
  <label>Plain <select><option>One</option><option>Two</option></select></label>
  <input
    aria-label="Combo"
    role="combobox"
    aria-expanded="true"
    aria-controls="plain-list"
    {{on "keydown" activateOnDown}}
  />
  <div id="plain-list" role="listbox" aria-label="Rows">
    <div id="plain-row" role="option" aria-selected="false">Three</div>
  </div>
</template>;

function activateOnDown({ key, target }) {
  if (key === 'ArrowDown') target.setAttribute('aria-activedescendant', 'plain-row');
}

const saveOf = (state) => (value) => {
  state.onChange(value);
  return state.savesSlowly && state.ask(value);
};

export const controlled = <template>
  <Form @state={{@state}} as |f|>
    <f.Select
      @name="field"
      @options={{@state.options}}
      @value={{@state.value}}
      @placeholder={{@state.placeholder}}
      @allowEmpty={{@state.allowEmpty}}
      @rich={{@state.rich}}
      @onChange={{saveOf @state}}
      @onBlur={{fn note @state "blurred"}}
      @onError={{ignore}}
    />
  </Form>
</template>;
