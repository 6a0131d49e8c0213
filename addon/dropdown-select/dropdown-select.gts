import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';

import { keepsStyles } from '../dom/adopted-styles.ts';
import { afterChange, setUp } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { describes } from '../form/described-by.ts';
import DisappearingButton, { focusFirst } from '../form/disappearing-button.gts';
import HiddenSelect from '../form/hidden-select.gts';
import { BASE_STYLES } from '../popup/base-styles.ts';
import { atControlEnd } from '../popup/trigger-geometry.ts';
import Announcer from '../speech/announcer.ts';
import { countOf, summaryOf } from '../speech/phrases.ts';
import { optional } from '../values/optional.ts';
import ReadFirst from '../values/read-first.gts';
import { SelectButton } from './select-button.ts';
import TriggerValue, { type TriggerValueSignature } from './trigger-value.gts';

import type { PopupBlock } from '../popup/popup.ts';

interface Signature {
  Element: HTMLButtonElement;
  Args: Omit<TriggerValueSignature['Args'], 'popup' | 'placeholder'>;
  Blocks: TriggerValueSignature['Blocks'] & {
    trigger: [];
    popup: [...PopupBlock['popup'], button: SelectButton];
  };
}

/** The button of an XDropdownSelect, and the place of its popup. */
export default class DropdownSelect extends Component<Signature> {
  private readonly button = new SelectButton(this, this.args.model);
  private readonly clear = focusFirst(this.args.model.control, this.button.clear);

  /** With no block to show, the value is plain text, which costs far less to render. */
  private get isText(): boolean {
    const { model, hasBlock } = this.args;
    return !model.registry && !hasBlock.option && !hasBlock.selected;
  }

  private get text(): string | undefined {
    const { selection, locale } = this.args.model;
    return selection.chosen.length > 0 ? summaryOf(selection.chosen, locale) : this.placeholder;
  }

  /** The app's own blocks say as much of the value as it wants. */
  private get count(): string | undefined {
    const { model, hasBlock } = this.args;
    return hasBlock.selected || hasBlock.trigger
      ? undefined
      : countOf(model.selection.chosen, model.locale);
  }

  /** `<:trigger>` says itself that there is no value. */
  private get placeholder(): string | undefined {
    return this.args.hasBlock.trigger ? undefined : optional(this.args.model.args.placeholder);
  }

  private get errorId(): string {
    return `x-error-${guidFor(this)}`;
  }

  private get isBusy(): boolean {
    return this.args.model.isBusy || this.button.awaitsChange;
  }

  private get isInvalid(): boolean {
    return !!(this.button.shownValidationMessage ?? this.args.model.control.field?.invalid);
  }

  private get attributes(): { tabindex: number | string; title?: string } {
    const { tabindex, title } = this.args.model.args;
    // Safari's Tab may skip a button that has no `tabindex`.
    return { tabindex: optional(tabindex) ?? 0, title: optional(title) };
  }

  <template>
    {{#let
      @model.control @model.control.classes @model.registry this.button.popup
      as |control classes registry popup|
    }}
      <ReadFirst @value={{@model.state.isPending}}>
        <div
          class="x-dropdown-select {{classes.root}}"
          data-dropdown="true"
          {{setUp control.root @hasBlock}}
          {{keepsStyles BASE_STYLES}}
        >
          {{#if registry}}{{registry.container.place}}{{/if}}
          {{! template-lint-disable no-autofocus-attribute no-positive-tabindex }}
          <button
            type="button"
            role="combobox"
            class="x-dropdown-select__button {{classes.button}}"
            id={{control.field.id}}
            data-field={{control.field.id}}
            data-blank={{if @model.selection.isBlank "true"}}
            data-custom={{if @hasBlock.trigger "true"}}
            disabled={{@model.args.disabled}}
            tabindex={{this.attributes.tabindex}}
            title={{this.attributes.title}}
            autofocus={{@model.args.autofocus}}
            data-searchable={{if @model.args.searchable "true"}}
            aria-haspopup="listbox"
            aria-expanded={{if popup.isOpen "true" "false"}}
            aria-controls={{if popup.isOpen popup.listId}}
            aria-describedby={{control.field.describedBy}}
            aria-invalid={{if this.isInvalid "true"}}
            aria-required={{if control.isRequired "true"}}
            aria-readonly={{if @model.args.readonly "true"}}
            aria-busy={{if this.isBusy "true"}}
            {{setUp this.button.connect}}
            {{Announcer this.button.announcements}}
            ...attributes
          >
            {{! A screen reader takes the button's text for its value. So while there is one, it hears that and not the block. }}
            {{#if @hasBlock.trigger}}<span
                class="x-dropdown-select__trigger"
                aria-hidden={{unless @model.selection.isBlank "true"}}
              >{{yield to="trigger"}}</span>{{/if}}
            <span
              class="x-dropdown-select__face {{classes.face}}"
              data-count={{this.count}}
              hidden={{if isServer @hasBlock.trigger}}
            >
              {{#if this.isText}}{{this.text}}{{else}}<TriggerValue
                  @model={{@model}}
                  @popup={{popup}}
                  @hasBlock={{@hasBlock}}
                  @placeholder={{this.placeholder}}
                >
                  <:own as |xs|>{{yield xs to="own"}}</:own>
                  <:option as |item|>{{yield item to="option"}}</:option>
                  <:selected>{{yield to="selected"}}</:selected>
                  <:group as |label|>{{yield label to="group"}}</:group>
                </TriggerValue>{{/if}}</span>
          </button>
          {{#each popup.shown as |list|}}{{yield popup list this.button to="popup"}}{{/each}}
          {{#if this.button.searchBox}}<span
              hidden
              {{afterChange
                @model.search.followArguments
                @model.search.isLoading
                @model.args.search
              }}
            ></span>{{/if}}
          {{#if @model.args.allowEmpty}}<DisappearingButton
              @while={{@model.selection.canClear}}
              @onClick={{this.clear}}
              class="x-dropdown-select__clear {{classes.clear}}"
              aria-label={{@model.messages.clear}}
              disabled={{@model.args.disabled}}
              {{(unless @hasBlock.trigger (modifier atControlEnd popup))}}
            ><span aria-hidden="true">×</span></DisappearingButton>{{/if}}
          {{#if this.button.shownValidationMessage}}
            <div
              class="x-dropdown-select__error {{classes.error}}"
              id={{this.errorId}}
              {{describes popup.trigger}}
            >{{this.button.shownValidationMessage}}</div>
          {{/if}}
          <HiddenSelect @control={{control}} @onReportValidity={{this.button.onReportValidity}} />
        </div>
      </ReadFirst>
    {{/let}}
  </template>
}
