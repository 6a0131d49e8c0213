import { isTag, pathInside } from '../dom/events.ts';
import { isFocused } from '../dom/focus.ts';
import { isTouch, TAP_MS } from '../dom/touch.ts';
import { isOnArrow } from '../popup/trigger-geometry.ts';

import type { Popup } from '../popup/popup.ts';

/**
 * A phone raises its keyboard as an input gets the focus. Only a tap on the text should do that, so
 * after a tap on the arrow or a button the input has `inputmode="none"`.
 */
export class PhoneKeyboard {
  /** The last tap was only to raise the keyboard, in an input that had the focus already. */
  isRaisedByTap = false;

  /** Gives the input its own `inputmode` back. It is there while the keyboard is kept down. */
  #restore?: () => void;

  constructor(private readonly popup: Popup) {}

  /** Call this as a pointer lifts anywhere in the control, which for a finger is before the focus moves. */
  onPointerUp(event: PointerEvent): void {
    const { popup } = this;
    const path = pathInside(event);
    this.isRaisedByTap = false;
    if (path.some((element) => popup.contains(element))) return;

    const isTap = isTouch(event.pointerType);
    if (path.some((element) => isTag(element, 'button'))) {
      if (isTap && !isFocused(popup.trigger)) this.#keepDown();
    } else if (isTap && isOnArrow(event, popup.anchor) && !popup.owner.isBlank) {
      this.#keepDown();
    } else {
      this.isRaisedByTap = !!this.#restore;
      this.#restore?.();
    }
  }

  #keepDown(): void {
    if (this.#restore) return;

    const input = this.popup.trigger;
    const own = input.getAttribute('inputmode');
    const life = new AbortController();
    const restoreIfLeft = () => life.signal.aborted || isFocused(input) || this.#restore!();

    input.inputMode = 'none';
    input.addEventListener('blur', restoreIfLeft, { signal: life.signal });
    // A tap on a chip's button may never bring the focus here.
    setTimeout(restoreIfLeft, TAP_MS);

    this.#restore = () => {
      life.abort();
      this.#restore = undefined;
      // The app may have bound another mode meanwhile.
      if (input.inputMode !== 'none') return;
      if (own === null) input.removeAttribute('inputmode');
      else input.inputMode = own;
    };
  }
}
