import { capture } from '../dom/events.ts';

/** Something else lies over the whole width of a control, as a sticky header may. */
function isCovered(anchor: HTMLElement): boolean {
  const { left, top, width, height } = anchor.getBoundingClientRect();
  const root = anchor.getRootNode() as Document | ShadowRoot;
  const control = anchor.closest('[data-dropdown]')!;

  return [0.1, 0.5, 0.9].every((part) => {
    const hit = root.elementFromPoint(left + width * part, top + height / 2);
    return !!hit && !control.contains(hit);
  });
}

/**
 * The top layer escapes whatever clips or covers the control, so the popup is hidden by hand.
 * It is only clipped, so that a screen reader keeps it, and a key shows it again.
 */
export function hideWith(popup: HTMLElement, anchor: HTMLElement, signal: AbortSignal): void {
  const causes = { isClipped: false, isCovered: false };
  function update(changes: Partial<typeof causes>): void {
    Object.assign(causes, changes);
    popup.style.clipPath = causes.isClipped || causes.isCovered ? 'inset(50%)' : '';
  }

  const sight = new IntersectionObserver((entries) =>
    update({ isClipped: !entries.at(-1)!.isIntersecting }),
  );
  sight.observe(anchor);
  signal.addEventListener('abort', () => sight.disconnect());

  onScrollAround(popup, signal, () => update({ isCovered: isCovered(anchor) }));
  capture(anchor, 'keydown', signal, () => {
    if (causes.isClipped || causes.isCovered) anchor.scrollIntoView({ block: 'center' });
    update({ isCovered: false });
  });
}

/** Calls back when something outside the popup scrolls. */
export function onScrollAround(
  popup: HTMLElement,
  signal: AbortSignal,
  callback: () => void,
): void {
  // Scrolling in a shadow root is not heard outside it.
  for (const target of new Set([popup.ownerDocument, popup.getRootNode()])) {
    capture(
      target,
      'scroll',
      signal,
      (event) => popup.contains(event.target as Node) || callback(),
    );
  }
}
