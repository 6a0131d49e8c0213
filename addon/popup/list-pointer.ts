import { afterDispatch, capture, isByKeyOrReader, pathInside } from '../dom/events.ts';
import { INTERACTIVE } from '../dom/tab-stops.ts';
import { actionsOf, syncRowControls } from './row-elements.ts';

import type { OpenList } from './open-list.ts';
import type { Popup } from './popup.ts';

const STEADY_PIXELS = 5;

/** What needs the focus to be of any use. */
const TAKES_INPUT = 'input, select, textarea, [contenteditable]';

/** Every popup's element. One may be inside another, and its events are then its own. */
const boxes = new WeakSet<Element>();

/** Handles the pointer inside a popup, until the signal aborts. */
export function listenToPointer(popup: Popup, list: OpenList, signal: AbortSignal): void {
  const { cursor, elements } = list;
  const box = list.parts.box!;
  let pointer: string | undefined;
  let press: { index: number; x: number; y: number } | undefined;

  function on<Heard extends Event>(type: string, listener: (event: Heard) => void): void {
    const isOwn = (event: Event) => !pathInside(event).some((element) => boxes.has(element));
    box.addEventListener(type, (event) => isOwn(event) && listener(event as Heard), { signal });
  }

  const isOn = (event: Event, selector: string, within: (Element | undefined)[]) =>
    within.some((part) => part && pathInside(event, part).some((one) => one.matches(selector)));

  /** A check box in a row's content only draws the row's state, so a click on it picks. */
  function isForApp(event: Event): boolean {
    const actions = actionsOf(elements.at(elements.indexOf(event)));
    return (
      isOn(event, 'button, a[href]', [box]) ||
      isOn(event, INTERACTIVE, [...list.headerAndFooter, actions]) ||
      event.target === list.parts.search
    );
  }

  /** The row that was pressed, if it has moved from under a still pointer, as those of a block can. */
  function pressedRow({ clientX, clientY }: MouseEvent): number {
    const isSteady = press && Math.hypot(clientX - press.x, clientY - press.y) < STEADY_PIXELS;
    return isSteady ? press!.index : -1;
  }

  boxes.add(box);
  capture(box, 'pointerdown', signal, () => (press = undefined));
  on('pointerdown', (event: PointerEvent) => {
    const index = elements.indexOf(event);
    if (index < 0) return;

    press = { index, x: event.clientX, y: event.clientY };
    popup.press.untilRelease(event);
  });

  // A press in the popup must not take the focus from the control.
  on('mousedown', (event) => {
    const isOnInput =
      event.target === list.parts.search || isOn(event, TAKES_INPUT, list.headerAndFooter);
    if (!isOnInput) event.preventDefault();
  });

  on('mousemove', (event: MouseEvent) => {
    // Some browsers report a move when rows scroll under a pointer that is at rest.
    const now = `${event.clientX} ${event.clientY}`;
    const hasMoved = pointer ? now !== pointer : !!(event.movementX || event.movementY);
    const index = elements.indexOf(event);
    if (hasMoved && index >= 0) cursor.point(index);
    pointer = now;
  });

  on('click', (event: MouseEvent) => {
    if (isForApp(event)) return;

    // A label around the control would click it, and so open the popup again.
    event.preventDefault();
    // Cancelling the click also puts a check box back as it was, once the click is over.
    afterDispatch(event, () => syncRowControls(elements));

    const index = elements.indexOf(event);
    if (event.detail <= 1) popup.pick(index < 0 ? pressedRow(event) : index, event);
  });

  // A press on a row's disabled button cannot be cancelled, and sends the focus to the list.
  on('focusin', ({ target }) => {
    if (target === elements.list && press) popup.combobox.focus({ preventScroll: true });
  });

  list.window.drag.listenTo(elements.list, signal);
  elements.list.addEventListener('mouseleave', () => cursor.point(-1), { signal });
  capture(box, 'click', signal, popup.press.untilDispatched);
  for (const type of ['click', 'keydown']) {
    capture(
      box,
      type,
      signal,
      (event: UIEvent) => (list.isUsedByKeyOrReader = isByKeyOrReader(event)),
    );
  }
}
