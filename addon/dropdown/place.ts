import { guidFor } from '@ember/object/internals';

import { capture } from '../control/events.ts';

const isRightToLeft = (element: Element) => getComputedStyle(element).direction === 'rtl';
const marginOf = (popup: Element) => parseFloat(getComputedStyle(popup).marginTop);

/** Returns whether that put it at its control. Some engines leave an anchor's transforms out. */
function anchorByCss(popup: HTMLElement, anchor: HTMLElement): boolean {
  if (!CSS.supports('position-area', 'block-end')) return false;

  const name = `--x-dropdown-${guidFor(anchor)}`;
  anchor.style.setProperty('anchor-name', name);
  popup.style.setProperty('position-anchor', name);
  // Physical, as Firefox misplaces the logical keywords in right-to-left text.
  popup.style.setProperty(
    'position-area',
    `bottom span-${isRightToLeft(anchor) ? 'left' : 'right'}`,
  );

  const [own, target] = [popup.getBoundingClientRect(), anchor.getBoundingClientRect()];
  const gap = Math.max(own.top - target.bottom, target.top - own.bottom);
  const offset = Math.min(Math.abs(own.left - target.left), Math.abs(own.right - target.right));
  return gap >= 0 && gap <= marginOf(popup) + 1 && offset <= 1;
}

/** A plain place below the control, or above it where there is more room. */
function anchorByScript(popup: HTMLElement, anchor: HTMLElement, signal: AbortSignal): void {
  const view = anchor.ownerDocument.defaultView!;

  function place(): void {
    const { left, right, top, bottom, width } = anchor.getBoundingClientRect();
    const { clientWidth } = anchor.ownerDocument.documentElement;
    const roomBelow = view.innerHeight - bottom;
    const isAbove = roomBelow < popup.offsetHeight + marginOf(popup) && top > roomBelow;

    popup.style.inlineSize = `max(${width}px, 9em)`;
    const start = isRightToLeft(anchor) ? right - popup.offsetWidth : left;
    const x = Math.max(0, Math.min(start, clientWidth - popup.offsetWidth));
    popup.style.inset = isAbove
      ? `auto auto ${view.innerHeight - top}px ${x}px`
      : `${bottom}px auto auto ${x}px`;
  }

  popup.style.removeProperty('position-area');
  popup.style.setProperty('position-try-fallbacks', 'none');
  place();
  // Scrolling in a shadow root is not heard outside it.
  for (const target of [view, anchor.getRootNode()]) capture(target, 'scroll', signal, place);
  capture(view, 'resize', signal, place);

  // Chips wrap, and answers arrive. A frame later, since placing it changes a size again.
  const sizes = new ResizeObserver(() => requestAnimationFrame(place));
  for (const element of [anchor, popup]) sizes.observe(element);
  signal.addEventListener('abort', () => sizes.disconnect());
}

/** The top layer escapes the box that the control scrolls out of. Clipped, a screen reader keeps it. */
function hideWith(popup: HTMLElement, anchor: HTMLElement, signal: AbortSignal): void {
  const sight = new IntersectionObserver((entries) => {
    popup.style.clipPath = entries.at(-1)!.isIntersecting ? '' : 'inset(50%)';
  });
  sight.observe(anchor);
  signal.addEventListener('abort', () => sight.disconnect());
}

/** Shows a popup in the top layer, at its control. The base styles hold the rest of its position. */
export function showAt(popup: HTMLElement, anchor: HTMLElement, signal: AbortSignal): void {
  // Without the top layer, `position: fixed` still escapes most boxes.
  if (popup.isConnected) popup.showPopover?.();
  if (!anchorByCss(popup, anchor)) anchorByScript(popup, anchor, signal);
  hideWith(popup, anchor, signal);
}
