import { activeText, statusText } from '../popup/popup-speech.ts';
import { isTooLong } from '../search/text.ts';
import { caseless } from '../search/tidy.ts';
import { phrases, sentences } from '../speech/phrases.ts';
import { cached } from '../values/cached.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';
import { unlistedItem } from '../values/unlisted.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { Rows } from '../popup/rows.ts';
import type { CannotAddMessages } from '../search/messages.ts';
import type { ResultsParts, SearchResults } from '../search/results.ts';
import type { CreatePosition } from '../search/types.ts';
import type { Announcement } from '../speech/announcements.ts';
import type { Item } from '../values/items.ts';
import type { LabelPart } from '../values/label.ts';
import type { Optional } from '../values/optional.ts';

/** What the rows need of a control that searches. */
export interface SearchRowsParts extends ResultsParts, CannotAddMessages {
  readonly args: ResultsParts['args'] & { createPosition?: Optional<CreatePosition> };
  readonly results: SearchResults;
  /** What becomes of the typed text. */
  readonly entry: {
    /** The query, if `@onCreate` could make a new value of it. */
    readonly newWord?: string;
    /** The text narrows the list. */
    readonly searches: boolean;
    /** Text that the user has entered waits for an answer. */
    readonly isLookingUp: boolean;
    readonly failedMessage?: string;
    /** Asks again for what failed, if anything has. */
    readonly retry?: (event: Event) => void;
  };
}

/** The rows of a search: the matches, and the one that creates. */
export class SearchRows implements Rows {
  constructor(private readonly model: SearchRowsParts) {}

  @cached
  get createRow(): Item | undefined {
    const { messages } = this.model;
    const { newWord } = this.model.entry;
    if (newWord === undefined) return undefined;

    return Object.assign(unlistedItem(messages.createFrom(newWord), {}, SELECT_LIMITS), {
      newWord,
    });
  }

  @cached
  get items(): readonly Item[] {
    const { matches, limit } = this.model.results;
    const listed = limit === undefined ? matches : matches.slice(0, limit);
    if (this.createRow && this.createsLast) return [...listed, this.createRow];

    const first = this.createRow ? [this.createRow] : this.chosenBesides(listed);
    return first.length > 0 ? first.concat(listed) : listed;
  }

  /** The row that creates follows the matches, so Enter takes the best of those. */
  get createsLast(): boolean {
    return this.model.args.createPosition === 'last';
  }

  get matches(): readonly Item[] {
    return this.model.source.items;
  }

  get startItem(): Item | undefined {
    const { items, createRow } = this;
    const { results, selection, source } = this.model;

    if (createRow && !this.createsLast) return createRow;
    // The answer to an earlier query has no best match for this one.
    if (source.pending === 'query') return undefined;

    if (results.query) {
      const best = results.enterTarget ?? source.matches.best;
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
    if (entry.failedMessage) return entry.failedMessage;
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
    return this.model.results.isBusy || this.model.entry.isLookingUp;
  }

  get isStale(): boolean {
    return this.model.source.isStale;
  }

  get isEmpty(): boolean {
    const { results, duplicateMessage } = this.model;
    return results.isEmpty && this.items.length === 0 && !duplicateMessage;
  }

  get retry(): Rows['retry'] {
    const run = this.model.entry.retry;
    return run && { label: this.model.messages.retry, run };
  }

  canPick = (item: Item): boolean => this.model.selection.canPick(item);

  isChosen = (item: Item): boolean =>
    item !== this.createRow && this.model.selection.isChosen(item);

  partsOf = (item: Item): LabelPart[] => this.model.results.partsOf(item);

  /** What is announced as the popup opens, and whenever typing pauses at this text. */
  announcementOf(list: OpenList, text: string): Announcement {
    const { model, spokenStatus, isEmpty, isBusy, statusMessage } = this;
    const { failure, query } = model.source;
    if (failure) {
      const words = sentences(spokenStatus, model.messages.retryHint);
      return { cause: failure, words, isGuidance: true };
    }

    const words = () => {
      if (model.cannotAddMessage) return model.cannotAddMessage;
      if (isEmpty) return statusText(list);
      // A user who has moved into the rows is not told the count.
      if (list.cursor.hasMovedByKeys) return statusMessage;
      return phrases(query && !isBusy && activeText(list), spokenStatus);
    };
    return { cause: `${spokenStatus} ${text}`, words, isGuidance: true };
  }

  /**
   * The chosen items that the matches lack. They are listed too, so that they can be seen and
   * toggled, unless chips show them.
   */
  protected chosenBesides(listed: readonly Item[]): Item[] {
    const { query, hasChips } = this.model.results;
    if (hasChips) return [];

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
