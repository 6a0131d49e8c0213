import { cached, tracked } from '@glimmer/tracking';

import type { Cursor } from './cursor.ts';
import type { Rows } from './types.ts';

/** Browsers lay out nothing taller than some millions of pixels. Beyond this, absent rows take less room. */
const MOST_PIXELS = 8_000_000;

/** Rows this near the end ask for the next page. */
const END_ROWS = 3;

const indexOf = (row: HTMLElement) => Number(row.dataset['row']);
const bottomOf = (row: HTMLElement) => row.offsetTop + row.offsetHeight;

/**
 * Renders three screens of rows, and leaves room for the rest. Rows may differ in height, so that
 * room is an estimate, and a row in view is kept in its place whenever the window moves.
 */
export class RowWindow {
  /** The rows that fill one screen, at least. */
  @tracked private screen = 10;
  /** Where the user has scrolled to. It holds until the cursor summons, or the list is another. */
  @tracked private scrolled?: { index: number; occasion: unknown[] };

  #rowHeight?: number;
  #revealed: unknown[] = [];
  #anchor?: { index: number; offset: number };

  constructor(
    private readonly rows: () => Rows,
    private readonly cursor: Cursor,
  ) {}

  @cached
  get range(): { start: number; end: number } {
    const { scrolled } = this;
    return this.#rangeAround(
      scrolled && this.#isNow(scrolled.occasion) ? scrolled.index : this.cursor.keyIndex,
    );
  }

  /** Call this after each render of the rows. */
  layOut(list: HTMLElement): void {
    const rows = [...list.querySelectorAll<HTMLElement>('[data-row]')];
    const { start, end } = this.range;
    const count = this.rows().items.length;
    const rowAt = (index: number) => rows[index - start];

    if (rows.length > 1) {
      this.#rowHeight = Math.max(1, (bottomOf(rows.at(-1)!) - rows[0]!.offsetTop) / rows.length);
    }
    list.style.setProperty('--before', `${start * this.#spacing}px`);
    list.style.setProperty('--after', `${(count - end) * this.#spacing}px`);

    const anchor = this.#anchor;
    this.#anchor = undefined;
    if (!this.#isNow(this.#revealed)) {
      this.#revealed = this.#occasion;
      reveal(list, rowAt(this.cursor.keyIndex));
    } else if (anchor && rowAt(anchor.index)) {
      // A needless write would stop a swipe's momentum.
      const top = rowAt(anchor.index)!.offsetTop - anchor.offset;
      if (Math.abs(top - list.scrollTop) > 1) list.scrollTop = top;
    } else {
      // A list of another length puts other rows at the same scroll position.
      this.follow(list);
    }

    const screen = Math.ceil(list.clientHeight / (this.#rowHeight ?? Infinity)) + 1;
    if (screen > this.screen) this.screen = screen;
    this.#noticeEnd(list);
  }

  follow(list: HTMLElement): void {
    const anchor = this.#firstInView(list);
    if (this.#rangeAround(anchor.index).start !== this.range.start) {
      this.#anchor = anchor;
      this.scrolled = { index: anchor.index, occasion: this.#occasion };
    }
    this.#noticeEnd(list);
  }

  get #spacing(): number {
    return Math.min(this.#rowHeight ?? 0, MOST_PIXELS / this.rows().items.length);
  }

  get #occasion(): unknown[] {
    return [this.cursor.summons, this.rows().items[0]?.key];
  }

  #isNow(occasion: unknown[]): boolean {
    return this.#occasion.every((part, i) => Object.is(part, occasion[i]));
  }

  #rangeAround(index: number): { start: number; end: number } {
    const { screen } = this;
    const count = this.rows().items.length;
    const start = Math.max(
      0,
      Math.min((Math.floor(index / screen) - 1) * screen, count - 3 * screen),
    );
    return { start, end: Math.min(count, start + 3 * screen) };
  }

  #firstInView(list: HTMLElement): { index: number; offset: number } {
    const { scrollTop, scrollHeight, clientHeight } = list;
    const count = this.rows().items.length;
    const row = [...list.querySelectorAll<HTMLElement>('[data-row]')].find(
      (one) => bottomOf(one) > scrollTop,
    );

    if (scrollTop <= 0) return { index: 0, offset: clientHeight };
    if (scrollTop + clientHeight >= scrollHeight - 1) return { index: count - 1, offset: 0 };
    if (row && row.offsetTop < scrollTop + clientHeight) {
      return { index: indexOf(row), offset: row.offsetTop - scrollTop };
    }

    // The scroll bar was dragged to where no row is.
    const index = row
      ? scrollTop / this.#spacing
      : count - (scrollHeight - scrollTop) / this.#spacing;
    return { index: Math.max(0, Math.min(count - 1, Math.floor(index))), offset: 0 };
  }

  #noticeEnd({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    if (scrollHeight - scrollTop - clientHeight <= END_ROWS * (this.#rowHeight ?? 1)) {
      this.rows().reachEnd?.();
    }
  }
}

/** Scrolls the list alone, and as little as it can. A row that was out of sight comes to the middle. */
function reveal(list: HTMLElement, row?: HTMLElement): void {
  if (!row) return list.scrollTo(0, 0);

  const { scrollTop, clientHeight } = list;
  const heading = row.previousElementSibling?.matches('.x-dropdown__group')
    ? (row.previousElementSibling as HTMLElement)
    : row;
  const isFar =
    bottomOf(row) < scrollTop - clientHeight ||
    row.offsetTop > scrollTop + clientHeight + row.offsetHeight;

  list.scrollTop = isFar
    ? row.offsetTop - (clientHeight - row.offsetHeight) / 2
    : Math.min(
        indexOf(row) === 0 ? 0 : heading.offsetTop,
        Math.max(scrollTop, bottomOf(row) - clientHeight),
      );
}
