import { XDropdownSelect, XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

// Each component takes its arguments from `@state`, so that one test serves both forms.

export const label = (value) => value?.name ?? String(value);
const isDisabled = (state, value) => state.disabledValues?.includes(value);
const disabledIn = (state) => (value) => isDisabled(state, value);
const handler = (state) => state.onChange ?? state.save;

/** Two groups and an item outside them, in the same order. */
const inGroups = (options) => [
  { label: 'First', options: options.slice(0, 2) },
  ...options.slice(2, 3),
  { label: 'Rest', options: options.slice(3) },
];

const BlockOptions = <template>
  {{#each @state.options as |value|}}
    <@xs.Option @value={{value}} @disabled={{isDisabled @state value}}>{{label value}}</@xs.Option>
  {{/each}}
</template>;

/** Passing `@value` or `@defaultValue` at all has a meaning, so each combination is curried here. */
const Select = <template>
  {{#let
    (component
      @control
      name="field"
      onChange=(handler @state)
      onError=@state.onError
      by=@state.by
      multiple=@state.multiple
      keepUnlisted=@state.keepUnlisted
      placeholder=@state.placeholder
      allowEmpty=@state.allowEmpty
      required=@state.required
      readonly=@state.readonly
      customValidity=@state.customValidity
      size=@state.size
      lazy=@state.lazy
      form=@state.form
    )
    as |Base|
  }}
    {{#let (if @state.uncontrolled Base (component Base value=@state.value)) as |Valued|}}
      {{yield (if @state.hasDefault (component Valued defaultValue=@state.defaultValue) Valued)}}
    {{/let}}
  {{/let}}
</template>;

const blockOf = (control) => <template>
  <Select @control={{control}} @state={{@state}} as |Curried|>
    <Curried aria-label="Field" ...attributes as |xs|>
      {{#if @state.isGrouped}}
        <xs.Group @label="All"><BlockOptions @state={{@state}} @xs={{xs}} /></xs.Group>
      {{else}}
        <BlockOptions @state={{@state}} @xs={{xs}} />
      {{/if}}
    </Curried>
  </Select>
</template>;

const blocklessOf = (control) => <template>
  <Select @control={{control}} @state={{@state}} as |Curried|>
    <Curried
      @options={{if @state.isGrouped (inGroups @state.options) @state.options}}
      @optionLabel={{label}}
      @optionDisabled={{disabledIn @state}}
      aria-label="Field"
      ...attributes
    />
  </Select>
</template>;

/** The element that takes the attributes. */
export const MAIN = '[role=combobox], select';

export const Block = blockOf(XSelect);
export const Blockless = blocklessOf(XSelect);

const FORMS = { block: Block, blockless: Blockless };
const STAND_INS = {
  'block, as XDropdownSelect': blockOf(XDropdownSelect),
  'blockless, as XDropdownSelect': blocklessOf(XDropdownSelect),
};

function inEach(forms, isNative, name, define) {
  for (const [form, Component] of Object.entries(forms)) {
    module(`${name} (${form})`, function (hooks) {
      setupRenderingTest(hooks);
      define(Component, { hooks, isNative });
    });
  }
}

/** For scenarios that only a native `<select>` has. */
export const inBothNativeForms = (name, define) => inEach(FORMS, true, name, define);

/** XDropdownSelect runs these too. Where the two differ, a test asks `isNative`. */
export function inBothForms(name, define) {
  inBothNativeForms(name, define);
  inEach(STAND_INS, false, name, define);
}
