import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { setHidden } from '../dom/display.ts';
import { acceptKey } from '../dom/keys.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { onListKey } from './list-keys.ts';
import { handleFor } from './popup-handle.ts';

import type { PopupHandle } from './popup-args.ts';
import type { Popup } from './popup.ts';

interface Signature {
  Element: HTMLDivElement;
  Args: { popup: Popup };
  Blocks: { default: [popup: PopupHandle] };
}

const isContent = (node: Node): boolean =>
  node.nodeType === Node.ELEMENT_NODE ||
  (node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim());

/** `:empty` does not match the white space that a template leaves around a condition. */
const hideWhileEmpty = browserModifier((element: HTMLElement) => {
  const update = () => setHidden(element, ![...element.childNodes].some(isContent));
  const changes = new MutationObserver(update);
  changes.observe(element, { childList: true, characterData: true, subtree: true });
  update();
  return () => changes.disconnect();
});

/** The header or the footer: the app's own content, which can have the focus while the popup is open. */
export default class HeaderOrFooter extends Component<Signature> {
  private readonly handle = handleFor(this.args.popup);
  #focused?: Element;

  private onFocusIn = (event: Event): void => {
    this.#focused = event.target as Element;
    // A press on a disabled control cannot be cancelled, and sends the focus to what is around it.
    if (event.target === event.currentTarget) {
      this.args.popup.combobox.focus({ preventScroll: true });
    }
  };

  private onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !acceptKey(event)) return;
    onListKey(this.args.popup, event);
  };

  /**
   * Returns the focus to the control when the focused button is removed or disabled, so that keys
   * still work.
   */
  private readonly rescueFocus = browserModifier((element: HTMLElement) => {
    const changes = new MutationObserver(() => {
      const [focused, { activeElement, body }] = [this.#focused, element.ownerDocument];
      const isGone = focused && (!focused.isConnected || focused.matches(':disabled'));
      if (isGone && (activeElement === body || activeElement === focused)) {
        this.args.popup.combobox.focus();
      }
    });
    changes.observe(element, { childList: true, subtree: true, attributeFilter: ['disabled'] });
    return () => changes.disconnect();
  });

  <template>
    {{! template-lint-disable no-invalid-interactive }}
    <div
      tabindex="-1"
      {{on "focusin" this.onFocusIn}}
      {{on "keydown" this.onKeyDown}}
      {{this.rescueFocus}}
      {{hideWhileEmpty}}
      ...attributes
    >{{yield this.handle}}</div>
  </template>
}
