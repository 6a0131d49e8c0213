import { isDevelopingApp, macroCondition } from '@embroider/macros';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { onFormReset } from '../control/form-reset.ts';
import { withDefaults } from '../control/messages.ts';
import XSelect from '../select/x-select.gts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { toText } from '../values/read.ts';
import { ValueState } from '../values/value-state.ts';
import { assertTime } from './assertions.ts';
import { fromValue, hourOf, minuteOf, toValue, type Time } from './clock.ts';
import { TimeLabels } from './labels.ts';
import { TIME_MESSAGES, type TimeMessages } from './messages.ts';
import { Schedule, type ScheduleArgs } from './schedule.ts';
import TimeInput from './time-input.gts';

import type { FormArgs } from '../values/types.ts';

type TimeValue = string | null | undefined;

export interface XTimeSelectSignature {
  Element: HTMLDivElement;
  Args: ScheduleArgs &
    FormArgs & {
      /** `"HH:MM"` or `null`, or a promise of it. Passing it at all makes the control controlled. */
      value?: TimeValue | PromiseLike<TimeValue>;
      /** The first time when uncontrolled, and what a form reset returns to. */
      defaultValue?: TimeValue | PromiseLike<TimeValue>;
      /** The user picked or typed a time, or cleared it. */
      onChange?: (value: string | null, event: Event) => unknown;
      /** A promise was rejected. Without this the rejection surfaces as unhandled. */
      onError?: (error: unknown) => unknown;
      /** Decides the digits, the separator and the 12-hour clock. Default: the browser's. */
      locale?: string;
      /** Adds a text input, read on blur or Enter. */
      editable?: boolean;
      /** An off-step time is invalid. */
      enforceSteps?: boolean;
      /** Your own words for those that the control shows or announces. */
      messages?: Partial<TimeMessages>;
    };
}

/** A time of day, as an hour select and a minute select. */
export default class XTimeSelect extends Component<XTimeSelectSignature> {
  private readonly state: ValueState = new ValueState(this, {
    ...SELECT_LIMITS,
    component: 'XTimeSelect',
  });

  @cached
  private get schedule(): Schedule {
    return new Schedule(this.args);
  }

  @cached
  private get labels(): TimeLabels {
    return new TimeLabels(this.args.locale);
  }

  private get messages(): TimeMessages {
    return withDefaults(TIME_MESSAGES, this.args.messages);
  }

  private get value(): string {
    const [value] = this.state.values(false);
    if (macroCondition(isDevelopingApp())) assertTime('@value', value);
    return toText(value);
  }

  private get time(): Time | undefined {
    return fromValue(this.value);
  }

  @cached
  private get view(): {
    hours: number[];
    minutes: number[];
    hour?: number;
    minute?: number;
    problem?: string;
  } {
    const { value, time, schedule } = this;
    const offered = { hours: schedule.hours(time), minutes: schedule.minutes(time) };

    return time === undefined
      ? { ...offered, problem: value && this.messages.unreadable(value, '09:30') }
      : { ...offered, hour: hourOf(time), minute: minuteOf(time), problem: this.problemWith(time) };
  }

  private problemWith = (time: Time): string | undefined => {
    const { schedule, labels, messages } = this;

    if (!schedule.isInRange(time)) {
      return messages.outOfRange(labels.text(schedule.min), labels.text(schedule.max));
    }
    if (this.args.enforceSteps && !schedule.isOnStep(time)) {
      return messages.offStep(schedule.hourStep, schedule.minuteStep);
    }
  };

  private report = (time: Time | undefined, event: Event): void =>
    this.state.report([time === undefined ? null : toValue(time)], false, event);

  private pickHour = (hour: number | null, event: Event): void =>
    this.report(hour === null ? undefined : this.schedule.withHour(hour, this.time), event);

  private pickMinute = (minute: number | null, event: Event): void =>
    this.report(minute === null ? undefined : this.schedule.withMinute(minute, this.time), event);

  private reset = (event: Event): void => this.state.reset(false, event);

  <template>
    <div class="x-time-select" role="group" aria-label={{this.messages.group}} ...attributes>
      {{#if @editable}}
        <TimeInput
          @time={{this.time}}
          @labels={{this.labels}}
          @messages={{this.messages}}
          @problemWith={{this.problemWith}}
          @onChange={{this.report}}
          form={{@form}}
          disabled={{@disabled}}
          readonly={{@readonly}}
        />
      {{/if}}

      {{! Hours stand left of minutes in every script. }}
      <span class="x-time-select__selects" dir="ltr">
        <XSelect
          @options={{this.view.hours}}
          @optionLabel={{this.labels.hour}}
          @value={{this.view.hour}}
          @onChange={{this.pickHour}}
          @customValidity={{this.view.problem}}
          @placeholder={{this.messages.blank}}
          @allowEmpty={{unless @required true}}
          @loading={{this.state.isPending}}
          @form={{@form}}
          @required={{@required}}
          @disabled={{@disabled}}
          @readonly={{@readonly}}
          class="x-time-select__hour"
          aria-label={{this.messages.hour}}
        />
        <span aria-hidden="true">{{this.labels.separator}}</span>
        <XSelect
          @options={{this.view.minutes}}
          @optionLabel={{this.labels.minute}}
          @value={{this.view.minute}}
          @onChange={{this.pickMinute}}
          @placeholder={{this.messages.blank}}
          @allowEmpty={{unless @required true}}
          @loading={{this.state.isPending}}
          @form={{@form}}
          @required={{@required}}
          @disabled={{@disabled}}
          @readonly={{@readonly}}
          class="x-time-select__minute"
          aria-label={{this.messages.minute}}
        />
      </span>

      <input
        type="hidden"
        name={{@name}}
        form={{@form}}
        value={{this.value}}
        disabled={{@disabled}}
        {{onFormReset this.reset}}
      />
    </div>
  </template>
}
