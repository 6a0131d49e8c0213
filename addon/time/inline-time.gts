import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { ShownLabel } from '../combobox/shown-label.ts';
import { showText } from '../dom/input-text.ts';
import { acceptKey } from '../dom/keys.ts';
import { afterChange, serverAttribute, setUp } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { labelIdOf } from '../form/form-args.ts';
import HiddenInputs from '../form/hidden-inputs.gts';
import { validity } from '../form/validity.ts';
import XSelect from '../select/x-select.gts';
import Announcer from '../speech/announcer.ts';
import { hourOf, minuteOf, type Time } from './clock.ts';
import TimeError from './time-error.gts';

import type { HasBlock } from '../popup/popup-args.ts';
import type { TimeModel } from './time-model.ts';
import type Owner from '@ember/owner';

interface Signature {
  Element: HTMLDivElement;
  Args: { model: TimeModel; hasBlock: HasBlock };
}

const NumberSelect = XSelect<number | undefined, false, number[]>;

/** An XTimeSelect as an hour select and a minute select, and under `@editable` an input. */
export default class InlineTime extends Component<Signature> {
  private readonly label = new ShownLabel({ isShown: () => this.args.model.draft.is('untouched') });

  /**
   * The time before the arrow keys passed a blank option and cleared it. Its other half comes back
   * with the next pick.
   */
  #cleared?: Time;

  constructor(owner: Owner, args: Signature['Args']) {
    super(owner, args);
    args.model.control.view.subscribe(this, {
      lacksInput: () => !args.model.args.editable,
      onPartBlur: ({ event }, hasLeft) => {
        args.model.leave(event);
        if (hasLeft) this.#cleared = undefined;
      },
    });
  }

  @cached
  private get halves(): { hours: number[]; minutes: number[]; hour?: number; minute?: number } {
    const { time, schedule } = this.args.model;
    const offered = { hours: schedule.hours(time), minutes: schedule.minutes(time) };
    return time === undefined
      ? offered
      : { ...offered, hour: hourOf(time), minute: minuteOf(time) };
  }

  private get labelId(): string | undefined {
    const id = this.args.model.control.field?.id;
    return id && labelIdOf(id);
  }

  /** Read-only or not, a required time offers no blank. */
  private get allowsEmpty(): boolean {
    const { args, control } = this.args.model;
    return !(args.required ?? control.field?.required);
  }

  private onInput = (event: Event): void =>
    this.args.model.type((event.target as HTMLInputElement).value);

  private onKeyDown = (event: KeyboardEvent): void => {
    if (acceptKey(event) && event.key === 'Enter') this.args.model.leave(event);
  };

  private pickHour = (hour: number | null, event: Event): void => {
    const { model } = this.args;
    if (hour === null) this.#clear(event);
    else model.report(model.schedule.withHour(hour, model.time ?? this.#cleared), event);
  };

  private pickMinute = (minute: number | null, event: Event): void => {
    const { model } = this.args;
    if (minute === null) this.#clear(event);
    else model.report(model.schedule.withMinute(minute, model.time, this.#cleared), event);
  };

  #clear(event: Event): void {
    this.#cleared = this.args.model.time;
    this.args.model.report(undefined, event);
  }

  <template>
    {{#let @model.control as |control|}}
      <div
        class="x-time-select {{control.classes.root}}"
        role="group"
        id={{control.field.id}}
        aria-describedby={{control.field.describedBy}}
        data-field={{control.field.id}}
        aria-label={{@model.messages.group}}
        aria-labelledby={{this.labelId}}
        {{setUp control.root @hasBlock}}
        {{afterChange @model.followTime @model.time}}
        {{setUp control.main @model.messages.group}}
        ...attributes
      >
        {{#if @model.args.editable}}
          <TimeError @model={{@model}} as |describedBy invalid|>
            <input
              type="text"
              class="x-time-select__input {{control.classes.input}}"
              autocomplete="off"
              autocorrect="off"
              autocapitalize="off"
              spellcheck="false"
              enterkeyhint={{control.enterKeyHint}}
              value={{if isServer @model.text}}
              form={{control.form}}
              disabled={{@model.args.disabled}}
              readonly={{@model.args.readonly}}
              aria-label={{@model.messages.input}}
              aria-invalid={{invalid}}
              aria-describedby={{describedBy}}
              {{on "input" this.onInput}}
              {{on "keydown" this.onKeyDown}}
              {{setUp this.label.connect}}
              {{afterChange this.label.keepSelected @model.text}}
              {{showText @model.text}}
              {{serverAttribute "value" @model.text}}
              {{Announcer @model.announcements}}
              {{validity control.textValidationMessage}}
            />
          </TimeError>
        {{/if}}

        {{#let
          (component
            NumberSelect
            placeholder=@model.messages.blank
            allowEmpty=this.allowsEmpty
            loading=@model.state.isPending
            form=@model.args.form
            field=control.partField
            required=control.isRequired
            disabled=@model.args.disabled
            readonly=@model.args.readonly
          )
          as |Half|
        }}
          {{! Hours stand left of minutes in every script, but an hour's am or pm follows its own. }}
          <span class="x-time-select__selects {{control.classes.selects}}" dir="ltr">
            <Half
              @options={{this.halves.hours}}
              @optionLabel={{@model.labels.hour}}
              @value={{this.halves.hour}}
              @onChange={{this.pickHour}}
              @customValidity={{control.valueValidationMessage}}
              class="x-time-select__hour {{control.classes.hour}}"
              dir="auto"
              aria-label={{@model.messages.hour}}
            />
            <span aria-hidden="true">{{@model.labels.separator}}</span>
            <Half
              @options={{this.halves.minutes}}
              @optionLabel={{@model.labels.minute}}
              @value={{this.halves.minute}}
              @onChange={{this.pickMinute}}
              class="x-time-select__minute {{control.classes.minute}}"
              aria-label={{@model.messages.minute}}
            />
          </span>
        {{/let}}

        <HiddenInputs @control={{control}} />
      </div>
    {{/let}}
  </template>
}
