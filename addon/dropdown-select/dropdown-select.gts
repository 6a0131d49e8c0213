import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';

import { keepsStyles } from '../dom/adopted-styles.ts';
import DisappearingButton, { focusFirst } from '../form/disappearing-button.gts';
import HiddenSelect from '../form/hidden-select.gts';
import { BASE_STYLES } from '../popup/base-styles.ts';
import PopupBox from '../popup/popup-box.gts';
import RowList from '../popup/row-list.gts';
import { atControlEnd } from '../popup/trigger-geometry.ts';
import Announcer from '../speech/announcer.gts';
import { optional } from '../values/optional.ts';
import ReadFirst from '../values/read-first.gts';
import { SelectButton } from './select-button.ts';
import TriggerValue, { type TriggerValueSignature } from './trigger-value.gts';

import type { HeaderAndFooterBlocks } from '../popup/popup-args.ts';

interface Signature {
  Element: HTMLButtonElement;
  Args: TriggerValueSignature['Args'];
  Blocks: TriggerValueSignature['Blocks'] & HeaderAndFooterBlocks & { empty: [] };
}

/** The button of an XDropdownSelect, and its popup. */
export default class DropdownSelect extends Component<Signature> {
  private readonly button = new SelectButton(this, this.args.model);
  private readonly clear = focusFirst(this.args.model.control, this.args.model.selection.clear);
  private readonly errorId = `x-error-${guidFor(this)}`;

  private get describedBy(): string | undefined {
    const ids = [
      this.button.shownValidationMessage && this.errorId,
      this.args.model.control.field?.describedBy,
    ];
    return ids.filter(Boolean).join(' ') || undefined;
  }

  private get isInvalid(): boolean {
    return !!(this.button.shownValidationMessage ?? this.args.model.control.field?.invalid);
  }

  private get attributes(): { tabindex?: number | string; title?: string } {
    const { tabindex, title } = this.args.model.args;
    return { tabindex: optional(tabindex), title: optional(title) };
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
          {{control.root @hasBlock}}
          {{keepsStyles BASE_STYLES}}
        >
          {{! template-lint-disable no-autofocus-attribute no-positive-tabindex }}
          <button
            type="button"
            role="combobox"
            class="x-dropdown-select__button {{classes.button}}"
            id={{control.field.id}}
            data-field={{control.field.id}}
            data-blank={{if @model.selection.isBlank "true"}}
            disabled={{@model.args.disabled}}
            tabindex={{this.attributes.tabindex}}
            title={{this.attributes.title}}
            autofocus={{@model.args.autofocus}}
            aria-haspopup="listbox"
            aria-expanded={{if popup.isOpen "true" "false"}}
            aria-controls={{if popup.isOpen popup.listId}}
            aria-describedby={{this.describedBy}}
            aria-invalid={{if this.isInvalid "true"}}
            aria-required={{if control.isRequired "true"}}
            aria-readonly={{if @model.args.readonly "true"}}
            aria-busy={{if @model.isBusy "true"}}
            {{this.button.connect}}
            {{control.main}}
            ...attributes
          >
            <TriggerValue @model={{@model}} @hasBlock={{@hasBlock}}>
              <:own as |xs|>{{yield xs to="own"}}</:own>
              <:option as |item|>{{yield item to="option"}}</:option>
              <:selected>{{yield to="selected"}}</:selected>
              <:group as |label|>{{yield label to="group"}}</:group>
            </TriggerValue>
          </button>
          {{#each popup.shown as |list|}}
            <PopupBox
              @popup={{popup}}
              @list={{list}}
              @label={{@model.messages.list}}
              @hasBlock={{@hasBlock}}
              @classes={{classes}}
            >
              <:rows>
                {{#if registry}}
                  <div
                    role="presentation"
                    {{registry.numberRows (list.items)}}
                  >{{registry.container}}</div>
                {{else}}
                  <RowList
                    @popup={{popup}}
                    @list={{list}}
                    @hasBlock={{@hasBlock}}
                    @classes={{classes}}
                  >
                    <:option as |item|>{{yield item to="option"}}</:option>
                    <:group as |label|>{{yield label to="group"}}</:group>
                  </RowList>
                {{/if}}
              </:rows>
              <:empty>{{yield to="empty"}}</:empty>
              <:header as |handle|>{{yield handle to="header"}}</:header>
              <:footer as |handle|>{{yield handle to="footer"}}</:footer>
            </PopupBox>
          {{/each}}
          <DisappearingButton
            @while={{@model.selection.canClear}}
            @onClick={{this.clear}}
            class="x-dropdown-select__clear {{classes.clear}}"
            aria-label={{@model.messages.clear}}
            disabled={{@model.args.disabled}}
            {{atControlEnd}}
          ><span aria-hidden="true">×</span></DisappearingButton>
          {{#if this.button.shownValidationMessage}}
            <div
              class="x-dropdown-select__error {{classes.error}}"
              id={{this.errorId}}
            >{{this.button.shownValidationMessage}}</div>
          {{/if}}
          <Announcer @announcements={{this.button.announcements}} />
          <HiddenSelect @control={{control}} @onReportValidity={{this.button.onReportValidity}} />
        </div>
      </ReadFirst>
    {{/let}}
  </template>
}
