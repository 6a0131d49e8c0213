import { isDestroying } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';

import { reportRejection, type ErrorArgs, type Owner } from '../values/async-arguments.ts';
import { isPromise } from '../values/read.ts';
import { waitInTests } from '../values/wait-in-tests.ts';

import type { Item } from '../values/items.ts';

/** Text on its way to being a value. */
export interface Entry {
  text: string;
  /** The item that it stands for, once that is known. */
  item?: Item;
  /** The search for this text failed. The server may well have the item, so none is created. */
  hasFailed?: boolean;
}

/** What one key, click or paste asked to add. It is reported as one change. */
export interface Batch {
  entries: Entry[];
  event: Event;
  /** The entries are rows that were picked, not text. */
  isPick?: boolean;
  /** The user has said that the entries may be new values. */
  mayCreate?: boolean;
  /** A server is being asked for the entries' items. */
  lookUp?: Promise<void>;
  /** Called if every entry gave a value. */
  onCommitted?(): void;
  /** One for each entry, once they are known: `undefined` where it gave none. */
  values?: unknown[];
}

export interface QueueTarget {
  /** While the value or the options load, an addition could lose the one or repeat the other. */
  isLoading(batch: Batch): boolean;
  /** For each entry, a function that gives its value or a promise of it. */
  resolversFor(batch: Batch): (() => unknown)[];
  finish(batch: Batch, values: unknown[]): void;
}

function attempt(resolver: () => unknown): unknown {
  try {
    return resolver();
  } catch (error) {
    return Promise.reject(error);
  }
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

  get pending(): string[] {
    return this.batches.flatMap(({ entries }) => entries.map(({ text }) => text));
  }

  get isLookingUp(): boolean {
    return this.batches.some(({ lookUp }) => lookUp);
  }

  add(batch: Batch): void {
    this.batches = [...this.batches, batch];
    this.advance();
  }

  /** Drops every entry, and ignores the answers that are on their way. */
  cancel(): void {
    this.batches = [];
    this.#awaited = undefined;
    waitInTests(this.#owner, 'create', undefined);
  }

  /**
   * Finishes the next batch. Without a promise that is synchronous, so the click that ended an
   * entry can submit it.
   */
  readonly advance = (): void => {
    const [batch] = this.batches;
    if (!batch || this.#awaited || isDestroying(this.#owner)) return;
    if (batch.lookUp) return this.#await(batch, [batch.lookUp], () => (batch.lookUp = undefined));
    if (this.#target.isLoading(batch)) return;

    const values = batch.values ?? this.#target.resolversFor(batch).map(attempt);
    if (!batch.values && values.some(isPromise)) {
      return this.#await(batch, values, (results) => (batch.values = results));
    }

    this.batches = this.batches.slice(1);
    try {
      this.#target.finish(batch, values);
    } finally {
      this.advance();
    }
  };

  #await(batch: Batch, promises: unknown[], store: (results: unknown[]) => void): void {
    const settled = Promise.allSettled(promises);
    this.#awaited = batch;
    waitInTests(this.#owner, 'create', settled);

    void settled.then((outcomes) => {
      if (this.#awaited !== batch || isDestroying(this.#owner)) return;

      this.#awaited = undefined;
      store(outcomes.map((one) => (one.status === 'fulfilled' ? one.value : undefined)));
      this.advance();
      for (const outcome of outcomes) {
        if (outcome.status === 'rejected') reportRejection(this.#owner.args, outcome.reason);
      }
    });
  }
}
