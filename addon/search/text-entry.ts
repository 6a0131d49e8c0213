import { tracked } from '@glimmer/tracking';

import { FocusAnnouncement, type Announcements } from '../speech/announcements.ts';
import { sentences } from '../speech/phrases.ts';
import { changeMessageOf, labelsOf } from '../speech/value-changes.ts';
import { isPickable, type Item } from '../values/items.ts';
import { Selection, type SelectionSettings } from '../values/selection.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { MANY_ITEMS } from './catalogue.ts';
import { Draft } from './draft.ts';
import { EntryQueue, type Batch, type Entry } from './entry-queue.ts';
import { FilteredSource } from './filtered-source.ts';
import { SearchResults, type ResultsParts } from './results.ts';
import { ServerSource, type ServerArgs } from './server-source.ts';

import type { Owner } from '../values/async-arguments.ts';
import type { Numeric, Optional } from '../values/optional.ts';
import type { FilterMessages } from './messages.ts';

export type SearchModelArgs = ValueStateArgs &
  ServerArgs &
  ResultsParts['args'] & {
    size?: Optional<Numeric>;
    onCreate?: Optional<(text: string) => unknown>;
    dropdown?: boolean;
    disabled?: boolean;
    readonly?: boolean;
  };

/** How typed text is committed. */
export type CommitOptions = Pick<Batch, 'event' | 'mayCreate' | 'onCommitted'>;

/** What the filter and the chips share: how picks and typed text become values. */
export abstract class SearchModel<Args extends SearchModelArgs = SearchModelArgs> {
  /** The last entries were not all taken. */
  @tracked private hasRefused = false;

  /** The row that the user has moved to, where a popup has such a thing. */
  reached?: () => Item | undefined;

  readonly args: Args;
  readonly state: ValueState;
  readonly results: SearchResults;
  readonly source: ServerSource;
  readonly selection: Selection;
  readonly queue: EntryQueue;
  /** Announces the value as the focus comes to a part that does not show it. */
  readonly focusAnnouncement: FocusAnnouncement = new FocusAnnouncement(() => {
    const { chosen } = this.selection;
    return chosen.length > 0 ? this.messages.chosen(labelsOf(chosen)) : undefined;
  });
  readonly draft: Draft = new Draft(() => {
    this.focusAnnouncement.skip();
    // Leaving discards the draft, and must not cancel the announcement of a pick.
    if (!this.draft.is('untouched')) this.selection.change = undefined;
    if (this.draft.is('untouched')) this.source.forget();
    else this.source.ask();
  });

  abstract readonly messages: FilterMessages;
  abstract readonly control: {
    hasFocus: boolean;
    report(values: readonly unknown[], event: Event): void;
  };

  constructor(
    owner: Owner<Args>,
    component: string,
    settings: SelectionSettings,
    omitsChosen = false,
  ) {
    const { args } = owner;
    const limits = { component, ...MANY_ITEMS };

    this.args = args;
    this.state = new ValueState(owner, limits);
    const filtered = new FilteredSource(this.state.options, args, () => this.draft.query);
    this.source = new ServerSource(owner, filtered, limits);
    this.selection = new Selection(this, settings);
    this.results = new SearchResults(this, omitsChosen);
    this.queue = new EntryQueue(owner, {
      // A single pick replaces whatever is loading.
      isLoading: ({ isPick }) => this.state.isLoading && (this.selection.isMultiple || !isPick),
      resolversFor: (batch) => this.#resolversFor(batch),
      finish: (batch, values) => this.#finish(batch, values),
    });
  }

  /** Why Enter would add nothing, though the query may match. */
  get cannotAddMessage(): string | undefined {
    return undefined;
  }

  /** The query, if `@onCreate` could make a new value of it. */
  get newWord(): string | undefined {
    const { args, draft, results } = this;
    return args.onCreate && draft.isLoose && !results.exactMatch ? draft.query : undefined;
  }

  /**
   * The text is a whole label that has been committed. It is then selected, so that the next one,
   * as from a scanner, replaces it.
   */
  get isTextCommitted(): boolean {
    return this.draft.is('waiting') || (this.draft.is('spent') && !!this.results.exactMatch);
  }

  get refusedMessage(): string | undefined {
    const { refused } = this.draft;
    return refused.length > 0 ? this.messages.refused(refused) : undefined;
  }

  /** The message for the user's last change, once the value shows it. */
  get changeMessage(): string | undefined {
    return changeMessageOf(this.selection, this.messages);
  }

  /** The last thing that the user did was to type. */
  get isSearching(): boolean {
    return this.draft.is('edited') && !this.selection.change;
  }

  /** The announcements about the value, inline and as a dropdown. */
  get announcements(): Announcements {
    const { focusAnnouncement, messages, refusedMessage } = this;
    const { change } = this.selection;
    const { pending, isLookingUp } = this.queue;
    const advice =
      change?.added &&
      this.hasRefused &&
      refusedMessage &&
      sentences(refusedMessage, messages.refusedHint);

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
    const { results } = this;
    const entries = texts.map((text) => ({
      text,
      item: text === results.query ? results.findNear(this.reached?.()) : undefined,
    }));
    const unknown = entries.filter(({ text, item }) => !item && this.source.mustLookUp(text));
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
    if (!this.selection.isMultiple) this.cancelEntries();
    this.queue.add({
      entries: items.map((item) => ({ text: item.label, item })),
      values: items.map(({ value }) => value),
      isPick: true,
      event,
    });
  }

  /** The user has left a dropdown: its text is committed if it has an exact match, and else dropped. */
  leave(event: Event): void {
    const { draft, results } = this;
    if (draft.is('edited') && results.isAwaited) return this.commit({ event, mayCreate: false });

    const item = draft.isLoose ? results.findNear(this.reached?.()) : undefined;
    if (item) draft.discard();
    else this.abandon();
    if (item && this.selection.canPick(item)) this.pick([item], event);
  }

  /** Drops a query. Text that could become a value must not vanish, so it stays, and stops a submit. */
  abandon(): void {
    if (!this.newWord && !this.draft.is('waiting')) this.draft.discard();
  }

  reset(): void {
    this.selection.change = undefined;
    this.cancelEntries();
    this.draft.setAside = [];
    this.draft.discard();
  }

  protected get commitsOnLeaving(): boolean {
    const { args, draft, results } = this;
    return (
      !!args.dropdown &&
      draft.isLoose &&
      (results.isAwaited || !!results.findNear(this.reached?.()))
    );
  }

  protected cancelEntries(): void {
    this.queue.cancel();
    this.source.dropLookUps();
  }

  /** Updates the draft, once a batch has its answer and before the app hears of it. */
  protected abstract afterBatch(batch: Batch, refused: Entry[]): void;

  remove = (item: Item, event: Event, index?: number): void => {
    this.focusAnnouncement.skip();
    this.selection.remove(item, event, index);
  };

  /** Asks the server for each entry's item, one at a time, so that a long paste is no flood. */
  async #lookUp(entries: Entry[]): Promise<void> {
    const { results } = this;

    for (const [i, entry] of entries.entries()) {
      const items = await this.source.lookUp(entry.text);
      if (!items) return entries.slice(i).forEach((rest) => (rest.hasFailed = true));
      entry.item = results.find(entry.text, results.indexFor(items));
    }
  }

  #resolversFor({ entries, mayCreate }: Batch): (() => unknown)[] {
    const { results, args } = this;
    let { room } = this.selection;

    return entries.map((entry) => {
      const item = (entry.item ??= results.find(entry.text));
      if (item && this.selection.has(item)) return () => item.value;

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
    const { selection } = this;
    const { entries, event } = batch;
    this.focusAnnouncement.skip();
    selection.remember(entries.flatMap(({ item }) => item ?? []));

    // An item may stand for an empty value. From `@onCreate`, an empty value is a refusal.
    const isValue = (i: number) => (entries[i]!.item ? values[i] !== undefined : values[i] != null);
    const items = selection.itemsFor(values).map((item, i) => (isValue(i) ? item : undefined));
    const accepted = items.filter((item) => item !== undefined);
    const added = new Set(selection.newAmong(accepted).map(({ key }) => key));
    const isTaken = (item?: Item) => item && (selection.has(item) || added.has(item.key));
    const refused = entries.filter((_, i) => !isTaken(items[i]));

    this.afterBatch(batch, refused);
    if (refused.length === 0) batch.onCommitted?.();
    this.hasRefused = refused.length > 0;
    selection.add(accepted, event);
  }
}
