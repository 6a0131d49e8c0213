import { tracked } from '@glimmer/tracking';

import { scrollTo } from '../dom/geometry.ts';
import { cached } from '../values/cached.ts';
import { findRow, type RowPosition } from '../values/row-position.ts';
import { ThumbDrag } from './thumb-drag.ts';

import type { Item } from '../values/items.ts';
import type { Cursor } from './cursor.ts';
import type { ListScroll } from './list-scroll.ts';
import type { RowElements } from './row-elements.ts';
import type { HasRows } from './rows.ts';

/**
 * The most height for the whole list. Browsers lay out nothing taller than some millions of pixels,
 * so beyond this, rows that are not rendered take less room.
 */
const MOST_PIXELS = 8_000_000;

/** A screen reader loses its place when rows are removed, so they stay until there are this many. */
const MOST_ROWS = 400;

export interface Range {
  start: number;
  end: number;
}

/**
 * Renders the rows near the view, and leaves room for the rest. Rows may differ in height, so that
 * room is an estimate. The rows of an app's block come before these, and are all rendered.
 */
export class RowWindow {
  /** The rows that fill one screen, at least. */
  @tracked private screen = 10;
  /** Counts the scrolls that have come near the edge of the rendered rows. */
  @tracked private overruns = 0;

  readonly drag = new ThumbDrag();

  #rowHeight = 0;
  /** The room that stands for the rows above and below those rendered. */
  #room = { before: 0, after: 0 };
  #last?: Range & { queryId: object; centre?: RowPosition };

  constructor(
    private readonly owner: HasRows,
    private readonly items: () => readonly Item[],
    private readonly cursor: Cursor,
    private readonly scroll: ListScroll,
    private readonly elements: RowElements,
  ) {}

  /** A page that arrives ends this, or a thumb that is held at the end would ask for every page. */
  get isDragged(): boolean {
    return this.drag.place?.count === this.items().length;
  }

  @cached
  get range(): Range {
    void this.overruns;
    if (this.isDragged) {
      const start = this.#first + Math.round(this.drag.place!.fraction * this.#mostLeftOut);
      return { start, end: Math.min(this.items().length, start + 3 * this.screen) };
    }

    const [needed, kept] = [this.#around(this.scroll.centre), this.#kept];
    const both = kept && {
      start: Math.min(needed.start, kept.start),
      end: Math.max(needed.end, kept.end),
    };
    const isJoined = both && kept.start <= needed.end && needed.start <= kept.end;
    return isJoined && both.end - both.start <= MOST_ROWS ? both : needed;
  }

  /** Call this after each render of the rows, with their range. */
  makeRoom({ start, end }: Range): void {
    const { list } = this.elements;
    const { centre: index } = this.scroll;
    const item = this.items()[index];
    this.#last = { start, end, queryId: this.cursor.queryId, centre: item && { item, index } };

    if (this.isDragged) return this.#shareRoom(start);

    const [first, last] = [this.elements.boxAt(start), this.elements.boxAt(end - 1)];
    if (first && last && end - start > 1) {
      const height = Math.max(1, (last.bottom - first.top) / (end - start));
      // A small change of the estimate is ignored, as each new one has to be made up for by scrolling.
      if (Math.abs(height - this.#rowHeight) > height / 20) this.#rowHeight = height;
    }
    this.#setRoom(
      (start - this.#first) * this.#spacing,
      (this.items().length - end) * this.#spacing,
    );

    this.fitOnScreen(Math.ceil(list.clientHeight / (this.#rowHeight || Infinity)) + 1);
  }

  /** Renders enough for a screen that shows this many rows. */
  fitOnScreen(count: number): void {
    if (count > this.screen) this.screen = count;
  }

  /** Renders more, if the view has come near the edge. */
  follow(): void {
    const { before, after } = this.#room;
    if (before + after > 0) {
      const firstTop = this.elements.boxAt(this.range.start)?.top ?? 0;
      const from = this.#first > 0 ? firstTop - before : 0;
      this.drag.follow(this.elements.list, from, this.items().length);
    }
    this.scroll.rememberView(() => this.#guessRow());

    const needed = this.#around(this.scroll.centre);
    const isOverrun = needed.start < this.range.start || needed.end > this.range.end;
    if (isOverrun && !this.isDragged) this.overruns++;
  }

  /** During a drag, the room is whatever keeps the list's height. The rows lie where the thumb is. */
  #shareRoom(start: number): void {
    const { list } = this.elements;
    const { top, height } = this.drag.place!;
    const room = Math.max(0, this.#room.before + this.#room.after + height - list.scrollHeight);
    const before = Math.round((room * (start - this.#first)) / (this.#mostLeftOut || 1));

    this.#setRoom(before, room - before);
    // The list may have been shorter for a moment.
    if (list.scrollTop < top) scrollTo(list, top);
  }

  #setRoom(before: number, after: number): void {
    this.#room = { before, after };
    for (const [side, pixels] of Object.entries(this.#room)) {
      // No room needs no property, which would have every row of a long block styled again.
      this.elements.list.style.setProperty(`--_${side}`, pixels ? `${pixels}px` : '');
    }
  }

  get #mostLeftOut(): number {
    return Math.max(0, this.items().length - this.#first - 3 * this.screen);
  }

  /** The first row that is ours to render. */
  get #first(): number {
    return Math.min(this.owner.rows.blockCount ?? 0, this.items().length);
  }

  get #spacing(): number {
    return Math.min(this.#rowHeight, MOST_PIXELS / this.items().length);
  }

  /** The rows of the last render, where they are now. */
  get #kept(): Range | undefined {
    const last = this.#last;
    const items = this.items();
    const index = last?.queryId === this.cursor.queryId ? findRow(items, last.centre) : -1;
    if (index < 0) return undefined;

    const shift = index - last!.centre!.index;
    return {
      start: Math.max(this.#first, last!.start + shift),
      end: Math.min(items.length, last!.end + shift),
    };
  }

  /** The three screens of rows around an index. */
  #around(index: number): Range {
    const { screen } = this;
    const count = this.items().length;
    const start = Math.max(
      this.#first,
      Math.min((Math.floor(index / screen) - 1) * screen, count - 3 * screen),
    );
    return { start, end: Math.min(count, start + 3 * screen) };
  }

  #guessRow(): number {
    const { scrollTop, scrollHeight, clientHeight } = this.elements.list;
    const last = this.items().length - 1;
    return Math.round((last * scrollTop) / Math.max(1, scrollHeight - clientHeight));
  }
}
