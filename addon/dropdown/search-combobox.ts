import { Combobox, type ComboboxModel } from './combobox.ts';

import type { SearchModel } from '../search/search-model.ts';
import type { Item } from '../values/items.ts';

/** The dropdown of the filter and of the chips: typing narrows its rows. */
export abstract class SearchCombobox<
  Model extends SearchModel & ComboboxModel,
> extends Combobox<Model> {
  protected take(item: Item, event: Event): void {
    if (item === this.rows.createRow) this.model.handOver(event);
    else this.model.pick([item], event);
  }

  protected override onOpen(): void {
    this.model.listing.wake();
  }
}
