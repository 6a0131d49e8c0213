import { isDestroying } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';

import { reportRejection, type ErrorArgs, type Owner } from '../values/boundary.ts';
import { waitInTests } from '../values/wait-in-tests.ts';

import type { Item } from '../values/items.ts';

/** Text on its way to being a value. */
export interface Entry {
  text: string;
  /** Aborted when the entry is dropped. */
  life: AbortController;
  /** The item that it stands for, once that is known. */
  item?: Item;
  /** How many items a search for it finds, once that is known. */
  matchCount?: number;
  /** What it gave. It stays `undefined` for an entry that is refused. */
  value?: unknown;
  /** The search for this text failed. The server may well have the item, so none is created. */
  hasFailed?: boolean;
  /** The user has given up on it. It is added if it has its answer, and never comes back refused. */
  isDiscarded?: boolean;
}

export const newEntry = (text: string, item?: Item): Entry => ({
  text,
  item,
  life: new AbortController(),
});

export const isDropped = ({ life }: Entry): boolean => life.signal.aborted;

/** Work on a batch, which yields whatever it has to wait for. Each promise ends if its entry is dropped. */
export type Steps = Generator<Promise<unknown>[], void>;

/** What one key, click or paste asked to add. It is reported as one change. */
export interface Batch {
  entries: Entry[];
  event: Event;
  /** The entries are rows that were picked, not text. */
  isPick?: boolean;
  /** The user has said that the entries may be new values. */
  mayCreate?: boolean;
  /** Text that is part of some label is a query, even under `@onCreate`. */
  prefersSearch?: boolean;
  /** The user has clicked elsewhere, and may not have seen which item the text names. */
  isByClick?: boolean;
  /** A server is being asked for the entries' items. */
  lookUp?: Promise<void>;
  /** Called if every entry gave a value. */
  onCommitted?(): void;
  steps?: Steps;
  /** Its one entry gave no value, but has matches, and so is no refusal. */
  isQuery?: boolean;
}

export interface QueueTarget {
  /** While the value or the options load, an addition could lose the one or repeat the other. */
  isLoading(batch: Batch): boolean;
  /** Gives each entry its value. */
  resolve(batch: Batch): Steps;
  finish(batch: Batch): void;
}

/** Works through entries one after the other, so that they keep their order however slow an answer is. */
export class EntryQueue {
  @tracked private batches: readonly Batch[] = [];

  readonly #owner: Owner<ErrorArgs>;
  readonly #target: QueueTarget;
  #awaited?: Batch;

  constructor(owner: Owner<ErrorArgs>, target: QueueTarget) {
    this.#owner = owner;
    this.#target = target;
  }

  get entries(): Entry[] {
    return this.batches.flatMap(({ entries }) => entries);
  }

  get pending(): string[] {
    return this.entries.map(({ text }) => text);
  }

  get isLookingUp(): boolean {
    return this.batches.some(({ lookUp }) => lookUp);
  }

  add(batch: Batch): void {
    this.batches = [...this.batches, batch];
    this.advance();
  }

  /** Drops some entries, and ignores the answers that are on their way to them. The others go on. */
  drop(isUnwanted: (entry: Entry, batch: Batch) => boolean): void {
    for (const batch of this.batches) {
      for (const entry of batch.entries) if (isUnwanted(entry, batch)) entry.life.abort();
      batch.entries = batch.entries.filter((entry) => !isDropped(entry));
    }
    this.batches = this.batches.filter(({ entries }) => entries.length > 0);
    if (this.#awaited !== this.batches[0]) this.#awaited = undefined;
    this.advance();
  }

  /**
   * Finishes the next batch. Without a promise that is synchronous, so the click that ended an
   * entry can submit it.
   */
  readonly advance = (): void => {
    const [batch] = this.batches;
    if (!batch || this.#awaited || isDestroying(this.#owner)) return;
    if (batch.lookUp) return this.#await(batch, [batch.lookUp]);
    if (this.#target.isLoading(batch)) return;

    // A step calls the app, which may come back here before the step is over.
    this.#awaited = batch;
    const { value: promises } = (batch.steps ??= this.#target.resolve(batch)).next();
    if (this.#awaited !== batch) return;
    if (promises) return this.#await(batch, promises);

    this.#awaited = undefined;
    this.batches = this.batches.slice(1);
    try {
      this.#target.finish(batch);
    } finally {
      this.advance();
    }
  };

  #await(batch: Batch, promises: Promise<unknown>[]): void {
    const settled = Promise.allSettled(promises);
    this.#awaited = batch;
    waitInTests(this.#owner, 'create', settled);

    void settled.then(() => {
      if (this.#awaited !== batch || isDestroying(this.#owner)) return;

      this.#awaited = batch.lookUp = undefined;
      this.advance();
      for (const promise of promises) {
        promise.catch((error) => reportRejection(this.#owner.args, '@onCreate', error));
      }
    });
  }
}
