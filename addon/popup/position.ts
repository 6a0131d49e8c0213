import { guidFor } from '@ember/object/internals';

import { isRightToLeft } from '../dom/direction.ts';
import { capture } from '../dom/events.ts';
import { onScrollAround } from './anchor-moves.ts';
import { hideWith } from './out-of-sight.ts';

import type { PopupArgs } from './popup-args.ts';
import type { Popup } from './popup.ts';

/** Where the popup goes if it fits there. */
interface Placement {
  isOnTop: boolean;
  isAtEnd: boolean;
}

/** A placement on the screen, once the direction of the text is known. */
interface Corner {
  isOnTop: boolean;
  isAtRight: boolean;
}

export const placementOf = ({ side, align }: PopupArgs): Placement => ({
  isOnTop: side === 'top',
  isAtEnd: align === 'end',
});

/** How many of the window's pixels are one of the popup's own, under `zoom` or outside the top layer. */
const scaleOf = (box: HTMLElement) =>
  box.getBoundingClientRect().width / parseFloat(getComputedStyle(box).width) || 1;

const marginOf = (box: HTMLElement) => parseFloat(getComputedStyle(box).marginTop) * scaleOf(box);

const naming = new WeakMap<Element, AbortSignal>();

/**
 * Gives the anchor a name beside those that it has, until the signal aborts. The app may bind its
 * `style` attribute, so the base styles take the names from the element around the parts.
 */
function nameAnchor({ anchor, owner }: Popup, signal: AbortSignal): string {
  const name = `--x-dropdown-${guidFor(anchor)}`;
  const own = getComputedStyle(anchor).getPropertyValue('anchor-name');
  const { style } = owner.control.element;

  style.setProperty('--_anchor-names', own.startsWith('--') ? `${own}, ${name}` : name);
  anchor.setAttribute('data-x-anchor', '');
  // A popup that lingers may go after the next one has come.
  naming.set(anchor, signal);
  signal.addEventListener('abort', () => {
    if (naming.get(anchor) === signal) anchor.removeAttribute('data-x-anchor');
  });
  return name;
}

/**
 * Positions the popup with CSS anchors, and returns whether that worked. Some engines ignore an
 * anchor's transforms.
 */
function anchorByCss(
  box: HTMLElement,
  popup: Popup,
  { isOnTop, isAtRight }: Corner,
  signal: AbortSignal,
): boolean {
  if (!CSS.supports('position-area', 'block-end')) return false;

  box.style.setProperty('position-anchor', nameAnchor(popup, signal));
  // The keywords are physical, as Firefox misplaces the logical ones in right-to-left text.
  box.style.setProperty(
    'position-area',
    `${isOnTop ? 'top' : 'bottom'} span-${isAtRight ? 'left' : 'right'}`,
  );

  const [own, target] = [box.getBoundingClientRect(), popup.anchor.getBoundingClientRect()];
  const gap = Math.max(own.top - target.bottom, target.top - own.bottom);
  const offset = Math.min(Math.abs(own.left - target.left), Math.abs(own.right - target.right));
  return gap >= 0 && gap <= marginOf(box) + 1 && offset <= 1;
}

/** The fallback for CSS anchors: on the side that was asked for, or on the other if it needs the room there. */
function anchorByScript(
  box: HTMLElement,
  anchor: HTMLElement,
  { isOnTop, isAtRight }: Corner,
  signal: AbortSignal,
): void {
  const view = anchor.ownerDocument.defaultView!;

  function place(): void {
    const { left, right, top, bottom, width } = anchor.getBoundingClientRect();
    const { clientWidth } = anchor.ownerDocument.documentElement;
    const [scale, margin] = [scaleOf(box), marginOf(box)];
    box.style.setProperty('--_anchor-width', `${width / scale}px`);

    const roomBelow = view.innerHeight - bottom;
    const [room, otherRoom] = isOnTop ? [top, roomBelow] : [roomBelow, top];
    const flips = room < box.getBoundingClientRect().height + margin && otherRoom > room;
    const isAbove = isOnTop !== flips;

    // The popup is measured from a corner of its containing block, which a transformed ancestor
    // moves where there is no top layer.
    box.style.inset = isAbove ? 'auto auto 0 0' : '0 auto auto 0';
    const own = box.getBoundingClientRect();
    const start = isAtRight ? right - own.width : left;
    box.style.left = `${(Math.max(0, Math.min(start, clientWidth - own.width)) - own.left) / scale}px`;
    if (isAbove) box.style.bottom = `${(own.bottom + margin - top) / scale}px`;
    else box.style.top = `${(bottom + margin - own.top) / scale}px`;
  }

  box.style.removeProperty('position-area');
  box.style.setProperty('position-try-fallbacks', 'none');
  place();
  onScrollAround(box, signal, place);
  capture(view, 'resize', signal, place);

  // Sizes change as chips wrap and answers arrive. The popup moves a frame later, since that
  // changes a size again.
  const sizes = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || place()));
  for (const element of [anchor, box]) sizes.observe(element);
  signal.addEventListener('abort', () => sizes.disconnect());
}

/**
 * Tells the styles how much room the roomier side of the control has, which caps a height that the
 * app sets.
 */
function measureRoom(box: HTMLElement, anchor: HTMLElement): void {
  const { top, bottom, height } = anchor.getBoundingClientRect();
  const room = Math.max(top, anchor.ownerDocument.defaultView!.innerHeight - bottom);
  box.style.setProperty('--_room', `${room / (height / anchor.offsetHeight || 1)}px`);
}

/** Shows a popup in the top layer, at its control. The base styles hold the rest of its position. */
export function showAt(
  box: HTMLElement,
  popup: Popup,
  signal: AbortSignal,
  { isOnTop, isAtEnd }: Placement,
): void {
  const { anchor } = popup;
  // Without the top layer, `position: fixed` still escapes most boxes.
  if (box.isConnected) box.showPopover?.();

  // Nothing is measured before `showPopover`: WebKit never moves a popup that it first laid out in
  // a transformed box.
  const corner = { isOnTop, isAtRight: isRightToLeft(anchor) !== isAtEnd };
  const isAnchored = anchorByCss(box, popup, corner, signal);
  measureRoom(box, anchor);
  if (!isAnchored) anchorByScript(box, anchor, corner, signal);
  hideWith(box, popup, signal);
}
