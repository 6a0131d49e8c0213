import { keepsStyles } from '../dom/adopted-styles.ts';
import { showText } from '../dom/input-text.ts';
import { afterChange, browserModifier, serverAttribute } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { validity } from '../form/validity.ts';
import { BASE_STYLES } from '../popup/base-styles.ts';
import PopupBox from '../popup/popup-box.gts';
import RowList from '../popup/row-list.gts';
import Announcer from '../speech/announcer.gts';

import type { HasBlock, PopupBlocks } from '../popup/popup-args.ts';
import type { Combobox } from './combobox.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Element: HTMLInputElement;
  Args: {
    combobox: Combobox;
    /** The name of the list. */
    label: string;
    hasBlock: HasBlock;
  };
  Blocks: PopupBlocks;
}

const connect = browserModifier((input: HTMLInputElement, [combobox]: [Combobox]) => {
  combobox.popup.connect(input);
  input.addEventListener('click', combobox.popup.onBoxClick);
  input.addEventListener('input', combobox.onInput);
  input.addEventListener('keydown', combobox.onKeyDown);
});

/** A text input, its popup, and what is announced of them. */
const ComboboxInput: TOC<Signature> = <template>
  {{#let @combobox.popup @combobox.model.control as |popup control|}}
    <input
      type="text"
      role="combobox"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      value={{if isServer @combobox.text}}
      id={{control.field.id}}
      aria-describedby={{control.field.describedBy}}
      data-field={{control.field.id}}
      form={{control.form}}
      disabled={{@combobox.args.disabled}}
      readonly={{@combobox.args.readonly}}
      aria-autocomplete="list"
      aria-haspopup={{if @hasBlock.rowActions "grid" "listbox"}}
      aria-expanded={{if popup.isOpen "true" "false"}}
      aria-controls={{if popup.isOpen popup.listId}}
      aria-invalid={{if control.field.invalid "true"}}
      aria-required={{if control.isRequired "true"}}
      {{connect @combobox}}
      {{control.main}}
      {{validity control.validationMessage}}
      {{showText @combobox.text}}
      {{serverAttribute "value" @combobox.text}}
      {{@combobox.label.connect}}
      {{afterChange @combobox.label.keepSelected @combobox.text}}
      ...attributes
    />
    {{#each popup.shown as |list|}}
      <PopupBox
        @popup={{popup}}
        @list={{list}}
        @label={{@label}}
        @hasBlock={{@hasBlock}}
        @classes={{control.classes}}
      >
        <:rows>
          <RowList
            @popup={{popup}}
            @list={{list}}
            @hasBlock={{@hasBlock}}
            @classes={{control.classes}}
          >
            <:option as |item parts|>{{yield item parts to="option"}}</:option>
            <:rowActions as |item|>{{yield item to="rowActions"}}</:rowActions>
            <:group as |label|>{{yield label to="group"}}</:group>
          </RowList>
        </:rows>
        <:empty>{{yield to="empty"}}</:empty>
        <:header as |handle|>{{yield handle to="header"}}</:header>
        <:footer as |handle|>{{yield handle to="footer"}}</:footer>
      </PopupBox>
    {{/each}}
    <Announcer
      @announcements={{@combobox.announcements}}
      class="x-dropdown__status"
      {{keepsStyles BASE_STYLES}}
    />
  {{/let}}
</template>;

export default ComboboxInput;
