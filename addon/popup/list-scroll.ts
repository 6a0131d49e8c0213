import { clamp, scrollTo } from '../dom/geometry.ts';
import { findRow, type RowPosition } from '../values/row-position.ts';

import type { Item } from '../values/items.ts';
import type { Cursor } from './cursor.ts';
import type { RowElements } from './row-elements.ts';

/** A row, and how far below the top of the view it was. */
interface Anchor extends RowPosition {
  offset: number;
}

/**
 * Keeps what is in view in its place as rows come, go and grow, and brings the keys' row into view.
 * The browser's own scroll anchoring knows elements, not items, and Safari has none.
 */
export class ListScroll {
  /** The rows to keep in place, best first. There are several, as any may leave the list. */
  #anchors: Anchor[] = [];
  #lastTop = 0;
  #staysAtTop = true;
  /** How high the list was, if the active row was in view. */
  #heightWithActive = 0;
  #revealed?: object;

  constructor(
    private readonly items: () => readonly Item[],
    private readonly cursor: Cursor,
    private readonly elements: RowElements,
  ) {}

  /** A row that will be in view. */
  get centre(): number {
    const anchor = this.#hasScrollRequest ? undefined : this.#anchor;
    return anchor?.index ?? Math.max(0, this.#hasScrollRequest ? this.cursor.keyIndex : 0);
  }

  /**
   * Restores the scroll position. Call this once the rows have changed.
   *
   * @param makeRoom resizes the space that stands for the rows that are not rendered
   */
  restore(makeRoom?: () => void): void {
    const { elements } = this;
    const { list } = elements;
    // The user may have scrolled a little since the last event, and that is kept. A jump to the
    // end, or a long one back, is not the user's: the list was shorter for a moment in mid-render.
    const moved = list.scrollTop - this.#lastTop;
    const isAtEnd = list.scrollTop >= list.scrollHeight - list.clientHeight - 1;
    const drift = moved < (isAtEnd ? 0 : -list.clientHeight) ? 0 : moved;
    makeRoom?.();

    const anchor = this.#hasScrollRequest && !this.#isSameList ? undefined : this.#anchor;
    const row = anchor && elements.boxAt(anchor.index);
    if (row && !(this.#staysAtTop && row.bottom <= list.clientHeight)) {
      const top = row.top - anchor.offset + drift;
      // A needless write would stop a swipe's momentum.
      if (Math.abs(top - list.scrollTop) > 1) scrollTo(list, top);
    }

    if (this.#hasScrollRequest) reveal(elements, this.cursor.keyIndex);
    else if (this.#hasShrunkOverActive) reveal(elements, this.cursor.index);
    this.#revealed = this.cursor.scrollRequest;
  }

  /**
   * Remembers which rows are in view.
   *
   * @param guess estimates the row in view, when the scroll bar was dragged past the rendered rows
   */
  rememberView(guess?: () => number): void {
    const { cursor, elements } = this;
    const { scrollTop, clientHeight } = elements.list;
    const items = this.items();
    this.#lastTop = scrollTop;
    // A list that reloads is empty for a while, and then comes back to where it was.
    if (items.length === 0) return;

    const inView = elements
      .boxesBetween(scrollTop, scrollTop + clientHeight)
      .map(({ index, top }) => ({ index, offset: top - scrollTop }));
    if (cursor.isPointed && !inView.some(({ index }) => index === cursor.index)) cursor.point(-1);
    const active = inView.filter(({ index }) => index === cursor.index);
    this.#heightWithActive = active.length > 0 ? clientHeight : 0;

    // New rows at the top are worth seeing, unless they would shift others under the pointer.
    this.#staysAtTop = scrollTop <= 0 && !cursor.isPointed;
    const others =
      inView.length > 0 ? [inView[0]!, inView.at(-1)!] : [{ index: guess?.() ?? 0, offset: 0 }];
    this.#anchors = [...active, ...(this.#staysAtTop ? [] : others)]
      .map((anchor) => ({ ...anchor, item: items[anchor.index]! }))
      .filter(({ item }) => item);
  }

  get #hasScrollRequest(): boolean {
    return this.cursor.scrollRequest !== this.#revealed;
  }

  /** The list has lost height, as to a phone's keyboard, while the user could see the active row. */
  get #hasShrunkOverActive(): boolean {
    return this.elements.list.clientHeight < this.#heightWithActive && this.cursor.index >= 0;
  }

  get #isSameList(): boolean {
    return this.#anchors.every(({ item, index }) => this.items()[index] === item);
  }

  get #anchor(): Pick<Anchor, 'index' | 'offset'> | undefined {
    const items = this.items();
    for (const anchor of this.#anchors) {
      const index = findRow(items, anchor);
      if (index >= 0) return { ...anchor, index };
    }

    const [gone] = this.#anchors;
    return gone && { ...gone, index: clamp(gone.index, 0, items.length - 1) };
  }
}

/** Scrolls the list alone, and as little as it can. A row that was far out of sight comes to the middle. */
function reveal(elements: RowElements, index: number): void {
  const { list } = elements;
  const row = elements.boxAt(index);
  if (!row) return scrollTo(list, 0);

  const { scrollTop, clientHeight } = list;
  const { top, bottom } = row;
  const height = bottom - top;
  const isFar = bottom < scrollTop - clientHeight || top > scrollTop + clientHeight + height;
  const start = index === 0 ? 0 : elements.startOf(row);
  // Where there is no room for both, the row is shown and its heading is not.
  const nearest = Math.min(top, Math.max(Math.min(start, scrollTop), bottom - clientHeight));
  scrollTo(list, isFar ? top - (clientHeight - height) / 2 : nearest);
}
