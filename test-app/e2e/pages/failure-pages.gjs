// Each control with every function that an app can give it, and a heading that shows whether the page still renders.
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
} from 'ember-native-select';

const CONTROLS = { XSelect, XDropdownSelect, XFilterSelect, XChipSelect };
const controlOf = (name) => CONTROLS[name];

export const withFunctions = <template>
  <h1>{{@state.title}}</h1>
  <form>
    <XSelectField @label="Person" @onClear={{@state.onClear}} as |f|>
      {{#let (controlOf @state.control) as |Control|}}
        <Control
          @dropdown={{@state.dropdown}}
          @searchable={{@state.searchable}}
          @filterable={{@state.filterable}}
          @options={{@state.options}}
          @value={{@state.value}}
          @optionValue={{@state.optionValue}}
          @optionLabel={{@state.optionLabel}}
          @optionDisabled={{@state.optionDisabled}}
          @groupBy={{@state.groupBy}}
          @by={{@state.by}}
          @searchBy={{@state.searchBy}}
          @filter={{@state.filter}}
          @search={{@state.search}}
          @searchMore={{@state.searchMore}}
          @debounce={{0}}
          @messages={{@state.messages}}
          @onCreate={{@state.onCreate}}
          @onChange={{@state.onChange}}
          @onToggle={{@state.onToggle}}
          @onBlur={{@state.onBlur}}
          @onClick={{@state.onClick}}
          @onFocusOut={{@state.onFocusOut}}
          @onError={{@state.onError}}
          @field={{f}}
          @name="field"
        />
      {{/let}}
    </XSelectField>
  </form>
</template>;
