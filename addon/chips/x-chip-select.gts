import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { CompositeControl, type TypedText } from '../control/composite-control.ts';
import { isTag } from '../control/events.ts';
import FormValue from '../control/form-value.gts';
import { isComposing } from '../control/keys.ts';
import { withDefaults } from '../control/messages.ts';
import { problem } from '../control/problem.ts';
import { AnyFilterSelect, type XFilterSelectSignature } from '../filter/x-filter-select.gts';
import { AnySelect } from '../select/x-select.gts';
import { asDeclared } from '../values/generics.ts';
import { optional, type Optional } from '../values/optional.ts';
import { ValueState } from '../values/value-state.ts';
import ChipList, { chipButtons } from './chip-list.gts';
import { Chips, LIMITS } from './chips.ts';
import { Creator } from './creator.ts';
import { CHIP_MESSAGES, type ChipMessages } from './messages.ts';
import { Picker } from './picker.ts';

import type { FormArgs } from '../control/form-args.ts';
import type {
  ItemOf,
  ItemValue,
  ListArgs,
  Options,
  OrUnknown,
  ValueArgs,
  ValueOf,
} from '../values/types.ts';
import type { ComponentLike } from '@glint/template';

type Created<Value> = Value | null | undefined;

export interface XChipSelectSignature<
  Given = unknown,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<Given, true, ItemValue<ItemOf<O>, Path, Result>>,
> {
  Element: HTMLSelectElement | HTMLInputElement;
  Args: ValueArgs<Given, true, Value> &
    ListArgs<O, Path, Result> &
    FormArgs<NoInfer<Value[]>> & {
      /** The prompt of the control that adds a chip. */
      placeholder?: Optional<string>;
      /** Adds through an XFilterSelect. */
      filterable?: boolean;
      /** Gives the value for text that is no option's label, or nothing to refuse it. */
      onCreate?: (
        text: string,
      ) => NoInfer<Created<OrUnknown<Value>> | PromiseLike<Created<OrUnknown<Value>>>>;
      /** What ends typed text: `"Enter"` (the default), `"Tab"`, or text such as `","`. */
      separators?: Optional<readonly string[]>;
      /** Your own words for those that the control shows or announces. */
      messages?: Optional<Partial<ChipMessages>>;
    };
  Blocks: {
    /** The content of each chip. */
    chip: [value: OrUnknown<Value>];
  };
}

/** What adds a chip. A plain select ignores the arguments that only a filter has. */
interface AdderSignature {
  Element: HTMLSelectElement | HTMLInputElement;
  Args: XFilterSelectSignature<unknown, boolean, Options, string, unknown>['Args'];
}

/** Many values as removable chips, with a native select that adds one. */
export default class XChipSelect<
  Given = never,
  O extends Options = never,
  Path extends string = never,
  Result = never,
> extends Component<XChipSelectSignature<Given, O, Path, Result>> {
  private readonly state: ValueState = new ValueState(this, LIMITS);
  private readonly control: CompositeControl = new CompositeControl(this.args, {
    state: this.state,
    isMultiple: () => true,
    mainTag: () => (this.hasOnlyText ? 'input' : 'select'),
    typed: () => (this.args.onCreate ? this.typed : undefined),
    onPartBlur: ({ event, from }) => {
      this.picker.dismiss();
      if (from.matches('.x-chip-select__input')) this.creator.take(event);
    },
    onReset: () => {
      this.picker.dismiss();
      this.creator.reset();
    },
  });
  private readonly chips: Chips = new Chips(this, this.state, (values, event) =>
    this.control.report(values, event),
  );
  private readonly creator: Creator = new Creator(this, this.chips);
  private readonly picker: Picker = new Picker((value, event) => {
    if (this.args.filterable) this.creator.clear();
    this.chips.add([value], event);
  });

  private get messages(): ChipMessages {
    return withDefaults<ChipMessages>(CHIP_MESSAGES, this.args.messages);
  }

  private get typed(): TypedText {
    const { creator, messages } = this;
    const text = creator.query.text.trim();
    const reminder = text ? messages.unfinished(text) : undefined;
    const take = (event: Event) => creator.take(event);

    if (creator.pending.length > 0) return { problem: messages.pending(creator.pending), take };
    if (creator.refused.length > 0) return { problem: messages.refused(creator.refused), take };
    // A filter's text may be half of a search, so only the user can say that it is a new value.
    return this.isFilter ? { problem: reminder, take } : { reminder, take };
  }

  /** What remains is already in its groups, so only a ban on groups is passed on. */
  private get hasFlatOptions(): boolean {
    return this.args.groupBy === false;
  }

  private get isFilter(): boolean {
    return !!this.args.filterable && !this.hasOnlyText;
  }

  /** The select stands before the input, and would take the focus from a problem with the text. */
  private get selectState(): { isRequired?: boolean; problem?: string } {
    const { isMissing, textProblem, valueProblem } = this.control;
    return textProblem ? {} : { isRequired: isMissing, problem: valueProblem };
  }

  private get formValues(): string[] {
    return this.chips.items.map(({ domValue }) => domValue);
  }

  private get hasOnlyText(): boolean {
    return !('options' in this.args) && !!this.args.onCreate;
  }

  private get hint(): string | undefined {
    const { messages, picker, creator } = this;
    if (picker.candidate != null) {
      return messages.confirm(this.chips.itemsFor([picker.candidate])[0]!.label);
    }
    return creator.refused.length ? messages.refused(creator.refused) : undefined;
  }

  private get announcement(): string | undefined {
    const change = this.chips.lastChange;
    return (
      change &&
      (change.isAddition
        ? this.messages.added(change.labels)
        : this.messages.removed(change.labels[0]!))
    );
  }

  private get adder(): ComponentLike<AdderSignature> {
    return this.args.filterable ? AnyFilterSelect : AnySelect;
  }

  private valueAt = (index: number): unknown => this.state.values(true)[index];

  private onKeyDown = (event: KeyboardEvent): void => {
    this.picker.onKeyDown(event);
    this.creator.onKeyDown(event);

    // From the start of the text, these keys lead back to the chips.
    const input = event.target as HTMLInputElement | HTMLSelectElement;
    const back = input.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    const isAtStart = isTag(input, 'input')
      ? input.selectionEnd === 0 && !isComposing(event)
      : event.key === 'Backspace';

    if (isAtStart && !event.repeat && (event.key === 'Backspace' || event.key === back)) {
      event.preventDefault();
      chipButtons(input.closest('.x-chip-select')!).at(-1)?.focus();
    }
  };

  <template>
    <div class="x-chip-select" aria-busy={{if this.state.isPending "true"}} {{this.control.root}}>
      <ChipList
        @items={{this.chips.items}}
        @messages={{this.messages}}
        @disabled={{@disabled}}
        @readonly={{@readonly}}
        @onRemove={{this.chips.remove}}
        as |item index|
      >
        {{#if (has-block "chip")}}{{yield
            (asDeclared (this.valueAt index))
            to="chip"
          }}{{else}}{{item.label}}{{/if}}
      </ChipList>

      {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
      <div
        class="x-chip-select__adder"
        {{on "keydown" this.onKeyDown capture=true}}
        {{on "keyup" this.picker.endBrowsing}}
        {{on "pointerdown" this.picker.endBrowsing}}
        {{on "input" this.creator.onInput}}
        {{on "compositionend" this.creator.onInput}}
        {{on "paste" this.creator.onPaste}}
      >
        {{#if this.hasOnlyText}}
          <input
            type="text"
            class="x-chip-select__input"
            autocomplete="off"
            value={{this.creator.query.text}}
            placeholder={{optional @placeholder}}
            id={{this.control.field.id}}
            data-field={{this.control.field.id}}
            form={{this.control.form}}
            required={{this.control.isMissing}}
            disabled={{@disabled}}
            readonly={{@readonly}}
            aria-describedby={{this.control.field.describedBy}}
            aria-invalid={{if this.control.field.invalid "true"}}
            {{problem this.control.problem}}
            {{this.control.main}}
            ...attributes
          />
        {{else}}
          {{#let this.adder as |Adder|}}
            <Adder
              @options={{this.chips.remaining}}
              @optionValue={{this.chips.mapping.optionValue}}
              @optionLabel={{this.chips.mapping.optionLabel}}
              @optionDisabled={{this.chips.mapping.optionDisabled}}
              @groupBy={{if this.hasFlatOptions false null}}
              @by={{this.chips.mapping.by}}
              @value={{this.picker.candidate}}
              @onChange={{this.picker.onChange}}
              @placeholder={{if @placeholder @placeholder this.messages.add}}
              @query={{this.creator.query}}
              @messages={{@messages}}
              @loading={{this.state.isPending}}
              @form={{@form}}
              @field={{@field}}
              @required={{if this.selectState.isRequired true false}}
              @customValidity={{this.selectState.problem}}
              @disabled={{@disabled}}
              @readonly={{@readonly}}
              {{(if @filterable (modifier problem this.control.textProblem))}}
              {{this.control.main}}
              ...attributes
            />
          {{/let}}
          {{#if (unless @filterable @onCreate)}}
            <input
              type="text"
              class="x-chip-select__input"
              autocomplete="off"
              value={{this.creator.query.text}}
              aria-label={{this.messages.create}}
              placeholder={{this.messages.create}}
              form={{this.control.form}}
              disabled={{@disabled}}
              readonly={{@readonly}}
              aria-describedby={{this.control.field.describedBy}}
              aria-invalid={{if this.control.field.invalid "true"}}
              {{problem this.control.textProblem}}
            />
          {{/if}}
        {{/if}}
      </div>

      <FormValue @control={{this.control}} @values={{this.formValues}} @disabled={{@disabled}} />

      <div class="x-chip-select__status" role="status">{{if
          this.hint
          this.hint
          this.announcement
        }}</div>
    </div>
  </template>
}
