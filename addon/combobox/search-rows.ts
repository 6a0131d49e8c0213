import { isTooLong } from '../search/text.ts';
import { caseless } from '../search/tidy.ts';
import { cached } from '../values/cached.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';
import { unlistedItem } from '../values/unlisted.ts';

import type { Rows } from '../popup/rows.ts';
import type { SearchModel } from '../search/text-entry.ts';
import type { Item } from '../values/items.ts';
import type { LabelPart } from '../values/label.ts';

/** The rows of a search: the one that creates, then the matches. */
export class SearchRows implements Rows {
  constructor(private readonly model: SearchModel) {}

  @cached
  get createRow(): Item | undefined {
    const { messages } = this.model;
    const { newWord } = this.model.entry;
    return newWord === undefined
      ? undefined
      : unlistedItem(messages.createFrom(newWord), {}, SELECT_LIMITS);
  }

  @cached
  get items(): readonly Item[] {
    const { matches, limit } = this.model.results;
    const listed = limit === undefined ? matches : matches.slice(0, limit);
    const first = this.createRow ? [this.createRow] : this.#chosenBesides(listed);
    return first.length > 0 ? first.concat(listed) : listed;
  }

  get matches(): readonly Item[] {
    return this.model.source.items;
  }

  get startItem(): Item | undefined {
    const { items, createRow } = this;
    const { results, selection, source } = this.model;

    if (createRow) return createRow;
    // The answer to an earlier query has no best match for this one.
    if (source.pending === 'query') return undefined;

    if (results.query) {
      const best = results.enterTarget;
      return (best && items.find(({ key }) => key === best.key)) ?? items.find(this.canPick);
    }
    return (selection.chosen[0] && items.find(selection.isChosen)) ?? items.find(this.canPick);
  }

  get mayStartElsewhere(): boolean {
    return this.model.state.isLoading;
  }

  get spokenStatus(): string {
    const { results, fullMessage } = this.model;
    return (
      fullMessage ?? results.status(Math.min(results.matches.length, results.limit ?? Infinity))
    );
  }

  /** The message under the rows. It gives the count only when `@limit` leaves some matches out. */
  get statusMessage(): string | undefined {
    const { entry, results, source, messages, fullMessage, duplicateMessage } = this.model;
    const { matches, limit = Infinity } = results;
    if (duplicateMessage) return duplicateMessage;
    if (this.isBusy) return fullMessage ?? messages.loading;
    if (entry.unsettled.haveFailed) return entry.refusedMessage;
    if (source.needsQuery) return fullMessage ?? messages.prompt;

    const isSearched = !source.failure && !(entry.searches && isTooLong(results.query));
    const isPlain = isSearched && this.items.length > 0 && matches.length <= limit;
    return isPlain ? fullMessage : this.spokenStatus;
  }

  get hasMore(): boolean {
    const { matches, limit = Infinity } = this.model.results;
    return this.model.source.hasMore && matches.length < limit;
  }

  get isBusy(): boolean {
    return this.model.results.isBusy || this.model.entry.queue.isLookingUp;
  }

  get isStale(): boolean {
    return this.model.source.isStale;
  }

  get isEmpty(): boolean {
    const { results, duplicateMessage } = this.model;
    return results.isEmpty && this.items.length === 0 && !duplicateMessage;
  }

  get retry(): Rows['retry'] {
    const { canRetry, retry } = this.model.entry.unsettled;
    return canRetry ? { label: this.model.messages.retry, run: retry } : undefined;
  }

  canPick = (item: Item): boolean => this.model.selection.canPick(item);

  isChosen = (item: Item): boolean =>
    item !== this.createRow && this.model.selection.isChosen(item);

  partsOf = (item: Item): LabelPart[] => this.model.results.partsOf(item);

  /**
   * The chosen items that the matches lack. They are listed too, so that they can be seen and
   * toggled.
   */
  #chosenBesides(listed: readonly Item[]): Item[] {
    const { query, omitsChosen } = this.model.results;
    if (omitsChosen) return [];

    const { recent } = this.model.selection;
    const wanted = recent.filter(({ label }) => !query || caseless(label) === caseless(query));
    if (wanted.length === 0) return [];

    const listedKeys = listed.map(({ key }) => key);
    return distinct(wanted, listedKeys);
  }

  reachEnd(): void {
    const { source } = this.model;
    if (this.hasMore && !source.failure) source.askForMore();
  }
}
