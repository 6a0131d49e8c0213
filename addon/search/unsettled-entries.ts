import { tracked } from '@glimmer/tracking';

import { isDropped, type Entry, type EntryQueue } from './entry-queue.ts';
import { isAnswered, mustAwaitLoad, type EntryParts } from './entry-values.ts';

import type { TypedText } from '../form/behaviour.ts';
import type { CompositeControl } from '../form/composite-control.ts';
import type { Announcement } from '../speech/announcements.ts';
import type { Draft } from './draft.ts';

interface UnsettledParts extends EntryParts {
  readonly control: CompositeControl;
  readonly entry: {
    readonly draft: Draft;
    readonly queue: EntryQueue;
    readonly format: { readonly keepsRefused?: boolean; onReset?(): void };
    readonly typed: TypedText;
    readonly keepsQuery: boolean;
    commit(options: { event: Event }): void;
  };
}

/** The entries that wait or were refused, and what the user can do about them: try again, or discard them. */
export class UnsettledEntries {
  /** Of the entries that were last refused, those whose search failed. */
  @tracked private failed: ReadonlySet<string> = new Set();
  @tracked private discarded?: string[];

  constructor(private readonly model: UnsettledParts) {}

  get count(): number {
    const { draft, queue } = this.model.entry;
    return draft.refused.length + queue.entries.length;
  }

  /** There is no query, and entries were set aside because their search failed. */
  get haveFailed(): boolean {
    const { control, entry } = this.model;
    const { draft, format } = entry;
    if (!format.keepsRefused || draft.query || control.isLocked) return false;
    return draft.setAside.some((text) => this.failed.has(text));
  }

  get canRetry(): boolean {
    return !!this.model.source.failure || this.haveFailed;
  }

  get canDiscard(): boolean {
    const { draft, keepsQuery, typed } = this.model.entry;
    return (keepsQuery && !!draft.text) || this.count > 0 || !!typed.validationMessage;
  }

  get announcement(): Announcement | undefined {
    const { discarded } = this;
    return discarded && { cause: discarded, words: this.model.messages.discarded(discarded) };
  }

  onRefused(entries: Entry[]): void {
    this.failed = new Set(entries.filter(({ hasFailed }) => hasFailed).map(({ text }) => text));
  }

  /** Asks again for what failed: the query, or else the entries that were set aside. */
  readonly retry = (event: Event): void => {
    const { entry, source } = this.model;
    if (this.haveFailed) entry.commit({ event });
    if (source.failure) source.retry();
  };

  /**
   * Drops the text, and every entry that has no answer. Those that only waited their turn are added.
   *
   * @param keepsPicks lets picked rows go on waiting for a load, as when Escape closes their popup
   */
  discard(keepsPicks = false): void {
    const { model } = this;
    const { draft, format, keepsQuery, queue } = model.entry;
    const { refused } = draft;
    const { entries } = queue;

    format.onReset?.();
    draft.setAside = [];
    if (keepsQuery) draft.edit('');
    else draft.discard();

    for (const entry of entries) entry.isDiscarded = !model.state.isLoading;
    queue.drop((entry, batch) =>
      mustAwaitLoad(model, batch)
        ? !(keepsPicks && batch.isPick)
        : !isAnswered(model, entry, batch),
    );
    const texts = [...refused, ...entries.filter(isDropped).map(({ text }) => text)];
    this.discarded = texts.length > 0 ? texts : undefined;
  }
}
