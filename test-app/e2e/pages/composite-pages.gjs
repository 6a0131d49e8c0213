import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';

function submit(state, event) {
  event.preventDefault();
  state.heard.push(new FormData(event.target).getAll('field'));
}

const asTyped = (text) => text;

const Form = <template>
  <form {{on "submit" (fn submit @state)}}>
    <XSelectField @label="Field" @description="Help" as |f|>{{yield f}}</XSelectField>
    <button type="submit">Submit</button>
  </form>
</template>;

export const filter = <template>
  <Form @state={{@state}} as |f|>
    <XFilterSelect
      @options={{@state.options}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @limit={{@state.limit}}
      @dropdown={{@state.dropdown}}
      @name="field"
      id={{f.id}}
      aria-describedby={{f.describedBy}}
    />
  </Form>
</template>;

export const chips = <template>
  <Form @state={{@state}} as |f|>
    <XChipSelect
      @options={{@state.options}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @filterable={{@state.filterable}}
      @onCreate={{if @state.separators asTyped}}
      @separators={{@state.separators}}
      @dropdown={{@state.dropdown}}
      @name="field"
      id={{f.id}}
      aria-describedby={{f.describedBy}}
    />
  </Form>
</template>;

export const time = <template>
  <Form @state={{@state}} as |f|>
    <XTimeSelect
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @editable={{true}}
      @locale="en-GB"
      @dropdown={{@state.dropdown}}
      @name="field"
      id={{f.id}}
      aria-describedby={{f.describedBy}}
    />
  </Form>
</template>;

export const blocklessButton = <template>
  <Form @state={{@state}} as |f|>
    <XDropdownSelect
      @searchable={{@state.searchable}}
      @field={{f}}
      @options={{@state.options}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @multiple={{@state.multiple}}
      @placeholder="Choose"
      @name="field"
    />
  </Form>
</template>;

export const blockButton = <template>
  <Form @state={{@state}} as |f|>
    <XDropdownSelect
      @searchable={{@state.searchable}}
      @field={{f}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @multiple={{@state.multiple}}
      @placeholder="Choose"
      @name="field"
      as |xs|
    >
      <xs.Group @label="All">
        {{#each @state.options as |value|}}<xs.Option @value={{value}}><b
            >{{value}}</b></xs.Option>{{/each}}
      </xs.Group>
    </XDropdownSelect>
  </Form>
</template>;

const search = () => [];
const loadItems = async (ids) => ids.map((id) => ({ id, name: `Label ${id}` }));

export const pickerWithTrigger = <template>
  <Form @state={{@state}} as |f|>
    <XDropdownSelect
      @field={{f}}
      @searchable={{true}}
      @multiple={{true}}
      @search={{search}}
      @loadItems={{loadItems}}
      @optionValue="id"
      @value={{@state.value}}
      @name="field"
    >
      <:trigger as |ids labels|><b>{{labels.length}} of {{ids.length}}</b></:trigger>
    </XDropdownSelect>
  </Form>
</template>;

export const TailwindThree = <template>
  <XDropdownSelect @options="a b" @defaultValue="a" class="rounded-none" aria-label="Letter" />
</template>;
