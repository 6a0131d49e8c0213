import { ListingRows } from '../dropdown/listing-rows.ts';
import { SearchCombobox } from '../dropdown/search-combobox.ts';

import type { Item } from '../values/items.ts';
import type { FilterModel } from './filter-model.ts';

/** More labels than fit on any line. */
const MOST_SUMMED_UP = 40;

/** The dropdown of an XFilterSelect. Its input shows the choice, until the user types over it. */
export class FilterCombobox extends SearchCombobox<FilterModel> {
  readonly rows: ListingRows = new ListingRows(this.model, true);

  override get isMultiple(): boolean {
    return this.model.isMultiple;
  }

  get summary(): string {
    return this.model.listing.chosen
      .slice(0, MOST_SUMMED_UP)
      .map(({ label }) => label)
      .join(', ');
  }

  get text(): string {
    const { draft } = this.model;
    return draft.is('untouched') && !(this.isMultiple && this.popup.isOpen)
      ? this.summary
      : draft.text;
  }

  override take(item: Item, event: Event): void {
    if (this.isMultiple && this.rows.isChosen(item)) this.model.drop(item, event);
    else super.take(item, event);
  }

  protected override enterText(event: Event): boolean {
    const { isEmptied } = this.model;
    if (isEmptied) this.popup.closeWith(() => this.model.clear(event));
    return isEmptied || super.enterText(event);
  }
}
