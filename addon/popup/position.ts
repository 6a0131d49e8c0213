import { guidFor } from '@ember/object/internals';

import { isRightToLeft } from '../dom/direction.ts';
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
 * Hides the popup while its control is out of sight, as the top layer escapes whatever clips or
 * covers that. It is only clipped, so a screen reader keeps it, and a key shows it again.
 */
function hideWith(popup: HTMLElement, anchor: HTMLElement, signal: AbortSignal): void {
  const causes = { isClipped: false, isCovered: false };
  function update(changes: Partial<typeof causes>): void {
    Object.assign(causes, changes);
    popup.style.clipPath = causes.isClipped || causes.isCovered ? 'inset(50%)' : '';
  }

  const visibility = new IntersectionObserver((entries) =>
    update({ isClipped: !entries.at(-1)!.isIntersecting }),
  );
  visibility.observe(anchor);
  signal.addEventListener('abort', () => visibility.disconnect());

  onScrollAround(popup, signal, () => update({ isCovered: isCovered(anchor) }));
  capture(anchor, 'keydown', signal, () => {
    if (causes.isClipped || causes.isCovered) anchor.scrollIntoView({ block: 'center' });
    update({ isCovered: false });
  });
}

/** Calls back when something outside the popup scrolls. */
function onScrollAround(popup: HTMLElement, signal: AbortSignal, callback: () => void): void {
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

/** How many of the window's pixels are one of the popup's own, under `zoom` or outside the top layer. */
const scaleOf = (popup: HTMLElement) =>
  popup.getBoundingClientRect().width / parseFloat(getComputedStyle(popup).width) || 1;

const marginOf = (popup: HTMLElement) =>
  parseFloat(getComputedStyle(popup).marginTop) * scaleOf(popup);

/**
 * Positions the popup with CSS anchors, and returns whether that worked. Some engines ignore an
 * anchor's transforms.
 */
function anchorByCss(popup: HTMLElement, anchor: HTMLElement, isAtRight: boolean): boolean {
  if (!CSS.supports('position-area', 'block-end')) return false;

  const name = `--x-dropdown-${guidFor(anchor)}`;
  anchor.style.setProperty('anchor-name', name);
  popup.style.setProperty('position-anchor', name);
  // The keywords are physical, as Firefox misplaces the logical ones in right-to-left text.
  popup.style.setProperty('position-area', `bottom span-${isAtRight ? 'left' : 'right'}`);

  const [own, target] = [popup.getBoundingClientRect(), anchor.getBoundingClientRect()];
  const gap = Math.max(own.top - target.bottom, target.top - own.bottom);
  const offset = Math.min(Math.abs(own.left - target.left), Math.abs(own.right - target.right));
  return gap >= 0 && gap <= marginOf(popup) + 1 && offset <= 1;
}

/** The fallback for CSS anchors: below the control, or above it where there is more room. */
function anchorByScript(
  popup: HTMLElement,
  anchor: HTMLElement,
  isAtRight: boolean,
  signal: AbortSignal,
): void {
  const view = anchor.ownerDocument.defaultView!;

  function place(): void {
    const { left, right, top, bottom, width } = anchor.getBoundingClientRect();
    const { clientWidth } = anchor.ownerDocument.documentElement;
    const [scale, margin] = [scaleOf(popup), marginOf(popup)];
    popup.style.setProperty('--_anchor-width', `${width / scale}px`);

    const roomBelow = view.innerHeight - bottom;
    const isAbove = roomBelow < popup.getBoundingClientRect().height + margin && top > roomBelow;

    // The popup is measured from a corner of its containing block, which a transformed ancestor
    // moves where there is no top layer.
    popup.style.inset = isAbove ? 'auto auto 0 0' : '0 auto auto 0';
    const own = popup.getBoundingClientRect();
    const start = isAtRight ? right - own.width : left;
    popup.style.left = `${(Math.max(0, Math.min(start, clientWidth - own.width)) - own.left) / scale}px`;
    if (isAbove) popup.style.bottom = `${(own.bottom + margin - top) / scale}px`;
    else popup.style.top = `${(bottom + margin - own.top) / scale}px`;
  }

  popup.style.removeProperty('position-area');
  popup.style.setProperty('position-try-fallbacks', 'none');
  place();
  onScrollAround(popup, signal, place);
  capture(view, 'resize', signal, place);

  // Sizes change as chips wrap and answers arrive. The popup moves a frame later, since that
  // changes a size again.
  const sizes = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || place()));
  for (const element of [anchor, popup]) sizes.observe(element);
  signal.addEventListener('abort', () => sizes.disconnect());
}

/**
 * Tells the styles how much room the roomier side of the control has, which caps a height that the
 * app sets.
 */
function measureRoom(popup: HTMLElement, anchor: HTMLElement): void {
  const { top, bottom, height } = anchor.getBoundingClientRect();
  const room = Math.max(top, anchor.ownerDocument.defaultView!.innerHeight - bottom);
  popup.style.setProperty('--_room', `${room / (height / anchor.offsetHeight || 1)}px`);
}

/** Shows a popup in the top layer, at its control. The base styles hold the rest of its position. */
export function showAt(
  popup: HTMLElement,
  anchor: HTMLElement,
  signal: AbortSignal,
  isAtEnd: boolean,
): void {
  // Without the top layer, `position: fixed` still escapes most boxes.
  if (popup.isConnected) popup.showPopover?.();

  // Nothing is measured before `showPopover`: WebKit never moves a popup that it first laid out in
  // a transformed box.
  const isAtRight = isRightToLeft(anchor) !== isAtEnd;
  const isAnchored = anchorByCss(popup, anchor, isAtRight);
  measureRoom(popup, anchor);
  if (!isAnchored) anchorByScript(popup, anchor, isAtRight, signal);
  hideWith(popup, anchor, signal);
}
