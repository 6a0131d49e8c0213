import { onAnchorMove, onResize } from './anchor-moves.ts';
import { hideWith } from './out-of-sight.ts';
import { holdWidth, releaseWidth } from './popup-size.ts';
import { Position, type Placement } from './position.ts';
import { RowsFirst } from './rows-first.ts';

import type { OpenList } from './open-list.ts';
import type { Popup } from './popup.ts';

/** Shows a popup, and lays it out again whenever its rows, its control or the viewport change. */
export class PopupLayout {
  readonly #position: Position;
  readonly #rowsFirst: RowsFirst;
  /** The first label of the list whose width is held. Another one means another list. */
  #heldFor?: string;

  constructor(
    private readonly popup: Popup,
    private readonly list: OpenList,
    placement: Placement,
    signal: AbortSignal,
  ) {
    const box = list.parts.box!;
    this.#position = new Position(box, popup, placement, signal);
    this.#rowsFirst = new RowsFirst(list);
    this.#position.update();

    hideWith(box, popup, signal);
    onResize([popup.anchor, box, list.elements.list], signal, this.#refit);
    onAnchorMove(box, popup.anchor, signal, () => {
      this.#position.reset();
      this.#refit();
    });
  }

  /** Call this after each render of the rows, and each move of the cursor. */
  afterRender(): void {
    const { list } = this;
    const { rows } = this.popup.owner;
    const box = list.parts.box!;
    const items = list.items();
    const { start, end } = list.range();
    const hasMoreRows = start > (rows.blockCount ?? 0) || end < items.length;
    const first = items[0]?.labelIfAny;

    if (this.#heldFor !== first) {
      this.#heldFor = undefined;
      releaseWidth(box);
    }
    this.#fit();
    list.layOut();
    if (this.#heldFor === undefined && (hasMoreRows || rows.hasMore)) {
      this.#heldFor = first;
      holdWidth(box);
    }
  }

  /** A popup that has closed stays as it is, for the moment that it is still rendered. */
  get #isOpen(): boolean {
    return this.list.isInPage && this.list === this.popup.list;
  }

  #fit(): void {
    if (!this.#isOpen) return;

    this.#position.update();
    this.#rowsFirst.update(this.#position.isCramped);
  }

  readonly #refit = (): void => {
    if (!this.#isOpen) return;

    const { list } = this.list.elements;
    const height = list.clientHeight;
    this.#fit();
    if (list.clientHeight !== height) this.list.onResize();
  };
}
