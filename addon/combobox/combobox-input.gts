import { keepsStyles } from '../dom/adopted-styles.ts';
import { showText } from '../dom/input-text.ts';
import { afterChange, browserModifier, serverAttribute } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { validity } from '../form/validity.ts';
import { BASE_STYLES } from '../popup/base-styles.ts';
import Announcer from '../speech/announcer.ts';

import type { HasBlock } from '../popup/popup-args.ts';
import type { PopupBlock } from '../popup/popup.ts';
import type { Combobox } from './combobox.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Element: HTMLInputElement;
  Args: { combobox: Combobox; hasBlock: HasBlock };
  Blocks: { default: PopupBlock['popup'] };
}

const connect = browserModifier((input: HTMLInputElement, [combobox]: [Combobox]) => {
  combobox.popup.connect(input);
  input.addEventListener('click', combobox.popup.onAnchorClick);
  input.addEventListener('input', combobox.onInput);
  input.addEventListener('keydown', combobox.onKeyDown);
  combobox.label.connect(input);
  return combobox.control.main(input);
});

/** A text input, the place of its popup, and what is announced of them. */
const ComboboxInput: TOC<Signature> = <template>
  {{#let @combobox.popup @combobox.model.control as |popup control|}}
    <input
      type="text"
      role="combobox"
      autocomplete="off"
      autocorrect="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint={{control.enterKeyHint}}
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
      {{Announcer @combobox.announcements}}
      {{validity control.validationMessage}}
      {{showText @combobox.text}}
      {{serverAttribute "value" @combobox.text}}
      {{afterChange @combobox.label.keepSelected @combobox.text}}
      ...attributes
    />
    {{#each popup.shown as |list|}}{{yield popup list}}{{/each}}
    {{! Only the base styles give this a size, so its resizing tells that they are lost. }}
    <div class="x-dropdown__status" {{keepsStyles BASE_STYLES}}></div>
  {{/let}}
</template>;

export default ComboboxInput;
