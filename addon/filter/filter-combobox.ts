import { tracked } from '@glimmer/tracking';

import { Combobox } from '../dropdown/combobox.ts';
import { ListingRows } from '../dropdown/listing-rows.ts';

import type { Source } from '../dropdown/source.ts';
import type { Item } from '../values/items.ts';
import type { FilterModel } from './filter-model.ts';

/** More labels than fit on any line. */
const MOST_SUMMED_UP = 40;

/** An XFilterSelect under `@dropdown`. Its input shows the choice, until the user types over it. */
export class FilterCombobox implements Source {
  @tracked private isEmptied = false;
  @tracked private toggled?: Item;

  readonly rows: ListingRows;
  readonly combobox: Combobox;

  constructor(private readonly choice: FilterModel) {
    this.rows = new ListingRows(choice, true);
    this.combobox = new Combobox(choice.args, this);
  }

  get isMultiple(): boolean {
    return this.choice.isMultiple;
  }

  get isEdited(): boolean {
    return !!this.choice.listing.text || this.isEmptied;
  }

  get summary(): string {
    return this.choice.listing.chosen
      .slice(0, MOST_SUMMED_UP)
      .map(({ label }) => label)
      .join(', ');
  }

  get text(): string {
    return this.isEdited || (this.isMultiple && this.combobox.visit)
      ? this.choice.listing.text
      : this.summary;
  }

  get announcement(): string | undefined {
    const { toggled } = this;
    const { listing, messages, notice } = this.choice;
    if (!toggled) return notice;
    return listing.isChosen(toggled)
      ? messages.added([toggled.label])
      : messages.removed(toggled.label);
  }

  /** Leaving would change the value. */
  get hasTextToTake(): boolean {
    return !!this.#named || this.#clears;
  }

  type(text: string): void {
    this.choice.listing.ask(text);
    this.isEmptied = !text;
    this.toggled = undefined;
  }

  pick(item: Item, event: Event): void {
    const { choice } = this;
    if (item === this.rows.createRow) return choice.create(event);

    if (this.isMultiple && choice.listing.isChosen(item)) choice.drop(item, event);
    else choice.take([item], event);

    if (this.isMultiple) this.toggled = item;
    else this.restore();
  }

  enter(event: Event): boolean {
    const clears = this.#clears;
    if (clears) this.settle(event);
    return clears;
  }

  restore(): void {
    this.choice.listing.clear();
    this.isEmptied = false;
    this.toggled = undefined;
  }

  settle(event: Event): void {
    const { choice } = this;
    const named = this.#named;
    // Text that could become a value must not vanish, so it stays, and stops a submit.
    if (choice.newWord || choice.additions.pending.includes(choice.listing.query)) return;

    if (named) choice.take([named], event);
    else if (this.#clears) choice.clear(event);
    this.restore();
  }

  onOpen(): void {
    this.choice.listing.wake();
  }

  get #named(): Item | undefined {
    const { listing } = this.choice;
    const item = listing.isSpent ? undefined : listing.named;
    return item && listing.canPick(item) ? item : undefined;
  }

  get #clears(): boolean {
    return this.isEdited && !this.choice.listing.query && !this.isMultiple && this.choice.canClear;
  }
}
