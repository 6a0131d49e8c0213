import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import ComboboxInput from '../combobox/combobox-input.gts';
import { searchCombobox } from '../combobox/search-combobox.ts';
import DiscardButton from '../form/discard-button.gts';
import HiddenSelect from '../form/hidden-select.gts';
import ChipList, { goBackToChips } from './chip-list.gts';
import ChipStatus from './chip-status.gts';

import type { ChipViewSignature } from './view.ts';

/** More characters than fit on any line. */
const WIDEST_INPUT = 300;

/** Whether a press is on the box itself, and not on a button, the input or the popup. */
function isOnBox({ target, currentTarget }: Event): boolean {
  const part = (target as Element).closest(
    '.x-dropdown, a[href], button, input, select, [tabindex]',
  );
  return !(currentTarget as Element).contains(part);
}

/** An XChipSelect as one box of chips and an input, with a popup. */
export default class DropdownChips extends Component<ChipViewSignature> {
  private readonly combobox = searchCombobox(this, this.args.model, {
    text: () => this.args.model.entry.draft.text,
    isTextOnly: () => this.args.model.isTextOnly,
    endsEntry: () => {
      const { entry, isDuplicate, splitter } = this.args.model;
      return entry.draft.query
        ? isDuplicate || splitter.holdsList
        : entry.draft.setAside.length > 0;
    },
  });

  /** The input takes only the room of its text, so an empty one needs no line of its own. */
  private get inputSize(): number {
    return Math.min(this.args.model.entry.draft.text.length + 1, WIDEST_INPUT);
  }

  /** A press on the box must not take the focus from the input. */
  private onBoxPress = (event: MouseEvent): void => {
    if (isOnBox(event)) event.preventDefault();
  };

  private onBoxClick = (event: MouseEvent): void => {
    if (!isOnBox(event)) return;

    // A label around the control would click the input, and so open it again.
    event.preventDefault();
    this.combobox.popup.onBoxClick(event);
  };

  /** In an open popup, Enter belongs to the active row, and the arrows to its buttons. */
  private onKeyDown = (event: KeyboardEvent): void => {
    const { list, control } = this.combobox.popup;
    if (event.target !== control) return;

    if (event.key !== 'Enter' || !list) this.args.model.splitter.onKeyDown(event);
    if (!list?.cursor.column) goBackToChips(event);
  };

  <template>
    {{#let @model.control.classes as |classes|}}
      {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
      <div
        class="x-chip-select__box {{classes.box}}"
        data-anchor
        {{on "mousedown" this.onBoxPress}}
        {{on "click" this.onBoxClick}}
      >
        <ChipList @model={{@model}} as |item value|>{{yield item value to="chip"}}</ChipList>
        <div
          class="x-chip-select__adder {{classes.adder}}"
          {{on "keydown" this.onKeyDown capture=true}}
        >
          <ComboboxInput
            @combobox={{this.combobox}}
            @label={{@model.messages.list}}
            @hasBlock={{@hasBlock}}
            class="x-chip-select__input {{classes.input}}"
            size={{this.inputSize}}
            placeholder={{unless @model.selection.chosen.length @model.prompt}}
            {{on "compositionend" @model.splitter.onCompositionEnd}}
            {{on "paste" @model.splitter.onPaste}}
            {{on "focus" @model.entry.focusAnnouncement.onFocus}}
            ...attributes
          >
            <:option as |item parts|>{{yield item parts to="option"}}</:option>
            <:rowActions as |item|>{{yield item to="rowActions"}}</:rowActions>
            <:empty>{{yield to="empty"}}</:empty>
            <:group as |label|>{{yield label to="group"}}</:group>
            <:header as |handle|>{{yield handle to="header"}}</:header>
            <:footer as |handle|>{{yield handle to="footer"}}</:footer>
          </ComboboxInput>
        </div>
        <DiscardButton
          @model={{@model}}
          @while={{@model.offersDiscard}}
          class="x-chip-select__discard"
        />
      </div>
      <HiddenSelect @control={{@model.control}} />
      <ChipStatus @model={{@model}} />
    {{/let}}
  </template>
}
