import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { isTag } from '../dom/events.ts';
import { acceptKey, isShortcut } from '../dom/keys.ts';
import { setUp } from '../dom/modifiers.ts';
import DiscardButton from '../form/discard-button.gts';
import HiddenInputs from '../form/hidden-inputs.gts';
import InlineList from '../inline-list/inline-list.gts';
import { AnySelect } from '../select/x-select.gts';
import Announcer from '../speech/announcer.ts';
import { frozenWhile } from '../values/cached.ts';
import { asDeclared } from '../values/generics.ts';
import { regroup, type Item } from '../values/items.ts';
import { checkCount, SELECT_LIMITS } from '../values/lists.ts';
import { optional } from '../values/optional.ts';
import { BrowsedOption } from './browsed-option.ts';
import { ChipFocus } from './chip-focus.ts';
import ChipList, { type ChipBlock } from './chip-list.gts';
import ChipStatus from './chip-status.gts';
import { followTicks } from './follow-ticks.ts';
import TextInput from './text-input.gts';

import type { Blur } from '../dom/focus.ts';
import type { HasBlock, PopupBlocks } from '../popup/popup-args.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { ChipModel } from './chip-model.ts';
import type Owner from '@ember/owner';

interface Signature {
  Element: HTMLSelectElement | HTMLInputElement;
  Args: { model: ChipModel; hasBlock: HasBlock };
  Blocks: Pick<PopupBlocks, 'option' | 'empty'> & ChipBlock;
}

/** The select's `@options` are our `Item`s, so those are what it yields. */
const asItem = asDeclared<Item>;

const SELECT_OF_CHIPS = {
  ...SELECT_LIMITS,
  component: 'XChipSelect',
  excess: '100,000 options. Add @filterable={{true}}.',
};

/** An XChipSelect as chips over a native select, a search or a plain input. */
export default class InlineChips extends Component<Signature> {
  private readonly chips = new ChipFocus(this.args.model.control);
  private readonly browsed = new BrowsedOption(this, this.args.model);
  readonly #unchosen = frozenWhile([this.browsed.pause], () => {
    const { state, selection } = this.args.model;
    return state.options.items.filter((item) => !selection.has(item));
  });

  constructor(owner: Owner, args: Signature['Args']) {
    super(owner, args);
    const { control, entry } = args.model;
    entry.view.subscribe(this, {
      leaving: () => (this.#hasPlainInput ? 'commit' : 'keep'),
      endQuery: () => this.addsBy('filter') && entry.draft.edit(''),
    });
    control.view.subscribe(this, {
      lacksInput: () => this.addsBy('select') && !this.#hasPlainInput,
      onPartBlur: this.#onPartBlur,
      onReset: this.browsed.dismiss,
    });
  }

  /** The input searches nothing, so all text in it is an entry. */
  get #hasPlainInput(): boolean {
    return !this.addsBy('filter') && !!this.args.model.args.onCreate;
  }

  /** The items without a chip, in the shape of `@options`. */
  @cached
  private get remaining(): unknown[] {
    checkCount(this.args.model.state.options.items.length, '@options', SELECT_OF_CHIPS);
    return regroup(this.#unchosen(), (item) => item);
  }

  /**
   * The select's validity. It is valid while the typed text is not, so that a failed submit focuses
   * the input.
   */
  private get selectState(): { isRequired: boolean; validationMessage?: string } {
    const { isMissing, textValidationMessage, valueValidationMessage } = this.args.model.control;
    return textValidationMessage
      ? { isRequired: false }
      : { isRequired: isMissing, validationMessage: valueValidationMessage };
  }

  private get announcements(): Announcements {
    return {
      ...this.args.model.announcements,
      browsed: { words: this.browsed.statusMessage, isGuidance: true },
    };
  }

  /** Whether a chip is added by plain text, a search or a select. */
  private addsBy = (adder: 'text' | 'filter' | 'select'): boolean => {
    const { args, isTextOnly } = this.args.model;
    // A closed select cannot tick more than one option.
    const hasList = args.search || args.filterable || args.keepChosen;
    return adder === (isTextOnly ? 'text' : hasList ? 'filter' : 'select');
  };

  private followList = (values: unknown, event: Event): void =>
    followTicks(this.args.model, values as unknown[], event);

  private isDisabled = (item: unknown): boolean => {
    const { canPick, has } = this.args.model.selection;
    return !canPick(asItem(item)) || has(asItem(item));
  };

  private onKeyDown = (event: KeyboardEvent): void => {
    if (!acceptKey(event)) return;

    this.browsed.onKeyDown(event);
    if (isShortcut(event)) return;

    this.args.model.splitter.onKeyDown(event);
    this.chips.goBackBy(event);
  };

  /** The main part has its own listener, which comes after any that the app has put there. */
  private onKeyInOtherPart = (event: KeyboardEvent): void => {
    if (!this.args.model.control.isMain(event.target)) this.onKeyDown(event);
  };

  readonly #onPartBlur = ({ event, from }: Blur): void => {
    const { control, entry } = this.args.model;
    const isOwnInput = this.#hasPlainInput && isTag(from, 'input');
    this.browsed.dismiss();
    if (isOwnInput && control.isInteractive) entry.leave(event);
  };

  <template>
    {{#let @model.control @model.args this.browsed as |control args browsed|}}
      <ChipList @model={{@model}} @focus={{this.chips}} as |item value|>{{yield
          item
          value
          to="chip"
        }}</ChipList>

      {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
      <div
        class="x-chip-select__adder {{control.classes.adder}}"
        {{on "keydown" this.onKeyInOtherPart capture=true}}
        {{on "focusin" @model.entry.focusAnnouncement.onFocus}}
        {{on "keyup" browsed.endBrowsing}}
        {{on "pointerdown" browsed.endBrowsing}}
        {{on "click" browsed.onClick}}
        {{on "compositionend" @model.splitter.onCompositionEnd}}
        {{on "paste" @model.splitter.onPaste}}
      >
        {{#if (this.addsBy "text")}}
          <TextInput
            @model={{@model}}
            @validationMessage={{control.validationMessage}}
            id={{control.field.id}}
            data-field={{control.field.id}}
            placeholder={{optional args.placeholder}}
            required={{control.isMissing}}
            {{setUp control.main}}
            {{on "keydown" this.onKeyDown}}
            ...attributes
          />
        {{else if (this.addsBy "filter")}}
          <div class="x-filter-select">
            <InlineList
              @model={{@model}}
              @hasBlock={{@hasBlock}}
              @value={{if @model.keepsChosen @model.selection.values browsed.value}}
              @required={{this.selectState.isRequired}}
              @validationMessage={{this.selectState.validationMessage}}
              @placeholder={{@model.prompt}}
              @onChange={{if @model.keepsChosen this.followList browsed.onChange}}
              @announcements={{this.announcements}}
              {{on "keydown" this.onKeyDown}}
              ...attributes
            >
              <:option as |item parts|>{{yield item parts to="option"}}</:option>
              <:empty>{{yield to="empty"}}</:empty>
            </InlineList>
          </div>
        {{else}}
          {{#let
            (component
              AnySelect
              options=this.remaining
              optionDisabled=this.isDisabled
              by=@model.state.by
              value=browsed.value
              onChange=browsed.onChange
              placeholder=@model.prompt
              allowEmpty=browsed.pause.isOn
              loading=@model.results.isControlBusy
              form=args.form
              field=args.field
              required=this.selectState.isRequired
              customValidity=this.selectState.validationMessage
              disabled=args.disabled
              readonly=args.readonly
            )
            as |Select|
          }}
            {{#if @hasBlock.option}}
              <Select
                class={{control.classes.list}}
                {{setUp control.main}}
                {{on "keydown" this.onKeyDown}}
                ...attributes
              >
                <:option as |item|>{{yield
                    (asItem item)
                    (@model.results.partsOf (asItem item))
                    to="option"
                  }}</:option>
              </Select>
            {{else}}
              <Select
                class={{control.classes.list}}
                {{setUp control.main}}
                {{on "keydown" this.onKeyDown}}
                ...attributes
              />
            {{/if}}
          {{/let}}
          {{#if args.onCreate}}
            <TextInput
              @model={{@model}}
              @validationMessage={{control.textValidationMessage}}
              aria-label={{@model.messages.create}}
              placeholder={{@model.messages.create}}
              {{setUp control.secondInput}}
            />
          {{/if}}
        {{/if}}
        {{#unless (this.addsBy "filter")}}<span
            hidden
            {{Announcer this.announcements}}
          ></span>{{/unless}}
      </div>

      <HiddenInputs @control={{control}} />
      <ChipStatus @model={{@model}} @statusMessage={{browsed.statusMessage}} />
      <DiscardButton
        @model={{@model}}
        @while={{@model.offersDiscard}}
        class="x-chip-select__discard"
      />
    {{/let}}
  </template>
}
