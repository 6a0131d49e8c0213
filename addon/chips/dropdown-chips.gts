import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import ComboboxInput from '../combobox/combobox-input.gts';
import { searchCombobox } from '../combobox/search-combobox.ts';
import { pathInside } from '../dom/events.ts';
import { acceptKey, isShortcut } from '../dom/keys.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { INTERACTIVE } from '../dom/tab-stops.ts';
import DiscardButton from '../form/discard-button.gts';
import HiddenSelect from '../form/hidden-select.gts';
import { ChipFocus } from './chip-focus.ts';
import ChipList, { type ChipBlock } from './chip-list.gts';
import ChipStatus from './chip-status.gts';

import type { HasBlock } from '../popup/popup-args.ts';
import type { Popup, PopupBlock } from '../popup/popup.ts';
import type { ChipModel } from './chip-model.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: { model: ChipModel; hasBlock: HasBlock };
  Blocks: PopupBlock & ChipBlock;
}

/** More characters than fit on any line. */
const WIDEST_INPUT = 300;

/** The popup sits at the box. A box's modifier runs after that of the input inside it. */
const anchors = browserModifier((box: HTMLElement, [popup]: [Popup]) => void (popup.anchor = box));

/** An XChipSelect as one box of chips and an input, with a popup. */
export default class DropdownChips extends Component<Signature> {
  private readonly chips = new ChipFocus(this.args.model.control);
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

  /** Whether a press is on the box itself, and not on a button, the input or the popup. */
  #isOnBox(event: Event): boolean {
    const isPart = (element: Element) => element.matches(`${INTERACTIVE}, [popover]`);
    return !pathInside(event).some(isPart);
  }

  /** A press on the box must not take the focus from the input. */
  private onBoxPress = (event: MouseEvent): void => {
    if (this.#isOnBox(event)) event.preventDefault();
  };

  private onBoxClick = (event: MouseEvent): void => {
    if (!this.#isOnBox(event)) return;

    // A label around the control would click the input, and so open it again.
    event.preventDefault();
    this.combobox.popup.onAnchorClick(event);
  };

  /** In an open popup, Enter belongs to the active row, and the arrows to its buttons. */
  private onKeyDown = (event: KeyboardEvent): void => {
    const { list } = this.combobox.popup;
    if (!acceptKey(event) || isShortcut(event)) return;

    if (event.key !== 'Enter' || !list) this.args.model.splitter.onKeyDown(event);
    if (!list?.cursor.column) this.chips.goBackBy(event);
  };

  <template>
    {{#let @model.control.classes as |classes|}}
      {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
      <div
        class="x-chip-select__box {{classes.box}}"
        {{anchors this.combobox.popup}}
        {{on "mousedown" this.onBoxPress}}
        {{on "click" this.onBoxClick}}
      >
        <ChipList @model={{@model}} @focus={{this.chips}} as |item value|>{{yield
            item
            value
            to="chip"
          }}</ChipList>
        <div class="x-chip-select__adder {{classes.adder}}">
          <ComboboxInput
            @combobox={{this.combobox}}
            @hasBlock={{@hasBlock}}
            class="x-chip-select__input {{classes.input}}"
            size={{this.inputSize}}
            placeholder={{unless @model.selection.chosen.length @model.prompt}}
            {{on "keydown" this.onKeyDown}}
            {{on "compositionend" @model.splitter.onCompositionEnd}}
            {{on "paste" @model.splitter.onPaste}}
            {{on "focus" @model.entry.focusAnnouncement.onFocus}}
            ...attributes
            as |popup list|
          >{{yield popup list to="popup"}}</ComboboxInput>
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
