import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { cached } from '../values/cached.ts';
import { isPickable, type Item } from '../values/items.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { assertCount } from './assertions.ts';
import { findExactMatch, LabelIndex } from './label-index.ts';
import { isTooLong, MOST_CHARACTERS, splitterFor } from './text.ts';
import { tidy } from './tidy.ts';

import type { LabelPart } from '../values/label.ts';
import type { Selection } from '../values/selection.ts';
import type { ValueState } from '../values/value-state.ts';
import type { FilterArgs } from './filtered-source.ts';
import type { SearchMessages } from './messages.ts';
import type { ServerSource } from './server-source.ts';

/** The other parts of a control that searches. */
export interface ResultsParts {
  readonly args: FilterArgs & { limit?: Optional<Numeric> };
  readonly state: ValueState;
  readonly source: ServerSource;
  readonly selection: Selection;
  readonly messages: SearchMessages;
  /** What to say of an empty list, if not that nothing matches. */
  readonly emptyMessage?: string;
}

/** What a query has found, seen beside what is chosen: the matches, and the one that it names. */
export class SearchResults {
  constructor(
    private readonly parts: ResultsParts,
    /** Given where what is chosen shows as chips, apart from the list. */
    private readonly chips?: { readonly keepsChosen: boolean },
  ) {}

  get hasChips(): boolean {
    return !!this.chips;
  }

  /** What is chosen is left out of the list. */
  get omitsChosen(): boolean {
    return !!this.chips && !this.chips.keepsChosen;
  }

  get query(): string {
    return this.parts.source.query;
  }

  /** A row is ticked and unticked, and stays listed. */
  get rowsToggle(): boolean {
    return this.parts.selection.isMultiple && !this.omitsChosen;
  }

  get limit(): number | undefined {
    const { args, state } = this.parts;
    if (macroCondition(isDevelopingApp())) {
      assertCount(state.limits.component, '@limit', args.limit, 1, SELECT_LIMITS.most);
    }
    return optionalNumber(args.limit);
  }

  get isBusy(): boolean {
    return this.parts.state.isPending || this.parts.source.isBusy;
  }

  /** As `isBusy`, which is of the list alone, or an item of the value is being loaded. */
  get isControlBusy(): boolean {
    return this.isBusy || this.parts.selection.isLoadingItems;
  }

  /** There was something to find, and nothing was found. */
  get isEmpty(): boolean {
    const { needsQuery, failure } = this.parts.source;
    const isSearched = !needsQuery && !failure && !this.isBusy && !isTooLong(this.query);
    return isSearched && this.matches.length === 0;
  }

  /** The items that could match the query have yet to arrive, so nothing can be concluded of it. */
  get isAwaited(): boolean {
    const { state, source } = this.parts;
    const isLoading = state.isLoading && state.options.items.length === 0;
    return !!this.query && (source.pending === 'query' || isLoading);
  }

  /** All that match, best first. */
  @cached
  get matches(): readonly Item[] {
    const { source, selection } = this.parts;
    const omits = this.omitsChosen && selection.chosen.length > 0;
    return omits ? source.items.filter((item) => !selection.has(item)) : source.items;
  }

  /** The item whose whole label or `@searchBy` field the query is. */
  @cached
  get exactMatch(): Item | undefined {
    const { query, parts } = this;
    if (!query || isTooLong(query)) return undefined;

    // This is asked at every key, so it looks only among the best matches.
    const { whole, items } = parts.source.matches;
    const item = this.find(query, whole && this.indexFor(whole));
    const canBeActive = (one: Item) =>
      isPickable(one) && !(this.omitsChosen && parts.selection.has(one));
    if (!item || canBeActive(item)) return item;

    const label = tidy(item.label);
    return (whole ?? items).find((one) => tidy(one.label) === label && canBeActive(one)) ?? item;
  }

  /** What Enter takes: the exact match, else one that differs only in punctuation, else the only match. */
  @cached
  get enterTarget(): Item | undefined {
    const { source, selection } = this.parts;
    const { matches } = this;
    if (source.pending === 'query') return undefined;

    const sole = matches.length === 1 ? matches[0] : undefined;
    const item = this.exactMatch ?? this.#matchIgnoringPunctuation ?? sole;
    return item && (selection.canPick(item) || selection.has(item)) ? item : undefined;
  }

  @cached
  get labels(): LabelIndex {
    return this.indexFor(this.parts.source.allItems);
  }

  /** The exact match of any text. Text that has none is a new word. */
  find(text: string, among = this.labels): Item | undefined {
    return findExactMatch(text, among, this.chosenLabels);
  }

  /** The query's exact match, as far as it is known. Of several, the row that the user reached wins. */
  findNear(row?: Item): Item | undefined {
    const { query } = this;
    if (row && query && findExactMatch(query, this.indexFor([row]), this.indexFor([]))) return row;
    // A chosen item with this very label needs no answer from the server.
    return this.isAwaited ? this.chosenLabels.exactly(query) : this.exactMatch;
  }

  /**
   * Whether a text names an item only by a `@searchBy` field, and finds other items too. A short
   * field, such as a code, is also the start of other words.
   */
  isInDoubt(item: Item, text: string, countMatches: () => number): boolean {
    const byLabel = new LabelIndex([item], undefined, this.parts.source.transliterate);
    const isLabel = !!findExactMatch(text, byLabel, new LabelIndex([]));
    return !isLabel && countMatches() > 1;
  }

  indexFor(items: readonly Item[]): LabelIndex {
    return new LabelIndex(items, this.parts.args.searchBy, this.parts.source.transliterate);
  }

  partsOf = (item: Item): LabelPart[] => this.split(item.label);

  /** The status message, given how many of the matches are listed. */
  status(listedCount: number): string {
    const { messages, source, selection } = this.parts;
    if (isTooLong(this.query)) return messages.queryTooLong(MOST_CHARACTERS);
    if (this.isBusy) return messages.loading;
    if (source.failure) return messages.failed(source.failure.error);
    if (source.needsQuery && this.matches.every(selection.has)) return messages.prompt;
    if (this.isEmpty) return this.parts.emptyMessage ?? messages.empty;
    return messages.count(this.matches.length, listedCount);
  }

  @cached
  private get chosenLabels(): LabelIndex {
    return new LabelIndex(this.parts.selection.chosen);
  }

  @cached
  private get split(): (label: string) => LabelPart[] {
    return splitterFor(this.query, this.parts.source.transliterate);
  }

  get #matchIgnoringPunctuation(): Item | undefined {
    const { query, parts } = this;
    if (!query) return undefined;

    const { whole, items, exactMatch } = parts.source.matches;
    // Neither a server nor `@filter` ranks its matches.
    return whole ? exactMatch : parts.source.catalogueOf(items).find(query).exactMatch;
  }
}
