import { tracked } from '@glimmer/tracking';

import { FocusAnnouncement, type Announcements } from '../speech/announcements.ts';
import { sentences } from '../speech/phrases.ts';
import { changeMessageOf, labelsOf } from '../speech/value-changes.ts';
import { CurrentView } from '../values/current-view.ts';
import { Draft } from './draft.ts';
import { EntryQueue, newEntry, type Batch, type Entry } from './entry-queue.ts';
import { itemsFor, lookUp, mustAwaitLoad, resolve, type EntryParts } from './entry-values.ts';
import { queryReporter } from './query-reporter.ts';
import { tidy } from './tidy.ts';
import { UnsettledEntries } from './unsettled-entries.ts';

import type { ControlListener, TypedText } from '../form/behaviour.ts';
import type { CompositeControl } from '../form/composite-control.ts';
import type { Owner } from '../values/boundary.ts';
import type { Item } from '../values/items.ts';
import type { CannotAddMessages } from './messages.ts';

/** The parts that the filter and the chips both have. */
export interface SearchModel extends EntryParts, CannotAddMessages {
  readonly entry: TextEntry;
  readonly control: CompositeControl;
  readonly announcements: Announcements;
}

export type CommitOptions = Pick<
  Batch,
  'event' | 'mayCreate' | 'prefersSearch' | 'isByClick' | 'onCommitted'
> & {
  isLeaving?: boolean;
};

/** How text is cut into entries, and where those wait. This differs between the filter and the chips. */
export interface EntryFormat {
  /** Refused entries that were set aside outlast a pick, and stop a submit. */
  readonly keepsRefused?: boolean;
  /** The input's text has changed. */
  type(text: string, event: Event): void;
  /** Sends the draft to the queue, which makes a value of it. */
  commit(options: CommitOptions): void;
  /** Updates the draft, once a batch has its answer and before the app hears of it. */
  afterBatch(batch: Batch, refused: Entry[]): void;
  onReset?(): void;
}

/** The rules that differ between a dropdown and an inline view. */
export interface EntryRules {
  /** What leaving does with the text: keeps it as a query, commits its exact match, or commits it. */
  leaving(): 'keep' | 'match' | 'commit';
  /** Updates the draft, as the text has led to an option or to a new value. */
  endQuery(isOption: boolean): void;
  /** The row that the user has moved to. */
  reached?(): Item | undefined;
  /** Shows the matches of a query that came with no typing. */
  showMatches?(): void;
}

/** What typed text and picked rows become: the draft, and the queue that makes values of entries. */
export class TextEntry implements ControlListener {
  @tracked private hasRefused = false;

  readonly view = new CurrentView<EntryRules>();
  readonly queue: EntryQueue;
  readonly unsettled: UnsettledEntries;
  /** Announces the value as the focus comes to a part that does not show it. */
  readonly focusAnnouncement: FocusAnnouncement = new FocusAnnouncement(() => {
    const { messages, selection } = this.model;
    return selection.chosen.length > 0 ? messages.chosen(labelsOf(selection.chosen)) : undefined;
  });
  readonly draft: Draft = new Draft(() => {
    const { selection, source } = this.model;
    this.#reportQuery();
    this.focusAnnouncement.skip();
    selection.forgetRemoved();
    // Leaving discards the draft, and must not cancel the announcement of a pick.
    if (this.draft.is('untouched')) return source.forget();

    selection.change = undefined;
    source.ask();
  });

  readonly #reportQuery: () => void;

  constructor(
    owner: Owner<SearchModel['args']>,
    private readonly model: SearchModel,
    readonly format: EntryFormat,
  ) {
    this.#reportQuery = queryReporter(owner, () => this.draft.query);
    this.unsettled = new UnsettledEntries(model);
    this.queue = new EntryQueue(owner, {
      isLoading: (batch) => mustAwaitLoad(model, batch),
      resolve: (batch) => resolve(model, batch),
      finish: (batch) => this.#finish(batch),
    });
  }

  /** The query, if `@onCreate` could make a new value of it. */
  get newWord(): string | undefined {
    const { args, results } = this.model;
    return args.onCreate && this.draft.isLoose && !results.exactMatch ? results.query : undefined;
  }

  /**
   * The text is a whole label that has been committed. It is then selected, so that the next one,
   * as from a scanner, replaces it.
   */
  get isTextCommitted(): boolean {
    return this.draft.is('waiting') || (this.draft.is('spent') && !!this.model.results.exactMatch);
  }

  /** The user has deleted the label, and so means to clear the value. */
  get isEmptied(): boolean {
    const { selection, results } = this.model;
    const isDeleted = this.#leaving === 'match' && this.draft.is('edited') && !results.query;
    return isDeleted && !selection.isMultiple && selection.canClear;
  }

  /** Text in the input narrows a list. */
  get searches(): boolean {
    return this.#leaving !== 'commit';
  }

  /** Text stays as a query when the user leaves, as it does in an inline list. */
  get keepsQuery(): boolean {
    return this.#leaving === 'keep';
  }

  get refusedMessage(): string | undefined {
    const { refused } = this.draft;
    const { messages, fullMessage } = this.model;
    return refused.length > 0 ? sentences(messages.refused(refused), fullMessage) : undefined;
  }

  get isLookingUp(): boolean {
    return this.queue.isLookingUp;
  }

  /** The message for entries that were set aside because their search failed. */
  get failedMessage(): string | undefined {
    return this.unsettled.haveFailed ? this.refusedMessage : undefined;
  }

  get retry(): ((event: Event) => void) | undefined {
    return this.unsettled.canRetry ? this.unsettled.retry : undefined;
  }

  /** What the text means for a submit. */
  get typed(): TypedText {
    const { args, messages } = this.model;
    const { draft, refusedMessage } = this;
    const { pending } = this.queue;
    const unfinished = () => messages.unfinished(draft.query);

    if (pending.length > 0) return { validationMessage: messages.pending(pending) };
    if (this.format.keepsRefused && draft.setAside.length > 0) {
      return { validationMessage: refusedMessage };
    }
    if (args.onCreate && draft.is('refused')) return { validationMessage: refusedMessage };
    if (this.#commitsOnLeaving) return { unfinishedMessage: unfinished(), commit: this.leave };
    // The text may be half of a search, so only the user can say that it is a new value.
    if (args.onCreate && draft.isLoose) return { validationMessage: unfinished() };
    return this.#leaving === 'match' && draft.is('edited') ? { commit: this.abandon } : {};
  }

  /** The announcements about the value, given the words for its last change. */
  announce(words = changeMessageOf(this.model.selection, this.model.messages)): Announcements {
    const { messages, selection } = this.model;
    const { change } = selection;
    const { pending, isLookingUp } = this.queue;
    const refusal = change?.added && this.hasRefused && this.refusedMessage;
    const advice = refusal && sentences(refusal, messages.refusedHint);

    return {
      focus: this.focusAnnouncement.current,
      change: change && { cause: change, words: sentences(words, advice) },
      discarded: this.unsettled.announcement,
      waiting: { words: pending.length > 0 && !isLookingUp && messages.loading, isGuidance: true },
    };
  }

  type(text: string, event: Event): void {
    this.format.type(text, event);
  }

  commit(options: CommitOptions): void {
    this.format.commit(options);
  }

  /**
   * Makes entries of texts. Call this before the draft changes, as a new query drops the answer
   * that may hold their items.
   */
  batchOf(texts: string[], options: CommitOptions): Batch {
    const { model } = this;
    const { query, isAwaited } = model.results;
    const entries = texts.map(tidy).map((text) => {
      if (text !== query) return newEntry(text);
      const matchCount = isAwaited ? undefined : model.source.items.length;
      return { ...newEntry(text, this.#exactMatch), matchCount };
    });
    return { mayCreate: true, ...options, entries, lookUp: lookUp(model, entries) };
  }

  /** Adds the items of picked rows to the value. */
  pick(items: readonly Item[], event: Event): void {
    this.endQuery(true);
    // A pick replaces a single value, and so also an entry that is on its way.
    if (!this.model.selection.isMultiple) this.cancel();
    this.queue.add({
      entries: items.map((item) => newEntry(item.label, item)),
      isPick: true,
      event,
    });
  }

  /** Picks a row, or unticks one of a multiple value. */
  toggle(item: Item, event: Event): void {
    const { selection } = this.model;
    if (!selection.isMultiple || !selection.has(item)) return this.pick([item], event);

    this.endQuery(true);
    this.focusAnnouncement.skip();
    selection.remove(item, event);
  }

  /** Reports a whole new value, which takes the place of any entry that is on its way. */
  replace(values: readonly unknown[], event: Event): void {
    this.cancel();
    this.endQuery(true);
    this.focusAnnouncement.skip();
    this.model.selection.replace(values, event);
  }

  readonly clear = (event: Event): void => {
    if (this.keepsQuery) this.cancel();
    else this.onReset();
    this.draft.spend();
    this.focusAnnouncement.skip();
    this.model.selection.clear(event);
  };

  /** The user has left the input, and its text does not stay as a query. */
  readonly leave = (event: Event, isByClick = false): void => {
    const { results, selection } = this.model;
    // Text that was refused just as it stands is not tried again.
    const isNew = this.draft.is('edited') && !!results.query;

    if (this.isEmptied) return this.clear(event);
    if (this.#leaving === 'commit') {
      return isNew ? this.commit({ event, isLeaving: true }) : undefined;
    }
    if (isNew && results.isAwaited) return this.commit({ event, isByClick, mayCreate: false });

    const match = this.draft.isLoose ? this.#exactMatch : undefined;
    const item = match && !(isByClick && this.#isInDoubt(match)) ? match : undefined;
    if (item) this.draft.discard();
    else this.abandon();
    if (item && selection.canPick(item)) this.pick([item], event);
  };

  /** Drops a query. Text that could become a value must not vanish, so it stays, and stops a submit. */
  readonly abandon = (): void => {
    if (!this.newWord && !this.draft.is('waiting')) this.draft.discard();
  };

  /** Puts an entry back in the input as a query, for the user to go on with. */
  resumeQuery(text: string, { event, isQuery }: Batch): void {
    const { control } = this.model;
    this.draft.edit(text);
    // Text that matches nothing stays selected, so that a scanner's next code replaces it.
    if (isQuery) control.placeCaretAtEnd();
    if (event.type === 'paste' && control.hasFocus) this.view.rules?.showMatches?.();
    this.abandonIfLeft();
  }

  /** Call this when an answer has left a query in the input, which the user may have left by now. */
  abandonIfLeft(): void {
    if (this.#leaving === 'match' && !this.model.control.hasFocus) this.abandon();
  }

  endQuery(isOption: boolean): void {
    if (!this.format.keepsRefused) this.draft.setAside = [];
    this.view.rules?.endQuery(isOption);
  }

  /** Drops the entries that are on their way. */
  cancel(): void {
    this.queue.drop(() => true);
  }

  /** Call this after each render in which `@search` has changed, or a load has ended. */
  readonly followArguments = (): void => {
    const { source, state } = this.model;
    source.followSearch(state, () => {
      this.cancel();
      if (this.draft.is('waiting')) this.draft.edit(this.draft.text);
      this.abandonIfLeft();
    });
    this.queue.advance();
  };

  /** `@search` may read what another control holds, and under `fn` it stays the same function. */
  onChangeElsewhere(): void {
    this.model.selection.forgetRemoved();
    this.model.source.restart();
  }

  onPartBlur(_: unknown, hasLeftControl: boolean): void {
    if (hasLeftControl) this.model.source.expire();
  }

  onReset(): void {
    this.model.selection.change = undefined;
    this.format.onReset?.();
    this.cancel();
    this.draft.setAside = [];
    this.draft.discard();
  }

  get #leaving(): ReturnType<EntryRules['leaving']> | undefined {
    return this.view.rules?.leaving();
  }

  get #exactMatch(): Item | undefined {
    return this.model.results.findNear(this.view.rules?.reached?.());
  }

  /** A row that the user has moved to is in no doubt. */
  #isInDoubt(match: Item): boolean {
    const { results, source } = this.model;
    if (match === this.view.rules?.reached?.()) return false;
    return results.isInDoubt(match, results.query, () => source.items.length);
  }

  get #commitsOnLeaving(): boolean {
    if (this.keepsQuery || !this.draft.isLoose) return this.isEmptied;
    return this.#leaving === 'commit' || this.model.results.isAwaited || !!this.#exactMatch;
  }

  #finish(batch: Batch): void {
    const { selection } = this.model;
    const { entries, event } = batch;
    const items = itemsFor(this.model, entries);
    const accepted = items.filter((item) => item !== undefined);
    const added = new Set(selection.newAmong(accepted).map(({ key }) => key));
    const isTaken = (item?: Item) => item && (selection.has(item) || added.has(item.key));
    const refused = entries.filter((entry, i) => !isTaken(items[i]) && !entry.isDiscarded);

    this.focusAnnouncement.skip();
    this.format.afterBatch(batch, refused);
    this.hasRefused = refused.length > 0;
    if (this.hasRefused) this.unsettled.onRefused(refused);
    selection.add(accepted, event);
    if (refused.length === 0) batch.onCommitted?.();
  }
}
