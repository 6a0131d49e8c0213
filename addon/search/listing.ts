import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached } from '@glimmer/tracking';

import { Catalogue, MANY_ITEMS, type Matches } from './catalogue.ts';
import { ServerSearch } from './server-search.ts';
import { describe } from '../values/describe.ts';
import { listItems, type Item, type Mapping } from '../values/items.ts';
import { SELECT_LIMITS, type Limits } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';
import { optionalNumber, type Optional } from '../values/optional.ts';
import { isPickable } from '../values/pickable.ts';
import { standInFor } from '../values/stand-in.ts';

import type { Query } from './query.ts';
import type { AppFunction } from '../values/generics.ts';
import type { By } from '../values/identity.ts';
import type { ValueState } from '../values/value-state.ts';

export const LIMITS: Limits = { component: 'XFilterSelect', ...MANY_ITEMS };

interface Owner {
  args: Mapping & {
    multiple?: boolean;
    loading?: boolean;
    limit?: Optional<number | string>;
    filter?: AppFunction<[item: unknown, query: string]>;
    search?: (query: string, signal: AbortSignal) => unknown;
  };
}

/** What an XFilterSelect lists: the matches of its query, and whatever is selected. */
export class Listing {
  readonly search: ServerSearch;

  readonly #args: Owner['args'];
  readonly #query: Query;
  readonly #state: ValueState;
  /** The items of earlier answers that were picked, whose labels a later answer may lack. */
  #remembered: Item[] = [];

  constructor(owner: Owner, state: ValueState, query: Query) {
    this.#args = owner.args;
    this.#query = query;
    this.#state = state;
    this.search = new ServerSearch(owner);
  }

  get values(): readonly unknown[] {
    return this.#state.values(!!this.#args.multiple);
  }

  get by(): By {
    return this.#args.by;
  }

  get isBusy(): boolean {
    return this.#state.isPending || this.search.isPending || !!this.#args.loading;
  }

  /** There was something to find, and nothing was found. */
  get isEmpty(): boolean {
    const { answer } = this.search;
    return !this.isBusy && !this.matches.count && (answer ? !answer.hasFailed : !this.#args.search);
  }

  @cached
  private get given(): Catalogue {
    return new Catalogue(this.#state.sections, !this.#args.search && !this.#args.filter);
  }

  @cached
  private get answered(): Catalogue | undefined {
    const { answer } = this.search;
    return answer && new Catalogue(listItems(answer.options, this.#args, LIMITS), false);
  }

  @cached
  get matches(): Matches {
    const { search, filter } = this.#args;
    const limit = optionalNumber(this.#args.limit) ?? 100;
    if (macroCondition(isDevelopingApp())) {
      assert(
        `XFilterSelect: @limit must be a whole number from 1 to 100,000, but is ${describe(this.#args.limit)}.`,
        Number.isInteger(limit) && limit >= 1 && limit <= SELECT_LIMITS.most,
      );
    }
    return (this.answered ?? this.given).find(search ? '' : this.#query.text.trim(), limit, filter);
  }

  /** An item for each value. A server's list is never complete, so there a value may stand for itself. */
  @cached
  get chosen(): Item[] {
    const { values, given } = this;
    const { search } = this.#args;
    const items = search
      ? [...(this.answered?.items ?? []), ...given.items, ...this.#remembered]
      : given.items;

    return this.#state
      .match(values, items)
      .flatMap(
        (found, i) =>
          found[0] ??
          (search && values[i] != null ? standInFor(values[i], this.#args, LIMITS) : []),
      );
  }

  /** The chosen items that are not among the matches. They are listed first, to stay visible and submitted. */
  get pinned(): Item[] {
    return distinct(
      this.chosen,
      this.matches.items.map(({ key }) => key),
    );
  }

  ask(text: string): void {
    const isNew = text.trim() !== this.#query.text.trim();
    this.#remembered = this.chosen;
    this.#query.text = text;
    if (isNew) this.search.ask(text.trim());
  }

  /** Keeps the items of picked values, whose labels a later answer may lack. */
  remember(values: readonly unknown[]): void {
    const listed = [...this.chosen, ...this.matches.items];
    this.#remembered = [...this.chosen, ...this.#state.match(values, listed).flat()];
  }

  /** What Enter in the input takes. */
  get soleMatch(): Item | undefined {
    const { count, items } = this.matches;
    return count === 1 && !this.search.isPending ? items.find(isPickable) : undefined;
  }
}
