import { capture } from '../dom/events.ts';
import { onScrollAround } from './anchor-moves.ts';

import type { Popup } from './popup.ts';

/** Something else lies over the whole width of a control, as a sticky header may. */
function isCovered({ anchor, owner }: Popup): boolean {
  const { left, top, width, height } = anchor.getBoundingClientRect();
  const root = anchor.getRootNode() as Document | ShadowRoot;

  return [0.1, 0.5, 0.9].every((part) => {
    const hit = root.elementFromPoint(left + width * part, top + height / 2);
    return !!hit && !owner.control.element.contains(hit);
  });
}

/**
 * Hides the popup while its control is out of sight, as the top layer escapes whatever clips or
 * covers that. It is only clipped, so a screen reader keeps it, and a key shows it again.
 */
export function hideWith(box: HTMLElement, popup: Popup, signal: AbortSignal): void {
  const { anchor, trigger } = popup;
  const causes = { isClipped: false, isCovered: false };
  function update(changes: Partial<typeof causes>): void {
    Object.assign(causes, changes);
    box.style.clipPath = causes.isClipped || causes.isCovered ? 'inset(50%)' : '';
  }

  // A window that shrinks for a keyboard may cut the control off, while the user types in its popup.
  const view = anchor.ownerDocument.defaultView!;
  let height = view.innerHeight;
  const visibility = new IntersectionObserver((entries) =>
    update({ isClipped: !entries.at(-1)!.isIntersecting && view.innerHeight >= height }),
  );
  visibility.observe(anchor);
  signal.addEventListener('abort', () => visibility.disconnect());

  onScrollAround(box, signal, () => {
    height = view.innerHeight;
    update({ isCovered: isCovered(popup) });
  });
  for (const part of [trigger, box]) {
    capture(part, 'keydown', signal, () => {
      if (causes.isClipped || causes.isCovered) anchor.scrollIntoView({ block: 'center' });
      update({ isCovered: false });
    });
  }
}
