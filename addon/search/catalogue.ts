import { itemsOf, type Item, type Section } from '../values/items.ts';
import { fold, hasWords, wordsOf } from './text.ts';

export const MANY_ITEMS = {
  most: 1_000_000,
  excess: '1,000,000 options. Ask a server, with the @search of XFilterSelect.',
};

export interface Matches {
  /** The first few, in page order. */
  items: Item[];
  count: number;
}

/** The items that a query can find. Labels are folded once, so a keystroke only scans them. */
export class Catalogue {
  readonly items: Item[];
  readonly #folded: string[];

  /** @param isSearchable false spares the labels, where something else does the matching */
  constructor(sections: readonly Section[], isSearchable: boolean) {
    this.items = itemsOf(sections);
    this.#folded = isSearchable ? this.items.map((item) => fold(item.label)) : [];
  }

  find(query: string, limit: number, filter?: (item: unknown, query: string) => unknown): Matches {
    const { items } = this;
    if (!query) return { items: items.slice(0, limit), count: items.length };

    const words = wordsOf(query);
    const matches: Matches = { items: [], count: 0 };

    for (let i = 0; i < items.length; i++) {
      const isMatch = filter
        ? items[i]!.source != null && filter(items[i]!.source, query)
        : hasWords(this.#folded[i]!, words);
      if (!isMatch) continue;

      if (matches.count < limit) matches.items.push(items[i]!);
      matches.count++;
    }
    return matches;
  }
}
