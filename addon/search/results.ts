import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { cached } from '../values/cached.ts';
import { isPickable, type Item } from '../values/items.ts';
import { SELECT_LIMITS, type Limits } from '../values/lists.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { assertCount } from './assertions.ts';
import { Catalogue, type Matches } from './catalogue.ts';
import { findExactMatch, LabelIndex } from './label-index.ts';
import { ServerSource, type ServerSourceArgs } from './server-source.ts';
import { isTooLong, splitLabel, tidy, wordsOf } from './text.ts';

import type { Owner } from '../values/async-arguments.ts';
import type { AppFunction } from '../values/generics.ts';
import type { LabelPart } from '../values/label.ts';
import type { Selection } from '../values/selection.ts';
import type { ValueState } from '../values/value-state.ts';
import type { Draft } from './draft.ts';
import type { SearchBy } from './fields.ts';
import type { FilterMessages } from './messages.ts';

export interface ResultsArgs extends ServerSourceArgs {
  loading?: boolean;
  onCreate?: Optional<(text: string) => unknown>;
  limit?: Optional<Numeric>;
  size?: Optional<Numeric>;
  searchBy?: SearchBy;
  filter?: Optional<AppFunction<[item: unknown, query: string]>>;
}

/** What differs between the components that search. */
export interface ResultsRules {
  limits: Limits;
  selection(): Selection;
  /** What is chosen is left out of the matches. */
  omitsChosen?: boolean;
}

/** The items that match a draft, and the items that are chosen. */
export class SearchResults {
  /** The row that the user has moved to, where a popup has such a thing. */
  reached?: () => Item | undefined;

  readonly search: ServerSource;
  readonly #draft: Draft;
  readonly #args: ResultsArgs;
  readonly #state: ValueState;
  readonly #rules: ResultsRules;

  constructor(owner: Owner<ResultsArgs>, state: ValueState, draft: Draft, rules: ResultsRules) {
    this.#draft = draft;
    this.#args = owner.args;
    this.#state = state;
    this.#rules = rules;
    this.search = new ServerSource(owner, rules.limits);

    if (macroCondition(isDevelopingApp())) {
      assertCount(rules.limits.component, '@debounce', owner.args.debounce, 0);
      assertCount(rules.limits.component, '@minLength', owner.args.minLength, 0);
    }
  }

  get query(): string {
    return this.#draft.query;
  }

  get limit(): number | undefined {
    const { limit } = this.#args;
    if (macroCondition(isDevelopingApp())) {
      assertCount(this.#rules.limits.component, '@limit', limit, 1, SELECT_LIMITS.most);
    }
    return optionalNumber(limit);
  }

  get isBusy(): boolean {
    return this.#state.isPending || !!this.search.pending || !!this.#args.loading;
  }

  /** There was something to find, and nothing was found. */
  get isEmpty(): boolean {
    return !this.needsQuery && !this.search.failure && !this.isBusy && this.matches.length === 0;
  }

  /** A server has yet to be asked. */
  get needsQuery(): boolean {
    const { items, pending, failure } = this.search;
    return !!this.#args.search && !items && !pending && !failure && !isTooLong(this.query);
  }

  /** The items that could match the query have yet to arrive, so nothing can be concluded of it. */
  get isAwaited(): boolean {
    const isLoading = this.#state.isLoading && this.#state.options.items.length === 0;
    return !!this.query && (this.search.pending === 'query' || isLoading);
  }

  /** The items that typed text can name, whether they match or not. */
  @cached
  get allItems(): Item[] {
    const { items } = this.#state.options;
    const answer = this.#args.search && this.search.items;
    if (!answer) return items;

    const keys = new Set(answer.map(({ key }) => key));
    return [...answer, ...items.filter(({ key }) => !keys.has(key))];
  }

  get items(): Item[] {
    return this.found.items;
  }

  get isPartial(): boolean {
    return !!this.#args.search;
  }

  get #selection(): Selection {
    return this.#rules.selection();
  }

  /** All that match, best first. */
  @cached
  get matches(): Item[] {
    const { items } = this.found;
    const { omitsChosen } = this.#rules;
    if (!omitsChosen || this.#selection.chosen.length === 0) return items;
    return items.filter((item) => !this.#selection.has(item));
  }

  /**
   * As `exactMatch`, but by the ranking, which also ignores punctuation. An answer to an earlier
   * query has none.
   */
  @cached
  get foldedExactMatch(): Item | undefined {
    const { query } = this;
    if (!query || this.search.pending === 'query') return undefined;
    if (this.#isRanked) return this.found.exactMatch;
    return new Catalogue(this.found.items, this.#args.searchBy).find(query).exactMatch;
  }

  /** What Enter in an inline input takes: the exact match, else the only match. */
  get enterTarget(): Item | undefined {
    const isSole = this.matches.length === 1 && this.search.pending !== 'query';
    const item = this.foldedExactMatch ?? (isSole ? this.matches[0] : undefined);
    return item && this.#selection.canPick(item) ? item : undefined;
  }

  /** The item whose whole label or `@searchBy` field a text is. Any other text is a new word. */
  findExactMatch(text: string, among = this.labels): Item | undefined {
    return findExactMatch(text, among, this.chosenLabels);
  }

  /** The query's exact match. It is asked at every key, so it looks only among the best matches. */
  @cached
  get exactMatch(): Item | undefined {
    if (!this.query || isTooLong(this.query)) return undefined;

    const { whole, items } = this.found;
    const item = this.findExactMatch(this.query, whole && this.indexFor(whole));
    const canBeActive = (one: Item) =>
      isPickable(one) && !(this.#rules.omitsChosen && this.#selection.has(one));
    if (!item || canBeActive(item)) return item;

    const label = tidy(item.label);
    return (whole ?? items).find((one) => tidy(one.label) === label && canBeActive(one)) ?? item;
  }

  /** The exact match to commit. If there are several, the row that the user has moved to wins. */
  get preferredExactMatch(): Item | undefined {
    const row = this.query ? this.reached?.() : undefined;
    if (row && findExactMatch(this.query, this.indexFor([row]), this.indexFor([]))) return row;
    // A chosen item with this very label needs no answer from the server.
    return this.isAwaited ? this.chosenLabels.exactly(this.query) : this.exactMatch;
  }

  @cached
  get labels(): LabelIndex {
    return this.indexFor(this.allItems);
  }

  indexFor(items: readonly Item[]): LabelIndex {
    return new LabelIndex(items, this.#args.searchBy);
  }

  partsOf = (item: Item): LabelPart[] => splitLabel(item.label, this.words);

  /** The status message, given how many of the matches are listed. */
  status(messages: FilterMessages, listedCount: number): string {
    const { failure } = this.search;
    if (this.isBusy) return messages.loading;
    if (failure) return messages.failed(failure.error);
    if (this.needsQuery && this.matches.every(this.#selection.has)) return messages.prompt;
    return this.isEmpty ? messages.empty : messages.count(this.matches.length, listedCount);
  }

  /** Call this when the draft has new text. A server is not asked for a draft that was discarded. */
  followDraft(): void {
    if (!this.#args.search) return;

    if (this.#draft.is('untouched')) this.search.forget();
    else this.search.ask(this.query);
  }

  /** The user has reached the control, so a server may be asked for the empty query. */
  wake = (): void => this.search.ask(this.query);

  get #isRanked(): boolean {
    return !this.#args.search && !this.#args.filter;
  }

  @cached
  private get chosenLabels(): LabelIndex {
    return new LabelIndex(this.#selection.chosen);
  }

  @cached
  private get words(): RegExp[] {
    return wordsOf(this.query);
  }

  @cached
  private get catalogue(): Catalogue {
    return new Catalogue(this.#state.options.items, this.#args.searchBy);
  }

  @cached
  private get found(): Matches {
    const { filter, search } = this.#args;
    const { items } = this.#state.options;
    const { query } = this;

    if (isTooLong(query)) return { items: [], whole: [] };
    if (search) return { items: this.search.items ?? items };
    if (filter) {
      return {
        items: query
          ? items.filter(({ source }) => source != null && filter(source, query))
          : items,
      };
    }

    // Folded as soon as anything is listed, so that the first key is as quick as the rest.
    const { catalogue } = this;
    return query ? catalogue.find(query) : { items };
  }
}
