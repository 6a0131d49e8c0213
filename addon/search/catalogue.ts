import { groupBy } from '../values/group-by.ts';
import { fieldsOf, type SearchBy } from './fields.ts';
import { accentsFirst, Rank, rankerFor, searchable, type Searchable } from './ranking.ts';
import { isTooLong } from './text.ts';

import type { Item } from '../values/items.ts';

export const MANY_ITEMS = {
  most: 1_000_000,
  excess: '1,000,000 options. Ask a server, with the @search of XFilterSelect.',
};

export interface Matches {
  items: readonly Item[];
  /** The items with a whole label or field that matches, once it is folded. */
  whole?: Item[];
  /** The item that the query names in full, if there is no doubt which. */
  exactMatch?: Item;
  /** The best match, where the items are not in the order of their rank. */
  best?: Item;
  /** `@filter` has thrown. */
  failure?: { error: unknown };
}

/** Each group moves up to its best item. An item with no group stands alone. */
export function keepGroupsTogether(items: Item[]): Item[] {
  if (!items.some(({ group }) => group)) return items;

  const runs = groupBy(items, (item) => item.group?.label ?? item);
  return [...runs.values()].flat();
}

/** The items that a query can find. Their text is folded once, so a keystroke only scans it. */
export class Catalogue {
  readonly #items: readonly Item[];
  readonly #texts: Searchable[];

  constructor(items: readonly Item[], searchBy?: SearchBy) {
    this.#items = items;
    this.#texts = items.map((item) => searchable(item.label, fieldsOf(item, searchBy)));
  }

  /** The matches, best first. Ties keep the order of the list. */
  find(query: string): Matches {
    if (isTooLong(query)) return { items: [], whole: [] };

    const rankOf = rankerFor(query);
    const byRank = Object.values(Rank).map((): Item[] => []);

    this.#texts.forEach((text, i) => {
      const rank = rankOf(text);
      if (rank !== undefined) byRank[rank]!.push(this.#items[i]!);
    });

    // Labels that differ in more than case are different words, so neither of two is meant.
    const best = byRank.findIndex((items) => items.length > 0);
    const isExact =
      best >= 0 &&
      (best <= Rank.IgnoringCase || (best <= Rank.WholeField && byRank[best]!.length === 1));
    const ranked = ([] as Item[]).concat(...byRank.map((items) => accentsFirst(items, query)));
    return {
      items: keepGroupsTogether(ranked),
      whole: byRank.slice(0, Rank.WholeField + 1).flat(),
      exactMatch: isExact ? ranked[0] : undefined,
    };
  }
}
