import { tracked } from '@glimmer/tracking';

import { PressHold } from '../dom/press-hold.ts';
import { cached, frozenWhile } from '../values/cached.ts';
import { regroup, type Item } from '../values/items.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';

import type { SearchModel } from '../search/text-entry.ts';

const FIRST_COUNT = 100;

/** The rows of the inline list: the first of the matches, and more whenever the user reaches the end. */
export class InlineRows {
  @tracked private grown?: { query: string; count: number };

  readonly press = new PressHold();
  /**
   * A click that drops a pinned row leaves it there until the click is over. Under `@search` it
   * stays until the next query, since no other row would bring it back.
   */
  readonly #pinned = frozenWhile([this.press], () => {
    const { selection, source } = this.model;
    const keys = this.listed.map(({ key }) => key);
    return distinct(source.isPartial ? selection.recent : selection.chosen, keys);
  });

  constructor(private readonly model: SearchModel) {}

  @cached
  get listed(): Item[] {
    return this.model.results.matches.slice(0, this.#count);
  }

  /** The chosen items that are not among the matches. They come first, to stay visible and submitted. */
  @cached
  get pinned(): Item[] {
    return this.model.results.hasChips ? [] : this.#pinned();
  }

  /** One item for each `<option>`. */
  @cached
  get rows(): Item[] {
    return [...this.pinned, ...this.listed];
  }

  /** The rows, in the shape of `@options`. */
  @cached
  get options(): unknown[] {
    return [...this.pinned, ...regroup(this.listed, (item) => item)];
  }

  listMore(): void {
    const { limit, matches, query } = this.model.results;
    const { source, selection } = this.model;
    const count = this.#count;
    const more = Math.min(count * 2, SELECT_LIMITS.most - selection.chosen.length);

    if (limit === undefined && matches.length >= count && more > count) {
      this.grown = { query, count: more };
    }
    if (matches.length < this.#count && matches.length <= count && !source.failure) {
      source.askForMore();
    }
  }

  get #count(): number {
    const { limit, query } = this.model.results;
    return limit ?? (this.grown?.query === query ? this.grown.count : FIRST_COUNT);
  }
}
