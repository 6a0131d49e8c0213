import { array, hash } from '@ember/helper';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { CompositeControl } from '../control/composite-control.ts';
import { labelIdOf, type FormArgs } from '../control/form-args.ts';
import FormSelect from '../control/form-select.gts';
import FormValue from '../control/form-value.gts';
import { withDefaults } from '../control/messages.ts';
import XSelect from '../select/x-select.gts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { optional, type Optional } from '../values/optional.ts';
import { toText } from '../values/read.ts';
import { ValueState } from '../values/value-state.ts';
import { assertTime } from './assertions.ts';
import { fromValue, hourOf, minuteOf, toValue, type PlainTime, type Time } from './clock.ts';
import { TimeLabels } from './labels.ts';
import { TIME_MESSAGES, type TimeMessages } from './messages.ts';
import { Schedule, type ScheduleArgs } from './schedule.ts';
import { TimeCombobox } from './time-combobox.ts';
import TimeInput from './time-input.gts';
import { TypedTime } from './typed-time.ts';

import type { Classes } from '../control/classes.ts';
import type { DropdownArgs } from '../dropdown/source.ts';

type TimeValue = string | PlainTime | null | undefined;

export interface XTimeSelectSignature<Dropdown extends boolean = false> {
  Element: Dropdown extends true ? HTMLInputElement : HTMLDivElement;
  Args: ScheduleArgs &
    DropdownArgs<Dropdown> &
    FormArgs<string | null> & {
      /** A time such as `"09:30"` or `"09:30:00"`, or `null`, or a promise of it. Passing it at all makes the control controlled. */
      value?: TimeValue | PromiseLike<TimeValue>;
      /** The first time when uncontrolled, and what a form reset returns to. */
      defaultValue?: TimeValue | PromiseLike<TimeValue>;
      /** The user picked or typed a time, or cleared it. */
      onChange?: (value: string | null, event: Event) => unknown;
      /** A promise was rejected. Without this the rejection surfaces as unhandled. */
      onError?: (error: unknown) => unknown;
      /** Decides the digits, the separator and the 12-hour clock. Default: the browser's. */
      locale?: Optional<string>;
      /** Under `@dropdown`, the hint in the empty input. */
      placeholder?: Optional<string>;
      /** Adds a text input, read on blur or Enter. */
      editable?: boolean;
      /** An off-step time is invalid. */
      enforceSteps?: boolean;
      /** Your own class names for its parts. */
      classes?: Optional<
        Classes<'input' | 'selects' | 'hour' | 'minute' | 'error' | 'dropdown' | 'list' | 'row'>
      >;
      /** Your own words for those that the control shows or announces. */
      messages?: Optional<Partial<TimeMessages>>;
    };
}

const NumberSelect = XSelect<number | undefined, false, number[]>;

/** A time of day, as an hour select and a minute select, or as a dropdown. */
export default class XTimeSelect<Dropdown extends boolean = false> extends Component<
  XTimeSelectSignature<Dropdown>
> {
  private readonly state: ValueState = new ValueState(this, {
    ...SELECT_LIMITS,
    component: 'XTimeSelect',
  });

  private readonly typed: TypedTime = new TypedTime(this);
  private readonly dropdown: TimeCombobox = new TimeCombobox(this, this.typed);
  private readonly control: CompositeControl = new CompositeControl(this.args, {
    state: this.state,
    isMultiple: () => false,
    valueProblem: () => this.valueProblem,
    typed: () => (this.args.editable || this.args.dropdown ? this.typed : undefined),
    onPartBlur: ({ event }, hasLeft) => {
      this.dropdown.combobox.leave(event);
      if (hasLeft) this.#cleared = undefined;
    },
    onReset: () => {
      this.dropdown.combobox.close();
      this.typed.discard();
    },
  });

  /** The arrows clear the time as they pass a blank. The other half comes back with the next one. */
  #cleared?: Time;

  /** @internal */
  @cached
  get schedule(): Schedule {
    return new Schedule(this.args);
  }

  /** @internal */
  @cached
  get labels(): TimeLabels {
    return new TimeLabels(this.args.locale || undefined);
  }

  /** @internal */
  get messages(): TimeMessages {
    return withDefaults(TIME_MESSAGES, this.args.messages);
  }

  private get value(): string {
    const [value] = this.state.values(false);
    if (macroCondition(isDevelopingApp())) assertTime('@value', value);
    return toText(value);
  }

  /** @internal */
  get time(): Time | undefined {
    return fromValue(this.value);
  }

  @cached
  private get halves(): { hours: number[]; minutes: number[]; hour?: number; minute?: number } {
    const { time, schedule } = this;
    const offered = { hours: schedule.hours(time), minutes: schedule.minutes(time) };
    return time === undefined
      ? offered
      : { ...offered, hour: hourOf(time), minute: minuteOf(time) };
  }

  private get valueProblem(): string | undefined {
    const { value, time } = this;
    if (time !== undefined) return this.problemWith(time);
    return value ? this.messages.unreadable(value, '09:30') : undefined;
  }

  private get chosen(): { domValue: string; label: string }[] {
    const { value, time, labels } = this;
    return [{ domValue: value, label: time === undefined ? '' : labels.text(time) }];
  }

  private get labelId(): string | undefined {
    const id = this.control.field?.id;
    return id && labelIdOf(id);
  }

  /** Read-only or not, a required time offers no blank. */
  private get allowsEmpty(): boolean {
    return !(this.args.required ?? this.control.field?.required);
  }

  /** @internal */
  problemWith = (time: Time): string | undefined => {
    const { schedule, labels, messages } = this;

    if (!schedule.isInRange(time)) {
      return messages.outOfRange(labels.text(schedule.min), labels.text(schedule.max));
    }
    if (this.args.enforceSteps && !schedule.isOnStep(time)) {
      return messages.offStep(schedule.hourStep, schedule.minuteStep);
    }
  };

  /** @internal */
  report = (time: Time | undefined, event: Event): void =>
    this.control.report([time === undefined ? null : toValue(time)], event);

  private pickHour = (hour: number | null, event: Event): void => {
    if (hour === null) this.#clear(event);
    else this.report(this.schedule.withHour(hour, this.time ?? this.#cleared), event);
  };

  private pickMinute = (minute: number | null, event: Event): void => {
    if (minute === null) this.#clear(event);
    else this.report(this.schedule.withMinute(minute, this.time, this.#cleared), event);
  };

  #clear(event: Event): void {
    this.#cleared = this.time;
    this.report(undefined, event);
  }

  <template>
    {{#if @dropdown}}
      <div
        class="x-time-select {{this.control.classes.root}}"
        data-dropdown="true"
        {{this.control.root}}
      >
        <TimeInput
          @typed={{this.typed}}
          @control={{this.control}}
          @dropdown={{hash combobox=this.dropdown.combobox label=this.messages.list}}
          placeholder={{optional @placeholder}}
          disabled={{@disabled}}
          readonly={{@readonly}}
          {{! @glint-expect-error: the element's type follows from @dropdown, which Glint cannot see here }}
          ...attributes
        />
        <FormSelect @control={{this.control}} @chosen={{this.chosen}} @disabled={{@disabled}} />
      </div>
    {{else}}
      <div
        class="x-time-select {{this.control.classes.root}}"
        role="group"
        id={{this.control.field.id}}
        aria-describedby={{this.control.field.describedBy}}
        data-field={{this.control.field.id}}
        aria-label={{this.messages.group}}
        aria-labelledby={{this.labelId}}
        {{this.control.root}}
        {{this.control.main this.messages.group}}
        {{! @glint-expect-error: as above }}
        ...attributes
      >
        {{#if @editable}}
          <TimeInput
            @typed={{this.typed}}
            @control={{this.control}}
            aria-label={{this.messages.input}}
            disabled={{@disabled}}
            readonly={{@readonly}}
          />
        {{/if}}

        {{#let
          (component
            NumberSelect
            placeholder=this.messages.blank
            allowEmpty=this.allowsEmpty
            loading=this.state.isPending
            form=@form
            field=this.control.partField
            required=this.control.isRequired
            disabled=@disabled
            readonly=@readonly
          )
          as |Half|
        }}
          {{! Hours stand left of minutes in every script. }}
          <span class="x-time-select__selects {{this.control.classes.selects}}" dir="ltr">
            <Half
              @options={{this.halves.hours}}
              @optionLabel={{this.labels.hour}}
              @value={{this.halves.hour}}
              @onChange={{this.pickHour}}
              @customValidity={{this.control.valueProblem}}
              class="x-time-select__hour {{this.control.classes.hour}}"
              aria-label={{this.messages.hour}}
            />
            <span aria-hidden="true">{{this.labels.separator}}</span>
            <Half
              @options={{this.halves.minutes}}
              @optionLabel={{this.labels.minute}}
              @value={{this.halves.minute}}
              @onChange={{this.pickMinute}}
              class="x-time-select__minute {{this.control.classes.minute}}"
              aria-label={{this.messages.minute}}
            />
          </span>
        {{/let}}

        <FormValue @control={{this.control}} @values={{array this.value}} @disabled={{@disabled}} />
      </div>
    {{/if}}
  </template>
}
