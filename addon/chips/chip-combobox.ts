import { Combobox } from '../dropdown/combobox.ts';
import { ListingRows } from '../dropdown/listing-rows.ts';

import type { Source } from '../dropdown/source.ts';
import type { Listing } from '../search/listing.ts';
import type { Item } from '../values/items.ts';
import type { ChipModel } from './chip-model.ts';
import type { ChipMessages } from './messages.ts';

/** An XChipSelect under `@dropdown`. */
export class ChipCombobox implements Source {
  readonly rows: ListingRows = new ListingRows(this, false);
  readonly combobox: Combobox;
  /** The input never shows a label. */
  readonly isEdited = true;

  constructor(private readonly own: ChipModel) {
    this.combobox = new Combobox(own.args, this);
  }

  get listing(): Listing {
    return this.own.chips.listing;
  }

  get messages(): ChipMessages {
    return this.own.messages;
  }

  get text(): string {
    return this.listing.text;
  }

  get newWord(): string | undefined {
    return this.own.args.onCreate && this.listing.query && !this.listing.named
      ? this.listing.query
      : undefined;
  }

  get obstacle(): string | undefined {
    const { isFull, max } = this.own.chips;
    return isFull ? this.messages.full(max) : undefined;
  }

  get isBlank(): boolean {
    return this.own.adder === 'text' && !this.listing.query;
  }

  /** Leaving would add a chip. */
  get hasTextToTake(): boolean {
    return this.own.adder === 'text' || !!this.listing.named;
  }

  type(_text: string, event: Event): void {
    this.own.creator.onInput(event);
  }

  pick(item: Item, event: Event): void {
    if (item === this.rows.createRow) this.own.creator.endEntry(event, this.own.creator.held);
    else this.own.pick([item], event);
  }

  /** Refused entries are tried again, and a chip's own label is a duplicate. */
  enter(event: Event): boolean {
    const { creator } = this.own;
    const { named } = this.listing;
    const endsEntry = this.listing.query
      ? !!named && this.listing.isChosen(named)
      : creator.held.length > 0;

    if (endsEntry) creator.endEntry(event, creator.held);
    return endsEntry;
  }

  restore(): void {
    this.listing.clear();
  }

  settle(event: Event): void {
    const { named } = this.listing;

    if (this.own.adder === 'text') this.own.creator.finish(event);
    else if (named && this.listing.canPick(named)) this.own.pick([named], event);
    // Text that could become a value must not vanish, so it stays, and stops a submit.
    else if (!this.newWord) this.restore();
  }

  onOpen(): void {
    this.listing.wake();
  }
}
