import { capture, pathInside } from './events.ts';

/** Safari on iOS counts no taps in `detail`, so two this close are taken for a double tap. */
const DOUBLE_TAP = { ms: 300, pixels: 20 };

const PRESSABLE = 'a[href], button, option, [role=option], [role=row]';

function isNear(tap: MouseEvent, last?: MouseEvent): boolean {
  return (
    !!last &&
    tap.timeStamp - last.timeStamp < DOUBLE_TAP.ms &&
    Math.hypot(tap.clientX - last.clientX, tap.clientY - last.clientY) < DOUBLE_TAP.pixels
  );
}

/**
 * Stops the second click of a double one, if the first has removed or moved what it was on. What
 * has slid under the pointer since is not what the user aimed at.
 */
export function stopStrayClicks(control: Element, signal: AbortSignal): void {
  let first: { click: MouseEvent; on?: Element } | undefined;
  let isTouch = false;

  function onMouse(event: MouseEvent): void {
    if (!event.detail) return;

    const on = pathInside(event).find((element) => element.matches(PRESSABLE));
    const isRepeat = event.detail > 1 || (isTouch && isNear(event, first?.click));
    if (!isRepeat) {
      if (event.type === 'click') first = { click: event, on };
    } else if (first?.on && on !== first.on) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  capture(control, 'pointerdown', signal, ({ pointerType }: PointerEvent) => {
    isTouch = pointerType === 'touch';
  });
  for (const type of ['mousedown', 'mouseup', 'click']) capture(control, type, signal, onMouse);
}
