import { tracked } from '@glimmer/tracking';

import { cached } from '../values/cached.ts';
import { findRow, type RowPosition } from '../values/row-position.ts';
import { bottomOf, rowsIn } from './row-elements.ts';

import type { Item } from '../values/items.ts';
import type { Cursor } from './cursor.ts';
import type { ListScroll } from './list-scroll.ts';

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
 * room is an estimate.
 */
export class RowWindow {
  /** The rows that fill one screen, at least. */
  @tracked private screen = 10;
  /** Counts the scrolls that have come near the edge of the rendered rows. */
  @tracked private overruns = 0;

  #rowHeight = 0;
  #last?: Range & { queryId: object; centre?: RowPosition };

  constructor(
    private readonly items: () => readonly Item[],
    private readonly cursor: Cursor,
    private readonly scroll: ListScroll,
  ) {}

  @cached
  get range(): Range {
    void this.overruns;
    const [needed, kept] = [this.#around(this.scroll.centre), this.#kept];
    const both = kept && {
      start: Math.min(needed.start, kept.start),
      end: Math.max(needed.end, kept.end),
    };
    const isJoined = both && kept.start <= needed.end && needed.start <= kept.end;
    return isJoined && both.end - both.start <= MOST_ROWS ? both : needed;
  }

  /** Call this after each render of the rows, with their range. */
  makeRoom(list: HTMLElement, { start, end }: Range): void {
    const { centre: index } = this.scroll;
    const item = this.items()[index];
    this.#last = { start, end, queryId: this.cursor.queryId, centre: item && { item, index } };

    const rows = rowsIn(list);
    if (rows.length > 1) {
      const height = Math.max(1, (bottomOf(rows.at(-1)!) - rows[0]!.offsetTop) / rows.length);
      // A small change of the estimate is ignored, as each new one has to be made up for by scrolling.
      if (Math.abs(height - this.#rowHeight) > height / 20) this.#rowHeight = height;
    }
    list.style.setProperty('--before', `${start * this.#spacing}px`);
    list.style.setProperty('--after', `${(this.items().length - end) * this.#spacing}px`);

    const screen = Math.ceil(list.clientHeight / (this.#rowHeight || Infinity)) + 1;
    if (screen > this.screen) this.screen = screen;
  }

  /** Renders more, if the view has come near the edge. */
  follow(list: HTMLElement): void {
    this.scroll.rememberView(list, () => this.#guessRow(list));

    const needed = this.#around(this.scroll.centre);
    if (needed.start < this.range.start || needed.end > this.range.end) this.overruns++;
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
      start: Math.max(0, last!.start + shift),
      end: Math.min(items.length, last!.end + shift),
    };
  }

  /** The three screens of rows around an index. */
  #around(index: number): Range {
    const { screen } = this;
    const count = this.items().length;
    const start = Math.max(
      0,
      Math.min((Math.floor(index / screen) - 1) * screen, count - 3 * screen),
    );
    return { start, end: Math.min(count, start + 3 * screen) };
  }

  #guessRow({ scrollTop, scrollHeight, clientHeight }: HTMLElement): number {
    const last = this.items().length - 1;
    return Math.round((last * scrollTop) / Math.max(1, scrollHeight - clientHeight));
  }
}
