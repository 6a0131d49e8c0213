import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { XSelect } from 'ember-native-select';
import CompatSelect from 'ember-native-select/compat';

/** Every listener forces a render, and may store the value as an app without `@onChange` would. */
function hear(state, place, event) {
  state.heard.push(`${place} ${event.target.value}`);
  state.renders++;
  if (state.poll) state.options = [...state.options];
  if (state.insertAt === place) state.options = [`new ${state.renders}`, ...state.options];
  if (state.storeAt === place) state.value = event.target.value;
}

const onReset = (state, event) => state.cancelReset && event.preventDefault();
const handlerOf = (state) => (state.storeAt ? undefined : state.onChange);

const Form = <template>
  <form
    {{on "input" (fn hear @state "form-capture") capture=true}}
    {{on "change" (fn hear @state "form-change")}}
    {{on "reset" (fn onReset @state)}}
  >
    {{yield
      (component
        XSelect
        name="field"
        value=@state.value
        defaultValue=@state.defaultValue
        onChange=(handlerOf @state)
        by=@state.by
        multiple=@state.multiple
        placeholder=@state.placeholder
        readonly=@state.readonly
        rich=@state.rich
      )
    }}
    <button type="reset">Reset</button>
    <output>{{@state.renders}}</output>
  </form>
</template>;

export const block = <template>
  <Form @state={{@state}} as |Select|>
    <Select
      {{on "input" (fn hear @state "input")}}
      {{on "change" (fn hear @state "change")}}
      as |xs|
    >
      {{#each @state.options as |value|}}<xs.Option @value={{value}} />{{/each}}
    </Select>
  </Form>
</template>;

export const blockless = <template>
  <Form @state={{@state}} as |Select|>
    <Select
      @options={{@state.options}}
      {{on "input" (fn hear @state "input")}}
      {{on "change" (fn hear @state "change")}}
    />
  </Form>
</template>;

export const uncontrolled = <template>
  <form>
    <XSelect @name="field" as |xs|>
      <xs.Option @value="a" />
      <xs.Option @value="b" selected={{@state.isMarked}} />
    </XSelect>
  </form>
</template>;

export const stringAction = <template>
  <CompatSelect @value={{1}} @action="choose" as |xs|>
    <xs.option @value={{1}}>One</xs.option>
    <xs.option @value={{2}}>Two</xs.option>
  </CompatSelect>
</template>;
