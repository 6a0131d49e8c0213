import { guidFor } from '@ember/object/internals';

import { isRightToLeft } from '../dom/direction.ts';
import { clamp, untransformedRect } from '../dom/geometry.ts';
import { spaceAround, type Side, type Space } from './space.ts';

import type { Edges } from '../dom/viewport.ts';
import type { PopupArgs } from './popup-args.ts';
import type { Popup } from './popup.ts';

/** Where the popup goes if it fits there. */
export interface Placement {
  side: Side;
  isAtEnd: boolean;
}

export const placementOf = ({ side, align }: PopupArgs): Placement => ({
  side: side === 'top' ? side : 'bottom',
  isAtEnd: align === 'end',
});

/** The pixels that stay free between the popup and an edge of the screen that stops it. */
const SCREEN_GAP = 4;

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

const setPixels = ({ style }: HTMLElement, name: string, length: number) =>
  style.setProperty(name, `${length.toFixed(2)}px`);

/** The base styles keep a popup within its room, unless the app's own `max-height` has replaced theirs. */
function limitHeight(box: HTMLElement, room: number): void {
  setPixels(box, '--_room', room);
  const most = getComputedStyle(box).maxHeight.replace('none', '9999px');
  if (parseFloat(most) > room + 1) {
    box.style.setProperty('max-height', `min(${most}, var(--_room))`, 'important');
  }
}

/**
 * Keeps a popup at its control and within the visual viewport. CSS anchors know nothing of that
 * viewport, so the side and the size are worked out here. They still hold the popup wherever it
 * touches its control, since they follow scrolling with no lag.
 */
export class Position {
  /** The popup is shorter than it would be with more room. */
  isCramped = false;

  #side: Side;
  #hasAnchors = CSS.supports('position-area', 'block-end');
  /** The `position-area` that is set, if any. */
  #area = '';

  /** Shows the popup in the top layer. Call `update` next. */
  constructor(
    private readonly box: HTMLElement,
    private readonly popup: Popup,
    private readonly placement: Placement,
    signal: AbortSignal,
  ) {
    this.#side = placement.side;
    // Without the top layer, `position: fixed` still escapes most boxes. Nothing is measured before
    // this, as WebKit never moves a popup that it first laid out in a transformed box.
    if (box.isConnected) box.showPopover?.();
    if (this.#hasAnchors) box.style.setProperty('position-anchor', nameAnchor(popup, signal));
  }

  /** Tries the side that the app asked for again. Until then a popup stays where it has flipped to. */
  reset(): void {
    this.#side = this.placement.side;
  }

  update(): void {
    const space = spaceAround(this.box, this.popup);
    this.#fit(space);
    this.#move(space);
  }

  /** Gives the popup the room of its side, or of the other if it needs more and that has it. */
  #fit({ view, anchor, edges, scale }: Space): void {
    const { box } = this;
    const rooms = { top: edges.top - view.top, bottom: view.bottom - edges.bottom };
    const fitOn = (side: Side) => {
      const room = Math.max(0, rooms[side] - SCREEN_GAP) / scale;
      limitHeight(box, room);
      this.#side = side;
      this.isCramped = box.offsetHeight >= room - 1;
    };

    setPixels(box, '--_view-width', (view.right - view.left) / scale);
    // Some engines ignore an anchor's transforms, for its size as for its place.
    const isScaled = Math.abs(anchor.width / scale - this.popup.anchor.offsetWidth) > 1;
    if (isScaled || !this.#hasAnchors) setPixels(box, '--_anchor-width', anchor.width / scale);
    else box.style.removeProperty('--_anchor-width');

    const other = this.#side === 'top' ? 'bottom' : 'top';
    fitOn(this.#side);
    if (this.isCramped && rooms[other] > rooms[this.#side]) fitOn(other);
    if (box.dataset['side'] !== this.#side) box.dataset['side'] = this.#side;
  }

  #move({ view, anchor, lines, edges, scale }: Space): void {
    const { box } = this;
    const side = this.#side;
    const { width } = untransformedRect(box);
    const left = this.#leftFor(width, anchor, view);
    const end = left === anchor.left ? 'left' : left === anchor.right - width && 'right';
    const isAnchored = this.#hasAnchors && !!end && lines[side] === anchor[side];

    const hasMoved = this.#anchorAt(isAnchored ? [side, end] : undefined);
    if (isAnchored && !hasMoved) return;
    if (!isAnchored) box.style.inset = side === 'top' ? 'auto auto 0 0' : '0 auto auto 0';

    // The popup is measured where it is, since a transformed ancestor may be its containing block.
    const own = untransformedRect(box);
    const across = left - own.left;
    const away = side === 'top' ? own.bottom - edges.top : edges.bottom - own.top;
    if (!isAnchored) {
      setPixels(box, 'left', across / scale);
      setPixels(box, side === 'top' ? 'bottom' : 'top', away / scale);
    } else if (Math.hypot(across, away) > 1.5) {
      // CSS has put the popup elsewhere, so the script takes over.
      this.#hasAnchors = false;
      this.update();
    }
  }

  /** At the end of the control that was asked for, or else at the other, or else wherever it fits. */
  #leftFor(width: number, anchor: Edges, view: Edges): number {
    const lefts = [anchor.left, anchor.right - width];
    if (isRightToLeft(this.popup.anchor) !== this.placement.isAtEnd) lefts.reverse();

    const fits = (left: number) => left > view.left - 0.5 && left + width < view.right + 0.5;
    const gap = clamp((view.right - view.left - width) / 2, 0, SCREEN_GAP);
    return lefts.find(fits) ?? clamp(lefts[0]!, view.left + gap, view.right - gap - width);
  }

  /** Has CSS hold the popup at a corner of its control, or let it go. Returns whether that is a change. */
  #anchorAt(corner?: [Side, 'left' | 'right']): boolean {
    // The keywords are physical, as Firefox misplaces the logical ones in right-to-left text.
    const area = corner ? `${corner[0]} span-${corner[1] === 'left' ? 'right' : 'left'}` : '';
    if (area === this.#area) return false;

    const { style } = this.box;
    this.#area = area;
    style.inset = '';
    style.setProperty('position-area', area);
    // Without `unsafe`, a browser keeps the popup inside the window as that was before any scrolling.
    style.placeSelf = corner
      ? `unsafe ${corner[0] === 'top' ? 'end' : 'start'} unsafe ${corner[1]}`
      : '';
    return true;
  }
}
