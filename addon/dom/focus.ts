import { next, run, schedule } from '@ember/runloop';

import { capture, isDropDown } from './events.ts';
import { watchMoves } from './roots.ts';

/** A blur, with its elements copied: once an event is over, it forgets those in a shadow root. */
export interface Blur {
  event: FocusEvent;
  from: Element;
  to: Element | null;
}

/** The events that end a press without a click. */
const PRESS_ENDS = ['mouseup', 'pointerup', 'dragstart', 'contextmenu', 'keydown'];

/**
 * Calls back when a part of a control has lost the focus. If a press took the focus, the call waits
 * for the click, which would miss its button if a message appeared and moved it.
 */
export function watchFocus(
  control: Element,
  signal: AbortSignal,
  onBlur: (blur: Blur, hasLeftControl: boolean) => void,
): void {
  let visit: AbortController | undefined;
  let isPressed = false;
  let pending: Blur | undefined;
  let focusedPart: Element | undefined;

  function deliver(): void {
    const blur = pending;
    pending = undefined;
    isPressed = false;
    if (!blur?.from.isConnected || signal.aborted) return;

    // A part that is still focused lost only the window, or the focus went to its native picker.
    const focused = blur.to ?? (blur.event.isTrusted ? focusedNear(control) : null);
    if (focused === blur.from) return;

    const hasLeft = !control.contains(focused);
    if (hasLeft) visit?.abort();
    onBlur(blur, hasLeft);
  }

  /** Firefox and WebKit fire nothing when a move, as in a list that is sorted, takes the focus. */
  function noticeMove(): void {
    if (!focusedPart || hasFocusWithin(control)) return;
    pending = { event: new FocusEvent('blur'), from: focusedPart, to: null };
    focusedPart = undefined;
    deliver();
  }

  function beginVisit(): void {
    const focused = focusedNear(control);
    focusedPart = control.contains(focused) ? focused! : undefined;
    if (visit?.signal.aborted === false) return;

    const page = control.ownerDocument;
    visit = new AbortController();
    capture(page, 'mousedown', visit.signal, () => (isPressed = true));
    for (const type of PRESS_ENDS) {
      capture(page, type, visit.signal, () => isPressed && next(deliver));
    }
    // The blur is rendered at once, so that a submit button sends what leaving the control has changed.
    capture(page, 'click', visit.signal, () => run(deliver));
    watchMoves(control, visit.signal, noticeMove);
  }

  if (hasFocusWithin(control)) beginVisit();
  capture(control, 'focus', signal, beginVisit);
  capture(control, 'blur', signal, (event: FocusEvent) => {
    focusedPart = undefined;
    pending = { event, from: event.target as Element, to: event.relatedTarget as Element | null };
    // A native drop-down opens as it is pressed, and the page may never hear of the release.
    const isOver = !isPressed || isDropDown(event.relatedTarget);
    // The blur is scheduled, since a render that removes or disables a part takes its focus in
    // mid-render.
    if (isOver) schedule('actions', deliver);
  });
  signal.addEventListener('abort', () => visit?.abort());
}

/** The events with which a user, a screen reader or autofill first comes to a control. */
const TOUCHES = ['focus', 'pointerdown', 'click', 'input'];

export function onFirstTouch(control: Element, callback: () => void): void {
  function onTouch(): void {
    for (const type of TOUCHES) control.removeEventListener(type, onTouch, true);
    callback();
  }

  if (hasFocusWithin(control)) callback();
  else for (const type of TOUCHES) control.addEventListener(type, onTouch, true);
}

const FOCUSABLE = 'input:not([type=hidden], [hidden]), select:not([hidden])';

/** Where a label or a button sends the focus: the element itself, or the first part of a group. */
export function focusTargetOf(main: HTMLElement): HTMLElement {
  return ('labels' in main ? undefined : main.querySelector<HTMLElement>(FOCUSABLE)) ?? main;
}

/** The focused element, as seen from where `element` is. */
export function focusedNear(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** Whether an element itself has the focus of its document or shadow root. */
export const isFocused = (element: Element): boolean => focusedNear(element) === element;

/** As `isFocused`, for the element or any inside it. */
export const hasFocusWithin = (element: Element): boolean => element.contains(focusedNear(element));
