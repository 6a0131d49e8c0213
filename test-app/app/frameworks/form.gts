import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelectField,
  XTimeSelect,
  type XChipSelectSignature,
  type XDropdownSelectSignature,
  type XFilterSelectSignature,
  type XSelectFieldSignature,
  type XTimeSelectSignature,
} from 'ember-native-select';

import { countries } from '../data/countries.ts';
import { weekdays } from '../data/weekdays.ts';

import type { TOC } from '@ember/component/template-only';

type ClassesOf<Signature extends { Args: { classes?: unknown } }> = Extract<
  Signature['Args']['classes'],
  object
>;

/** All the class names that one framework needs. */
export interface Look {
  form: string;
  select: string;
  textInput: string;
  field: ClassesOf<XSelectFieldSignature>;
  button: ClassesOf<XDropdownSelectSignature>;
  filter: ClassesOf<XFilterSelectSignature>;
  dropdown: ClassesOf<XFilterSelectSignature>;
  chips: ClassesOf<XChipSelectSignature>;
  chipDropdown: ClassesOf<XChipSelectSignature>;
  time: ClassesOf<XTimeSelectSignature>;
  timeDropdown: ClassesOf<XTimeSelectSignature>;
}

const tags = ['bug', 'docs'];
const days = [1, 3];
const create = (text: string) => text;

/** Every control in one form. */
const Form: TOC<{ Args: { look: Look } }> = <template>
  <form class={{@look.form}}>
    <XSelectField
      @label="Name"
      @description="A plain input, to compare"
      @classes={{@look.field}}
      as |f|
    >
      <input id={{f.id}} class={{@look.textInput}} aria-describedby={{f.describedBy}} value="Ada" />
    </XSelectField>
    <XSelectField
      @label="Day"
      @required={{true}}
      @errors="Choose a day"
      @classes={{@look.field}}
      as |f|
    >
      <f.Select @options={{weekdays}} @placeholder="Choose" class={{@look.select}} />
    </XSelectField>
    <XSelectField @label="Priority" @classes={{@look.field}} as |f|>
      <f.Select @rich={{true}} @defaultValue="high" class={{@look.select}} id="rich" as |xs|>
        <xs.Option @value="high"><span aria-hidden="true">🔥</span> High</xs.Option>
        <xs.Option @value="low"><span aria-hidden="true">🌱</span> Low</xs.Option>
      </f.Select>
    </XSelectField>
    <XSelectField @label="Country" @classes={{@look.field}} as |f|>
      <XFilterSelect
        @field={{f}}
        @dropdown={{true}}
        @options={{countries}}
        @optionValue="id"
        @defaultValue="PT"
        @allowEmpty={{true}}
        @classes={{@look.dropdown}}
      />
    </XSelectField>
    <XSelectField @label="Tags" @classes={{@look.field}} as |f|>
      <XChipSelect
        @field={{f}}
        @dropdown={{true}}
        @options="bug docs idea question"
        @defaultValue={{tags}}
        @onCreate={{create}}
        @classes={{@look.chipDropdown}}
      />
    </XSelectField>
    <XSelectField @label="Starts" @classes={{@look.field}} as |f|>
      <XTimeSelect
        @field={{f}}
        @dropdown={{true}}
        @minuteStep={{15}}
        @defaultValue="09:30"
        @classes={{@look.timeDropdown}}
      />
    </XSelectField>
    <XSelectField @label="Status" @classes={{@look.field}} as |f|>
      <XDropdownSelect @field={{f}} @defaultValue="open" @classes={{@look.button}} as |xs|>
        <xs.Option @value="open"><span aria-hidden="true">🟢</span> Open</xs.Option>
        <xs.Option @value="closed"><span aria-hidden="true">🟣</span> Closed</xs.Option>
      </XDropdownSelect>
    </XSelectField>
    <XSelectField @label="Destination" @classes={{@look.field}} as |f|>
      <XFilterSelect
        @field={{f}}
        @options={{countries}}
        @size={{4}}
        @placeholder="Search"
        @classes={{@look.filter}}
      />
    </XSelectField>
    <XSelectField @label="Days off" @classes={{@look.field}} as |f|>
      <XChipSelect
        @field={{f}}
        @options={{weekdays}}
        @defaultValue={{days}}
        @classes={{@look.chips}}
      />
    </XSelectField>
    <XSelectField @label="Ends" @classes={{@look.field}} as |f|>
      <XTimeSelect @field={{f}} @defaultValue="17:00" @classes={{@look.time}} />
    </XSelectField>
  </form>
</template>;

export default Form;
