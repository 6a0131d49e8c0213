import { capture } from './events.ts';

/** A tap moves the focus only some time after the finger has lifted. */
export const TAP_MS = 400;

/** A finger that moves further than this is dragging. */
const TAP_PIXELS = 10;

/** Whether a pointer is a finger or a pen, which scroll the page as they drag. */
export const isTouch = (pointerType?: string): boolean =>
  pointerType === 'touch' || pointerType === 'pen';

/** Calls back if a finger that has come down lifts in the same place, and has scrolled nothing. */
export function onTap(press: PointerEvent, view: Window, callback: () => void): void {
  const touch = new AbortController();
  capture(view, 'pointerup', touch.signal, ({ clientX, clientY }: PointerEvent) => {
    touch.abort();
    if (Math.hypot(clientX - press.clientX, clientY - press.clientY) <= TAP_PIXELS) callback();
  });
  // The browser cancels a pointer that scrolls, and a second finger makes a pinch.
  for (const type of ['pointercancel', 'pointerdown']) {
    capture(view, type, touch.signal, (event) => event === press || touch.abort());
  }
}
