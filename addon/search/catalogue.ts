import { isList } from '../values/lists.ts';
import { appliesTo, read, toText } from '../values/read.ts';
import { groupBy } from './group-by.ts';
import { Rank, rankerFor, searchable, type Searchable } from './ranking.ts';

import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';
import type { AnyAccessor } from '../values/types.ts';

export const MANY_ITEMS = {
  most: 1_000_000,
  excess: '1,000,000 options. Ask a server, with the @search of XFilterSelect.',
};

export type SearchBy = Optional<AnyAccessor | readonly AnyAccessor[]>;

export interface Matches {
  items: Item[];
  /** Those whose whole label matches, once it is folded. */
  whole?: Item[];
  /** The item that the query names in full, if there is no doubt which. */
  exact?: Item;
}

/** A field may hold a list, such as aliases. */
function fieldsOf({ source }: Item, accessors: readonly AnyAccessor[]): string[] {
  return accessors.flatMap((accessor) => {
    const field = appliesTo(source, accessor) ? read(source, accessor) : '';
    return isList(field) && Symbol.iterator in field ? Array.from(field, toText) : toText(field);
  });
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
    const accessors = [searchBy || []].flat();
    this.#items = items;
    this.#texts = items.map((item) =>
      searchable(item.label, accessors.length > 0 ? fieldsOf(item, accessors) : undefined),
    );
  }

  /** Best first. Ties keep the given order. */
  find(query: string): Matches {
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
    const ranked = ([] as Item[]).concat(...byRank);
    return {
      items: keepGroupsTogether(ranked),
      whole: byRank.slice(0, Rank.WholeLabel + 1).flat(),
      exact: isExact ? ranked[0] : undefined,
    };
  }
}
