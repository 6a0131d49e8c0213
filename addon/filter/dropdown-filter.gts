import Component from '@glimmer/component';

import ComboboxInput from '../combobox/combobox-input.gts';
import { searchCombobox } from '../combobox/search-combobox.ts';
import DisappearingButton, { focusFirst } from '../form/disappearing-button.gts';
import DiscardButton from '../form/discard-button.gts';
import HiddenSelect from '../form/hidden-select.gts';
import { atControlEnd, atControlStart, withinControl } from '../popup/trigger-geometry.ts';
import { countOf, summaryOf } from '../speech/phrases.ts';
import { optional } from '../values/optional.ts';

import type { HasBlock } from '../popup/popup-args.ts';
import type { PopupBlock } from '../popup/popup.ts';
import type { FilterModel } from './filter-model.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: { model: FilterModel; hasBlock: HasBlock };
  Blocks: PopupBlock & { selected: [] };
}

/** An XFilterSelect as one line with a popup. */
export default class DropdownFilter extends Component<Signature> {
  private readonly combobox = searchCombobox(this, this.args.model, { text: () => this.#text });
  private readonly clear = focusFirst(this.args.model.control, (event) =>
    this.combobox.popup.close('select', () => this.args.model.entry.clear(event)),
  );

  get #summary(): string {
    return summaryOf(this.args.model.selection.chosen, this.args.model.locale);
  }

  /** The input shows the choice, until the user types over it. */
  get #text(): string {
    const { draft } = this.args.model.entry;
    const { isMultiple, popup } = this.combobox;
    return draft.is('untouched') && !(isMultiple && popup.isOpen) ? this.#summary : draft.text;
  }

  /**
   * While a multiple control is open its input shows the query, so the chosen labels move to the
   * placeholder.
   */
  private get placeholder(): string | undefined {
    return this.#summary || optional(this.args.model.args.placeholder);
  }

  private get count(): string | undefined {
    const { hasBlock, model } = this.args;
    return hasBlock.selected ? undefined : countOf(model.selection.chosen, model.locale);
  }

  /** `<:selected>` lies over the label. */
  private get isCovered(): boolean {
    const { hasBlock, model } = this.args;
    return (
      !!hasBlock.selected &&
      model.selection.chosen.length > 0 &&
      model.entry.draft.is('untouched') &&
      !this.combobox.popup.isOpen
    );
  }

  <template>
    {{#let @model.control.classes as |classes|}}
      <ComboboxInput
        @combobox={{this.combobox}}
        @hasBlock={{@hasBlock}}
        class="x-filter-select__input {{classes.input}}"
        placeholder={{this.placeholder}}
        data-covered={{if this.isCovered "true"}}
        aria-busy={{if @model.results.isControlBusy "true"}}
        ...attributes
        as |popup list|
      >{{yield popup list to="popup"}}</ComboboxInput>
      {{#if this.count}}<span
          class="x-filter-select__count"
          data-count={{this.count}}
          aria-hidden="true"
          {{atControlStart this.combobox.popup}}
        ></span>{{/if}}
      {{#if this.isCovered}}
        <div
          class="x-dropdown__selected {{classes.selected}}"
          aria-hidden="true"
          {{withinControl this.combobox.popup}}
        >{{yield to="selected"}}</div>
      {{/if}}
      {{#if @model.args.allowEmpty}}<DisappearingButton
          @while={{@model.selection.canClear}}
          @onClick={{this.clear}}
          class="x-filter-select__clear {{classes.clear}}"
          aria-label={{@model.messages.clear}}
          disabled={{@model.args.disabled}}
          {{atControlEnd this.combobox.popup}}
        ><span aria-hidden="true">×</span></DisappearingButton>{{/if}}
      <DiscardButton
        @model={{@model}}
        @while={{@model.entry.unsettled.count}}
        class="x-filter-select__discard"
        {{atControlEnd this.combobox.popup}}
      />
      {{#if @model.entry.refusedMessage}}
        <div
          class="x-filter-select__status {{classes.status}}"
        >{{@model.entry.refusedMessage}}</div>
      {{/if}}
      <HiddenSelect @control={{@model.control}} />
    {{/let}}
  </template>
}
