import { on } from '@ember/modifier';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';

import { onFormReset } from '../control/form-reset.ts';
import { isComposing } from '../control/keys.ts';
import { withDefaults } from '../control/messages.ts';
import { AnyFilterSelect, type XFilterSelectSignature } from '../filter/x-filter-select.gts';
import { AnySelect } from '../select/x-select.gts';
import { asDeclared } from '../values/generics.ts';
import ChipList, { chipButtons } from './chip-list.gts';
import { Chips } from './chips.ts';
import { Creator } from './creator.ts';
import { CHIP_MESSAGES, type ChipMessages } from './messages.ts';
import { Picker } from './picker.ts';

import type {
  FormArgs,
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
    FormArgs & {
      /** The prompt of the control that adds a chip. */
      placeholder?: string;
      /** Adds through an XFilterSelect. */
      filterable?: boolean;
      /** Gives the value for text that is no option's label, or nothing to refuse it. */
      onCreate?: (
        text: string,
      ) => NoInfer<Created<OrUnknown<Value>> | PromiseLike<Created<OrUnknown<Value>>>>;
      /** What ends typed text: `"Enter"` (the default), `"Tab"`, or text such as `","`. */
      separators?: readonly string[];
      /** Your own words for those that the control shows or announces. */
      messages?: Partial<ChipMessages>;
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
  private readonly chips: Chips = new Chips(this);
  private readonly creator: Creator = new Creator(this, this.chips);
  private readonly picker: Picker = new Picker((value, event) => {
    if (this.args.filterable) this.creator.clear();
    this.chips.add([value], event);
  });

  private get messages(): ChipMessages {
    return withDefaults<ChipMessages>(CHIP_MESSAGES, this.args.messages);
  }

  private get isMissing(): boolean {
    return !!this.args.required && !this.args.readonly && !this.chips.items.length;
  }

  /** Text that is not yet a chip must not pass for a value, so only an empty pattern would match. */
  private get textPattern(): string | undefined {
    return this.isMissing ? '' : undefined;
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

  private valueAt = (index: number): unknown => this.chips.state.values(true)[index];

  private onKeyDown = (event: KeyboardEvent): void => {
    this.picker.onKeyDown(event);
    this.creator.onKeyDown(event);

    // From the start of the text, these keys lead back to the chips.
    const input = event.target as HTMLInputElement;
    const back = input.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    const isAtStart =
      input instanceof HTMLInputElement
        ? input.selectionEnd === 0 && !isComposing(event)
        : event.key === 'Backspace';

    if (isAtStart && !event.repeat && (event.key === 'Backspace' || event.key === back)) {
      event.preventDefault();
      chipButtons(input.closest('.x-chip-select')!).at(-1)?.focus();
    }
  };

  // Scheduled, since a render that disables the control takes its focus away in mid-render.
  private onFocusOut = (): void => {
    schedule('actions', this.picker.dismiss);
  };

  private reset = (event: Event): void => {
    this.picker.dismiss();
    this.creator.clear();
    this.chips.state.reset(true, event);
  };

  <template>
    <div class="x-chip-select" aria-busy={{if this.chips.state.isPending "true"}}>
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
        {{on "focusout" this.onFocusOut}}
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
            placeholder={{@placeholder}}
            form={{@form}}
            required={{this.isMissing}}
            pattern={{this.textPattern}}
            disabled={{@disabled}}
            readonly={{@readonly}}
            ...attributes
          />
        {{else}}
          {{#let this.adder as |Adder|}}
            <Adder
              @options={{this.chips.remaining}}
              @optionValue={{this.chips.mapping.optionValue}}
              @optionLabel={{this.chips.mapping.optionLabel}}
              @optionDisabled={{this.chips.mapping.optionDisabled}}
              @by={{this.chips.mapping.by}}
              @value={{this.picker.candidate}}
              @onChange={{this.picker.onChange}}
              @placeholder={{if @placeholder @placeholder this.messages.add}}
              @query={{this.creator.query}}
              @messages={{@messages}}
              @loading={{this.chips.state.isPending}}
              @form={{@form}}
              @required={{this.isMissing}}
              @disabled={{@disabled}}
              @readonly={{@readonly}}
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
              form={{@form}}
              disabled={{@disabled}}
              readonly={{@readonly}}
            />
          {{/if}}
        {{/if}}
      </div>

      {{#each this.chips.items as |item|}}
        <input
          type="hidden"
          name={{@name}}
          form={{@form}}
          value={{item.domValue}}
          disabled={{@disabled}}
        />
      {{/each}}
      <input type="hidden" form={{@form}} {{onFormReset this.reset}} />

      <div class="x-chip-select__status" role="status">{{if
          this.hint
          this.hint
          this.announcement
        }}</div>
    </div>
  </template>
}
