import { frozenWhile, type Hold } from '../values/cached.ts';
import { Cursor } from './cursor.ts';
import { ListScroll } from './list-scroll.ts';
import { buttonsOf, rowAt } from './row-elements.ts';
import { RowWindow, type Range } from './row-window.ts';

import type { Item } from '../values/items.ts';
import type { Rows } from './rows.ts';

/** How near the end of the list, in screens, the next page is asked for. */
const END_MARGIN = 1 / 3;

/** The rows of a popup, for as long as it is open. */
export class OpenList {
  /** The list's element, once it has rendered. */
  element?: HTMLElement;

  readonly cursor: Cursor;
  /** What is listed, and which part of it is rendered. A press in progress keeps both as they are. */
  readonly items: () => readonly Item[];
  readonly range: () => Range;

  readonly #rows: Rows;
  readonly #scroll: ListScroll;
  readonly #window?: RowWindow;

  constructor(rows: Rows, holds: readonly Hold[]) {
    this.#rows = rows;
    this.items = frozenWhile(holds, () => rows.items);
    this.cursor = new Cursor(rows, this.items);
    this.#scroll = new ListScroll(this.items, this.cursor);
    if (!rows.isAppRendered) this.#window = new RowWindow(this.items, this.cursor, this.#scroll);
    this.range = frozenWhile(
      holds,
      () => this.#window?.range ?? { start: 0, end: this.items().length },
    );
  }

  get activeRow(): HTMLElement | undefined {
    return (this.element && rowAt(this.element, this.cursor.index)) ?? undefined;
  }

  get activeButton(): HTMLElement | undefined {
    return buttonsOf(this.activeRow)[this.cursor.column - 1];
  }

  /** Call this after each render of the rows, and each move of the cursor. */
  layOut(): void {
    const list = this.element!;
    this.cursor.rememberStart();
    this.#scroll.restore(list, () => {
      this.#window?.makeRoom(list, this.range());
      // Firefox makes a popup wide enough for its words and its scroll bar only when told of the
      // bar. Rows then wrap differently, so this comes before any is scrolled to.
      list.style.overflowY = list.scrollHeight > list.clientHeight + 1 ? 'scroll' : '';
    });
    this.onScroll();
  }

  /** Rows have grown or shrunk by themselves, as when a picture loads. */
  onResize(): void {
    this.#scroll.restore(this.element!);
    this.#scroll.rememberView(this.element!);
  }

  onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.element!;
    if (this.#window) this.#window.follow(this.element!);
    else this.#scroll.rememberView(this.element!);
    if (scrollHeight - scrollTop - clientHeight <= END_MARGIN * clientHeight) {
      this.#rows.reachEnd?.();
    }
  }
}
