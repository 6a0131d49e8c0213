import { caseless } from '../search/text.ts';
import { cached } from '../values/cached.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';
import { unlistedItem } from '../values/unlisted.ts';

import type { Rows } from '../popup/rows.ts';
import type { FilterMessages } from '../search/messages.ts';
import type { SearchResults } from '../search/results.ts';
import type { Item } from '../values/items.ts';
import type { LabelPart } from '../values/label.ts';
import type { Selection } from '../values/selection.ts';

interface Context {
  readonly results: SearchResults;
  readonly selection: Selection;
  readonly queue: { isLookingUp: boolean };
  readonly messages: FilterMessages;
  /** The query, if it could become a new value. */
  readonly newWord?: string;
  /** The message that no more values can be added. */
  readonly fullMessage?: string;
}

/** The rows of a search: the one that creates, then the matches. */
export class SearchRows implements Rows {
  constructor(
    private readonly context: Context,
    private readonly listsChosen: boolean,
  ) {}

  @cached
  get createRow(): Item | undefined {
    const { newWord, messages } = this.context;
    return newWord === undefined
      ? undefined
      : unlistedItem(messages.createFrom(newWord), {}, SELECT_LIMITS);
  }

  @cached
  get items(): Item[] {
    const { matches, limit } = this.context.results;
    const listed = limit === undefined ? matches : matches.slice(0, limit);
    const first = this.createRow ? [this.createRow] : this.#chosenBesides(listed);
    return first.length > 0 ? first.concat(listed) : listed;
  }

  get startItem(): Item | undefined {
    const { items, createRow } = this;
    const { query, search, exactMatch, foldedExactMatch } = this.context.results;
    const { isChosen, chosen } = this.context.selection;

    if (createRow) return createRow;
    // The answer to an earlier query has no best match for this one.
    if (search.pending === 'query') return undefined;

    const best = [exactMatch, foldedExactMatch].find((item) => item && this.canPick(item));
    const isStart = query ? ({ key }: Item) => key === best?.key : isChosen;
    const hasStart = query ? !!best : chosen.length > 0;
    return (hasStart ? items.find(isStart) : undefined) ?? items.find(this.canPick);
  }

  get spokenStatus(): string {
    const { results, messages } = this.context;
    return (
      this.context.fullMessage ??
      results.status(messages, Math.min(results.matches.length, results.limit ?? Infinity))
    );
  }

  /** The message under the rows. It gives the count only when `@limit` leaves some matches out. */
  get statusMessage(): string | undefined {
    const { results, messages, fullMessage } = this.context;
    const { matches, limit = Infinity, search, needsQuery } = results;
    if (this.isBusy) return fullMessage ?? messages.loading;
    if (needsQuery) return fullMessage ?? messages.prompt;

    const isPlain = !search.failure && this.items.length > 0 && matches.length <= limit;
    return isPlain ? fullMessage : this.spokenStatus;
  }

  get hasMore(): boolean {
    const { search, matches, limit = Infinity } = this.context.results;
    return search.hasMore && matches.length < limit;
  }

  get isBusy(): boolean {
    return this.context.results.isBusy || this.context.queue.isLookingUp;
  }

  get isEmpty(): boolean {
    return this.context.results.isEmpty && this.items.length === 0;
  }

  get retry(): Rows['retry'] {
    const { results, messages } = this.context;
    return results.search.failure && { label: messages.retry, run: () => results.search.retry() };
  }

  canPick = (item: Item): boolean => this.context.selection.canPick(item);

  isChosen = (item: Item): boolean =>
    item !== this.createRow && this.context.selection.isChosen(item);

  partsOf = (item: Item): LabelPart[] => this.context.results.partsOf(item);

  /**
   * The chosen items that the matches lack. They are listed too, so that they can be seen and
   * toggled.
   */
  #chosenBesides(listed: Item[]): Item[] {
    const { query } = this.context.results;
    const { chosen } = this.context.selection;
    const wanted = chosen.filter(({ label }) => !query || caseless(label) === caseless(query));
    return this.listsChosen && wanted.length > 0
      ? distinct(
          wanted,
          listed.map(({ key }) => key),
        )
      : [];
  }

  reachEnd(): void {
    const { search } = this.context.results;
    if (this.hasMore && !search.failure) search.askForMore();
  }
}
