import { groupBy } from '../values/group-by.ts';
import { fieldsOf, type SearchBy } from './fields.ts';
import { accentsFirst, Rank, rankerFor, searchable, type Searchable } from './ranking.ts';
import { isTooLong } from './text.ts';
import { hasLetterPair, type Transliterate } from './transliteration.ts';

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

/** The items of each rank. */
type Ranking = Item[][];

const wholeOf = (byRank: Ranking): Item[] => byRank.slice(0, Rank.WholeField + 1).flat();

const union = (first: Item[], further: Item[]): Item[] =>
  further.length > 0 ? [...new Set([...first, ...further])] : first;

/** The items that a query can find. Their text is folded once, so a keystroke only scans it. */
export class Catalogue {
  readonly #items: readonly Item[];
  readonly #texts: Searchable[] = [];
  /** As `#texts`, under `transliterate`. */
  readonly #transliterated: Searchable[] = [];

  constructor(
    items: readonly Item[],
    searchBy?: SearchBy,
    private readonly transliterate?: Transliterate,
  ) {
    this.#items = items;
    for (const item of items) {
      const fields = fieldsOf(item, searchBy);
      const text = searchable(item.label, fields);
      this.#texts.push(text);
      if (!transliterate) continue;

      const [label, ...others] = [item.label, ...fields].map(transliterate);
      const isSame = label === item.label && others.every((field, i) => field === fields[i]);
      this.#transliterated.push(isSame ? text : searchable(label!, others));
    }
  }

  /** The matches, best first. Ties keep the order of the list. */
  find(query: string): Matches {
    if (isTooLong(query)) return { items: [], whole: [] };

    const asTyped = this.#rank(query, this.#texts);
    const transliterated = this.#rankTransliterated(query);
    const inOrder = (byRank: Ranking) =>
      ([] as Item[]).concat(...byRank.map((items) => accentsFirst(items, query)));
    const ranked = union(inOrder(asTyped), inOrder(transliterated));
    const whole = union(wholeOf(asTyped), wholeOf(transliterated));

    // Labels that differ in more than case are different words, so neither of two is meant.
    const best = asTyped.findIndex((items) => items.length > 0);
    const isExact =
      best >= 0 &&
      (best <= Rank.IgnoringCase || (best <= Rank.WholeField && asTyped[best]!.length === 1));
    const sole = whole.length === 1 ? whole[0] : undefined;
    return { items: keepGroupsTogether(ranked), whole, exactMatch: isExact ? ranked[0] : sole };
  }

  #rank(query: string, texts: readonly Searchable[]): Ranking {
    const rankOf = rankerFor(query);
    const byRank = Object.values(Rank).map((): Item[] => []);

    texts.forEach((text, i) => {
      const rank = rankOf(text);
      if (rank !== undefined) byRank[rank]!.push(this.#items[i]!);
    });
    return byRank;
  }

  #rankTransliterated(query: string): Ranking {
    const transliterated = this.transliterate?.(query);
    const mayDiffer = transliterated && hasLetterPair(transliterated);
    return mayDiffer ? this.#rank(transliterated, this.#transliterated) : [];
  }
}
