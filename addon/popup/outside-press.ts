// Presses outside an open popup: on the rest of its control, on its label, and elsewhere.
import { capture, pathInside } from '../dom/events.ts';
import { INTERACTIVE } from '../dom/tab-stops.ts';
import { isTouch, onTap, TAP_MS } from '../dom/touch.ts';

import type { Popup } from './popup.ts';

/** Whether an event is on a label of the trigger, and not on a link or a control inside that. */
function isOnLabel(event: Event, { trigger, owner }: Popup): boolean {
  const path = event.composedPath();
  const label = [...((trigger as HTMLInputElement).labels ?? [])].find((one) => path.includes(one));
  const isOwnTarget = (one: Element) => one === owner.control.element || one.matches(INTERACTIVE);
  return !!label && !pathInside(event, label).some(isOwnTarget);
}

/** Calls back at each press that `isInside` does not claim, though it is cancelled or moves no focus. */
function onPressOutside(
  element: Element,
  isInside: (press: Event) => boolean,
  signal: AbortSignal,
  callback: (press: PointerEvent) => void,
): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  capture((root as Document).defaultView ?? root, 'pointerdown', signal, (event: PointerEvent) => {
    if (!isInside(event)) callback(event);
  });

  // From outside a closed shadow root, a press in it is one on its host.
  if (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in root) {
    const { host } = root;
    onPressOutside(host, (press) => press.composedPath().includes(host), signal, callback);
  }
}

/**
 * The popup goes at once. But if the press takes the focus, typed text becomes a value, and the app
 * has to hear of that before `@onToggle`, where it may remove the control.
 */
function closeForPress(popup: Popup, view: Window): void {
  if (!popup.owner.hasDraft) return popup.close('leave');

  const press = new AbortController();
  popup.hide('leave');
  for (const type of ['pointerup', 'pointercancel', 'contextmenu']) {
    capture(view, type, press.signal, () => {
      press.abort();
      popup.closeLater(TAP_MS);
    });
  }
}

/** As `closeForPress`, once a finger has lifted. A drag only moves the page, perhaps to make room. */
function closeForTap(popup: Popup): void {
  if (!popup.owner.hasDraft) return popup.close('leave');

  popup.hide('leave');
  popup.closeLater(TAP_MS);
}

/** Closes a popup as the user presses outside it, until the signal aborts. */
export function listenOutside(popup: Popup, box: Element, signal: AbortSignal): void {
  const { trigger } = popup;
  const control = popup.owner.control.element;
  const root = control.getRootNode();
  const view = control.ownerDocument.defaultView!;
  const isIn = (event: Event, element: Element) => event.composedPath().includes(element);

  onPressOutside(
    control,
    (press) => isIn(press, control) || isOnLabel(press, popup),
    signal,
    (press) => {
      if (!popup.isOpen) return;
      if (!isTouch(press.pointerType)) closeForPress(popup, view);
      else if (press.isPrimary) onTap(press, view, () => popup.isOpen && closeForTap(popup));
    },
  );
  // The page cannot hear a press in another window or frame, so losing the focus to one counts too.
  view.addEventListener('blur', () => popup.isOpen && popup.close('leave'), { signal });

  // The focus stays where it is, or the popup would close before a button such as Clear has acted.
  capture(root, 'mousedown', signal, (event) => {
    const isOnButton = isIn(event, control) && !isIn(event, trigger) && !isIn(event, box);
    if (popup.isOpen && (isOnButton || isOnLabel(event, popup))) event.preventDefault();
  });
  capture(root, 'click', signal, (event) => {
    if (!popup.isOpen || !isOnLabel(event, popup)) return;

    // The label would click the trigger, which opens the popup.
    event.preventDefault();
    popup.close('leave');
  });
}
