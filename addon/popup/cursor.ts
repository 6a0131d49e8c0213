import { tracked } from '@glimmer/tracking';

import { stepThrough } from '../dom/keys.ts';
import { cached } from '../values/cached.ts';
import { findRow, type RowPosition } from '../values/row-position.ts';

import type { Item } from '../values/items.ts';
import type { HasRows } from './rows.ts';

/** Which row is active, and which of its buttons. It follows an item, wherever that goes. */
export class Cursor {
  /** The active part of the row: 0 is the row itself, and 1 its first button. */
  @tracked column = 0;
  /** A new object for each query, so that no position among the old rows is kept. */
  @tracked queryId: object = {};

  @tracked private byKeys?: RowPosition;
  @tracked private byPointer?: RowPosition;
  /** The row that was shown as active first. It stays so, though another takes its place in the list. */
  #start?: RowPosition;
  #picked?: RowPosition;

  constructor(
    private readonly owner: HasRows,
    private readonly items: () => readonly Item[],
    private readonly canReach: (item: Item) => boolean,
  ) {}

  /** The row that keys have moved to, or -1. Scrolling follows this row, and not the pointer's. */
  get keyIndex(): number {
    return this.resting.index;
  }

  /** Changes whenever the keys' row should be scrolled into view. */
  get scrollRequest(): object {
    return this.resting.place ?? this.queryId;
  }

  get index(): number {
    return this.isPointed ? this.pointedIndex : this.keyIndex;
  }

  get item(): Item | undefined {
    return this.items()[this.index];
  }

  get isPointed(): boolean {
    return this.pointedIndex >= 0;
  }

  get hasMovedByKeys(): boolean {
    return !!this.byKeys && this.resting.place === this.byKeys;
  }

  /** The row that keys have moved to and that has not been picked yet, or -1. */
  get tabTarget(): number {
    return this.hasMovedByKeys && this.byKeys !== this.#picked ? this.keyIndex : -1;
  }

  get hasMoved(): boolean {
    return this.hasMovedByKeys || this.isPointed;
  }

  /** Goes back to the chosen row, or to the best match. */
  reset(): void {
    this.byKeys = this.byPointer = this.#start = undefined;
    this.column = 0;
    this.queryId = {};
  }

  /** Call this after each render, so that the row that was shown as active first stays so. */
  rememberStart(): void {
    const { place } = this.resting;
    if (place !== this.byKeys && !this.owner.rows.mayStartElsewhere) this.#start = place;
  }

  step(step: number): void {
    this.moveTo(stepThrough(this.items(), this.index, step, this.canReach));
  }

  moveTo(index: number): void {
    this.byKeys = this.#placeAt(index);
    this.byPointer = undefined;
    this.column = 0;
  }

  /** Moves to a row that is being picked in a popup that stays open. */
  restOn(index: number): void {
    this.moveTo(index);
    this.#picked = this.byKeys;
  }

  /** The pointer is on a row. With -1 it has left the rows, and the keys' row is active again. */
  point(index: number): void {
    const item = this.items()[index];
    if (index === this.pointedIndex || (item && !this.canReach(item))) return;
    this.byPointer = this.#placeAt(index);
    this.column = 0;
  }

  @cached
  private get pointedIndex(): number {
    return findRow(this.items(), this.byPointer);
  }

  @cached
  private get resting(): { place?: RowPosition; index: number } {
    const items = this.items();
    for (const place of [this.byKeys, this.#start]) {
      const index = findRow(items, place);
      if (index >= 0) return { place, index };
    }

    // While a list reloads it has no start item, and the remembered row may yet come back.
    const { startItem } = this.owner.rows;
    const index = startItem ? items.indexOf(startItem) : -1;
    return { place: this.#placeAt(index) ?? this.byKeys ?? this.#start, index };
  }

  #placeAt(index: number): RowPosition | undefined {
    const item = this.items()[index];
    return item && { index, item };
  }
}
