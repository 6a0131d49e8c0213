import { cached, tracked } from '@glimmer/tracking';

import { stepThrough } from '../control/keys.ts';

import type { Rows } from './types.ts';

/** A row is remembered by its key too, as the list may change under it. */
interface Place {
  index: number;
  key: unknown;
}

/** Which row is active, and which of its buttons. */
export class Cursor {
  /** 0 is the row itself, and 1 its first button. */
  @tracked column = 0;
  /** Changes whenever the active row should be scrolled into view. */
  @tracked summons: object = {};

  @tracked private byKeys?: Place;
  /** It holds only for the list that was under the pointer, as the view does not follow it. */
  @tracked private byPointer?: { index: number; items: unknown };

  constructor(private readonly rows: () => Rows) {}

  /** Where the keys are. The list follows this, and not the pointer. */
  @cached
  get keyIndex(): number {
    return this.#find(this.byKeys) ?? this.rows().startIndex;
  }

  @cached
  get index(): number {
    return this.#pointed ?? this.keyIndex;
  }

  get hasMoved(): boolean {
    return !!this.byKeys || this.#pointed !== undefined;
  }

  /** Back to the chosen row, or the best match. */
  reset(): void {
    this.byKeys = this.byPointer = undefined;
    this.column = 0;
    this.summons = {};
  }

  step(step: number): void {
    const { items, canPick } = this.rows();
    const index = stepThrough(items, this.index, step, canPick);
    this.reset();
    this.byKeys = this.#placeAt(index);
  }

  point(index: number): void {
    if (index === this.index) return;
    this.byPointer = { index, items: this.rows().items };
    this.column = 0;
  }

  /** Stays put through a change of what is chosen. */
  hold(): void {
    this.byKeys = this.#placeAt(this.keyIndex);
  }

  get #pointed(): number | undefined {
    const { byPointer } = this;
    return byPointer?.items === this.rows().items ? byPointer.index : undefined;
  }

  #placeAt(index: number): Place | undefined {
    const item = this.rows().items[index];
    return item && { index, key: item.key };
  }

  #find(place?: Place): number | undefined {
    if (!place) return undefined;

    const { items } = this.rows();
    const isThere = items[place.index] && Object.is(items[place.index]!.key, place.key);
    const index = isThere ? place.index : items.findIndex(({ key }) => key === place.key);
    return index >= 0 ? index : undefined;
  }
}
