import { FilteredSource, type FilterArgs } from '../search/filtered-source.ts';
import { cached } from '../values/cached.ts';
import { isPickable, type Item } from '../values/items.ts';

import type { Catalogue, Matches } from '../search/catalogue.ts';
import type { Owner } from '../values/boundary.ts';
import type { ValueState } from '../values/value-state.ts';

/**
 * The items of `@options` that match, after some rows that are matched by their labels and keep their
 * order: the options of a block, and the rows for values that no option has.
 */
export class PickerSource extends FilteredSource {
  constructor(
    { options, limits }: ValueState,
    owner: Owner<FilterArgs>,
    query: () => string,
    private readonly firstRows: () => readonly Item[],
  ) {
    super(options, owner, limits, query);
  }

  override get allItems(): readonly Item[] {
    const first = this.firstRows();
    return first.length > 0 ? [...first, ...super.allItems] : super.allItems;
  }

  override find(query: string): Matches {
    const rest = super.find(query);
    const first = this.firstRows();
    if (first.length === 0) return rest;
    if (!query) return { items: this.allItems };

    const ranked = this.firstCatalogue.find(query);
    const found = new Set(ranked.items);
    const rivals = [ranked, rest].flatMap(({ items }) => items.find(isPickable) ?? []);
    return {
      items: [...first.filter((item) => found.has(item)), ...rest.items],
      whole: rest.whole && [...ranked.whole!, ...rest.whole],
      exactMatch: ranked.exactMatch ?? rest.exactMatch,
      best: this.catalogueOf(rivals).find(query).items[0],
      failure: rest.failure,
    };
  }

  @cached
  private get firstCatalogue(): Catalogue {
    return this.catalogueOf(this.firstRows());
  }
}
