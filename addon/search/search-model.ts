import { tracked } from '@glimmer/tracking';

import { FocusAnnouncement, type Announcements } from '../speech/announcements.ts';
import { sentences } from '../speech/phrases.ts';
import { changeMessageOf, labelsOf } from '../speech/value-changes.ts';
import { isPickable, type Item } from '../values/items.ts';
import { distinct } from '../values/matching.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { MANY_ITEMS } from './catalogue.ts';
import { Draft } from './draft.ts';
import { EntryQueue, type Batch, type Entry } from './entry-queue.ts';
import { Listing, type ListingArgs } from './listing.ts';

import type { Owner } from '../values/async-arguments.ts';
import type { Change } from '../values/selection.ts';
import type { FilterMessages } from './messages.ts';

export type SearchModelArgs = ValueStateArgs &
  ListingArgs & { dropdown?: boolean; disabled?: boolean; readonly?: boolean };

/** A change, and what became of the entries that changed nothing. */
interface Outcome extends Change {
  hasRefused?: boolean;
}

/** How typed text is committed. */
export type CommitOptions = Pick<Batch, 'event' | 'mayCreate' | 'onCommitted'>;

/** What the filter and the chips share: how picks and typed text become values. */
export abstract class SearchModel<Args extends SearchModelArgs = SearchModelArgs> {
  @tracked protected change?: Outcome;

  readonly args: Args;
  readonly state: ValueState;
  readonly listing: Listing;
  readonly queue: EntryQueue;
  /** Announces the value as the focus comes to a part that does not show it. */
  readonly focusAnnouncement: FocusAnnouncement = new FocusAnnouncement(() => {
    const { chosen } = this.listing;
    return chosen.length > 0 ? this.messages.chosen(labelsOf(chosen)) : undefined;
  });
  readonly draft: Draft = new Draft(() => {
    this.focusAnnouncement.skip();
    // Leaving discards the draft, and must not cancel the announcement of a pick.
    if (!this.draft.is('untouched')) this.change = undefined;
    this.listing.followDraft();
  });

  abstract readonly isMultiple: boolean;
  abstract readonly messages: FilterMessages;
  abstract readonly control: {
    hasFocus: boolean;
    report(values: readonly unknown[], event: Event): void;
  };

  /** @param isChips what is chosen shows apart from the list, whether it has an item or not */
  constructor(owner: Owner<Args>, component: string, isChips = false) {
    const { args } = owner;
    const limits = { component, ...MANY_ITEMS };

    this.args = args;
    this.state = new ValueState(owner, limits);
    this.listing = new Listing(owner, this.state, this.draft, {
      limits,
      values: () => this.values,
      // A server's list is never complete, and a created value is in none.
      showsUnlisted: () => isChips || !!(args.showUnlisted || args.search || args.onCreate),
      omitsChosen: isChips,
      isFull: () => this.room <= 0,
    });
    this.queue = new EntryQueue(owner, {
      // A single pick replaces whatever is loading.
      isLoading: ({ isPick }) => this.state.isLoading && (this.isMultiple || !isPick),
      resolversFor: (batch) => this.#resolversFor(batch),
      finish: (batch, values) => this.#finish(batch, values),
    });
  }

  get values(): readonly unknown[] {
    return this.state.values(this.isMultiple);
  }

  /** How many more values the user may add. */
  get room(): number {
    return Infinity;
  }

  /** Why Enter would add nothing, though the query may match. */
  get cannotAddMessage(): string | undefined {
    return undefined;
  }

  /** The query, if `@onCreate` could make a new value of it. */
  get newWord(): string | undefined {
    const { args, draft, listing } = this;
    return args.onCreate && draft.isLoose && !listing.exactMatch ? draft.query : undefined;
  }

  /**
   * The text is a whole label that has been committed. It is then selected, so that the next one,
   * as from a scanner, replaces it.
   */
  get isTextCommitted(): boolean {
    return this.draft.is('waiting') || (this.draft.is('spent') && !!this.listing.exactMatch);
  }

  get refusedMessage(): string | undefined {
    const { refused } = this.draft;
    return refused.length > 0 ? this.messages.refused(refused) : undefined;
  }

  /** The message for the user's last change, once the value shows it. */
  get changeMessage(): string | undefined {
    const { change, isMultiple, messages, listing } = this;
    return changeMessageOf({ change, isMultiple, has: listing.isChosen }, messages);
  }

  /** The last thing that the user did was to type. */
  get isSearching(): boolean {
    return this.draft.is('edited') && !this.change;
  }

  /** The announcements about the value, inline and as a dropdown. */
  get announcements(): Announcements {
    const { focusAnnouncement, change, messages, refusedMessage } = this;
    const { pending, isLookingUp } = this.queue;
    const advice =
      change?.hasRefused && refusedMessage && sentences(refusedMessage, messages.refusedHint);

    return {
      focus: focusAnnouncement.current,
      change: change && { cause: change, words: sentences(this.changeMessage, advice) },
      waiting: { words: pending.length > 0 && !isLookingUp && messages.loading, isGuidance: true },
    };
  }

  /** What typed text means for a submit. */
  get typed(): {
    validationMessage?: string;
    unfinishedMessage?: string;
    commit?(event: Event): void;
  } {
    const { args, draft, messages } = this;
    const { pending } = this.queue;

    if (pending.length > 0) return { validationMessage: messages.pending(pending) };
    if (args.onCreate && draft.is('refused')) return { validationMessage: this.refusedMessage };
    if (this.commitsOnLeaving) {
      return {
        unfinishedMessage: messages.unfinished(draft.query),
        commit: (event) => this.leave(event),
      };
    }
    // The text may be half of a search, so only the user can say that it is a new value.
    if (args.onCreate && draft.isLoose) {
      return { validationMessage: messages.unfinished(draft.query) };
    }
    return args.dropdown && draft.is('edited') ? { commit: () => this.abandon() } : {};
  }

  /** The input's text has changed. */
  abstract type(text: string, event: Event): void;

  /** Sends the draft to the entry queue, which makes a value of it. */
  abstract commit(options: CommitOptions): void;

  /**
   * Makes entries of texts. Call this before the draft changes, as a new query drops the answer
   * that may hold their items.
   */
  batchOf(texts: string[], options: CommitOptions): Batch {
    const { listing } = this;
    const entries = texts.map((text) => ({
      text,
      item: text === listing.query ? listing.preferredExactMatch : undefined,
    }));
    const unknown = entries.filter(({ text, item }) => !item && listing.search.mustLookUp(text));
    return {
      mayCreate: true,
      ...options,
      entries,
      lookUp: unknown.length > 0 ? this.#lookUp(unknown) : undefined,
    };
  }

  /** Adds the items of picked rows to the value. */
  pick(items: readonly Item[], event: Event): void {
    // A pick replaces a single value, and so also an entry that is on its way.
    if (!this.isMultiple) this.cancelEntries();
    this.queue.add({
      entries: items.map((item) => ({ text: item.label, item })),
      values: items.map(({ value }) => value),
      isPick: true,
      event,
    });
  }

  /** The user has left a dropdown: its text is committed if it has an exact match, and else dropped. */
  leave(event: Event): void {
    const { draft, listing } = this;
    if (draft.is('edited') && listing.isAwaited) return this.commit({ event, mayCreate: false });

    const item = draft.isLoose ? listing.preferredExactMatch : undefined;
    if (item) draft.discard();
    else this.abandon();
    if (item && listing.canPick(item)) this.pick([item], event);
  }

  /** Drops a query. Text that could become a value must not vanish, so it stays, and stops a submit. */
  abandon(): void {
    if (!this.newWord && !this.draft.is('waiting')) this.draft.discard();
  }

  reset(): void {
    this.change = undefined;
    this.cancelEntries();
    this.draft.setAside = [];
    this.draft.discard();
  }

  protected get commitsOnLeaving(): boolean {
    const { args, draft, listing } = this;
    return !!args.dropdown && draft.isLoose && (listing.isAwaited || !!listing.preferredExactMatch);
  }

  protected cancelEntries(): void {
    this.queue.cancel();
    this.listing.search.dropLookUps();
  }

  /** Updates the draft, once a batch has its answer and before the app hears of it. */
  protected abstract afterBatch(batch: Batch, refused: Entry[]): void;

  protected removeWhere(item: Item, isGone: (index: number) => boolean, event: Event): void {
    this.focusAnnouncement.skip();
    this.change = { removed: item };
    this.control.report(
      this.values.filter((_, i) => !isGone(i)),
      event,
    );
  }

  /** Asks the server for each entry's item, one at a time, so that a long paste is no flood. */
  async #lookUp(entries: Entry[]): Promise<void> {
    const { listing } = this;

    for (const [i, entry] of entries.entries()) {
      const items = await listing.search.lookUp(entry.text);
      if (!items) return entries.slice(i).forEach((rest) => (rest.hasFailed = true));
      entry.item = listing.findExactMatch(entry.text, listing.indexFor(items));
    }
  }

  #resolversFor({ entries, mayCreate }: Batch): (() => unknown)[] {
    const { listing, args } = this;
    let { room } = this;

    return entries.map((entry) => {
      const item = (entry.item ??= listing.findExactMatch(entry.text));
      if (item && listing.isChosen(item)) return () => item.value;

      // `@onCreate` is not asked for a value that would have no room.
      const hasRoom = room-- > 0;
      if (item) return () => (isPickable(item) ? item.value : undefined);
      return () =>
        hasRoom && mayCreate && !entry.hasFailed && args.onCreate
          ? args.onCreate(entry.text)
          : undefined;
    });
  }

  #finish(batch: Batch, values: unknown[]): void {
    const { listing } = this;
    const { entries, event } = batch;
    this.focusAnnouncement.skip();
    listing.remember(entries.flatMap(({ item }) => item ?? []));

    // An item may stand for an empty value. From `@onCreate`, an empty value is a refusal.
    const isValue = (i: number) => (entries[i]!.item ? values[i] !== undefined : values[i] != null);
    const items = listing.itemOfEach(values).map((item, i) => (isValue(i) ? item : undefined));
    const accepted = items.filter((item) => item !== undefined);
    const added = distinct(accepted, listing.chosenKeys).slice(0, Math.max(0, this.room));
    const kept = new Set([...listing.chosenKeys, ...added.map(({ key }) => key)]);
    const refused = entries.filter((_, i) => !items[i] || !kept.has(items[i].key));

    this.afterBatch(batch, refused);
    if (refused.length === 0) batch.onCommitted?.();
    const repeated = distinct(accepted.filter(listing.isChosen));
    this.change = {
      added: this.isMultiple ? added : accepted,
      repeated,
      hasRefused: refused.length > 0,
    };
    if (added.length === 0) return;

    const earlier = this.isMultiple ? this.values : [];
    this.control.report([...earlier, ...added.map(({ value }) => value)], event);
  }
}
