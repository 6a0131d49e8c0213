import { tabStopsIn } from '../dom/tab-stops.ts';
import { frozenWhile, type Hold } from '../values/cached.ts';
import { Cursor } from './cursor.ts';
import { ListScroll } from './list-scroll.ts';
import { buttonsOf, RowElements } from './row-elements.ts';
import { RowWindow, type Range } from './row-window.ts';

import type { Item } from '../values/items.ts';
import type { HasRows } from './rows.ts';

/** How near the end of the list, in screens, the next page is asked for. */
const END_MARGIN = 1 / 3;

/** The elements of a popup around its rows. Each is there while it is rendered. */
export type PopupParts = Partial<
  Record<'box' | 'search' | 'header' | 'status' | 'footer', HTMLElement>
>;

/** The rows of a popup, for as long as it is open. */
export class OpenList {
  readonly parts: PopupParts = {};
  readonly elements = new RowElements();
  readonly cursor: Cursor;
  readonly window: RowWindow;
  /** What is listed, and which part of it is rendered. A press in progress keeps both as they are. */
  readonly items: () => readonly Item[];
  readonly range: () => Range;
  /** The rows have buttons, which makes the list a grid. */
  isGrid = false;
  /** The last key or click in the popup was a real key, or a screen reader's. */
  isUsedByKeyOrReader = false;

  readonly #owner: HasRows;
  readonly #scroll: ListScroll;

  constructor(owner: HasRows, holds: readonly Hold[]) {
    this.#owner = owner;
    this.items = frozenWhile(holds, () => owner.rows.items);
    // The buttons of a disabled row still work, so keys have to reach it.
    this.cursor = new Cursor(owner, this.items, (item) => this.isGrid || owner.rows.canPick(item));
    this.#scroll = new ListScroll(this.items, this.cursor, this.elements);
    this.window = new RowWindow(owner, this.items, this.cursor, this.#scroll, this.elements);
    this.range = frozenWhile(holds, () => this.window.range);
  }

  get isInPage(): boolean {
    return !!this.parts.box?.isConnected;
  }

  get activeRow(): HTMLElement | undefined {
    return this.elements.at(this.cursor.index);
  }

  get activeButton(): HTMLElement | undefined {
    return buttonsOf(this.activeRow)[this.cursor.column - 1];
  }

  get headerAndFooter(): HTMLElement[] {
    return [this.parts.header, this.parts.footer].filter((part) => !!part);
  }

  /** What Tab goes to in the header and the footer. */
  get tabStops(): HTMLElement[] {
    return this.headerAndFooter.flatMap(tabStopsIn);
  }

  /** Call this after each render of the rows, and each move of the cursor. */
  layOut(): void {
    const { list } = this.elements;
    this.cursor.rememberStart();
    this.#restoreScroll(() => {
      this.window.makeRoom(this.range());
      // Firefox makes a popup wide enough for its words and its scroll bar only when told of the
      // bar. Rows then wrap differently, so this comes before any is scrolled to.
      list.style.overflowY = list.scrollHeight > list.clientHeight + 1 ? 'scroll' : '';
    });
    this.onScroll();
  }

  /** Rows have grown or shrunk by themselves, as when a picture loads. */
  onResize(): void {
    this.#restoreScroll();
    this.#scroll.rememberView();
  }

  onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.elements.list;
    this.window.follow();
    if (scrollHeight - scrollTop - clientHeight <= END_MARGIN * clientHeight) {
      this.#owner.rows.reachEnd?.();
    }
  }

  /** While the user drags the scroll bar, the position is theirs. */
  #restoreScroll(makeRoom?: () => void): void {
    if (this.window.isDragged) makeRoom?.();
    else this.#scroll.restore(makeRoom);
  }
}
