import { focusedNear } from '../dom/focus.ts';
import { clamp, offsetIn, scrollTo } from '../dom/geometry.ts';

import type { OpenList } from './open-list.ts';

/** The ems that the list keeps: three rows for a finger where the screen is short of room, and else one. */
const LEAST_LIST = { cramped: 8.75, roomy: 2.75 };

/** The pixels around a focused element that its ring may take. */
const FOCUS_RING = 4;

const heightOf = (part?: HTMLElement) => part?.offsetHeight ?? 0;

/**
 * Has a header and a footer give way before the last rows do. The popup then scrolls as a whole, so
 * they can still be reached.
 */
export class RowsFirst {
  /** What the popup was last scrolled for. While these stay the same, its position is the user's. */
  #causes: unknown[] = [];

  constructor(private readonly list: OpenList) {}

  update(isCramped: boolean): void {
    const { parts, elements, cursor, headerAndFooter, activeRow } = this.list;
    const { style } = elements.list;
    const box = parts.box!;
    if (headerAndFooter.length === 0 && !style.minHeight) return;

    const { scrollTop } = box;
    style.minHeight = '';
    const em = parseFloat(getComputedStyle(box).fontSize);
    const least = Math.min(
      Math.max(LEAST_LIST[isCramped ? 'cramped' : 'roomy'] * em, heightOf(activeRow)),
      elements.list.scrollHeight,
      box.clientHeight - heightOf(parts.search) - heightOf(parts.status),
    );
    const givesWay = elements.list.offsetHeight < least - 2;
    const causes = givesWay ? [least, box.clientHeight, cursor.scrollRequest] : [];
    const isNew = causes.some((cause, i) => cause !== this.#causes[i]);

    this.#causes = causes;
    box.toggleAttribute('data-x-scrolls', givesWay);
    if (!givesWay) return;

    // A box that scrolls would be a tab stop.
    box.tabIndex = -1;
    style.minHeight = `${least}px`;
    scrollTo(box, isNew ? this.#topFor(box) : scrollTop);
  }

  /** The scroll position that shows the rows, or what has the focus in the header or the footer. */
  #topFor(box: HTMLElement): number {
    const { parts, headerAndFooter } = this.list;
    const focused = focusedNear(box) as HTMLElement;
    if (!headerAndFooter.some((part) => part.contains(focused))) return heightOf(parts.header);

    const top = offsetIn(box, focused, 'Top');
    const least = top + focused.offsetHeight - box.clientHeight + FOCUS_RING;
    return clamp(heightOf(parts.header), least, top - heightOf(parts.search) - FOCUS_RING);
  }
}
