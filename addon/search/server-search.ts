import { isDestroying, registerDestructor } from '@ember/destroyable';
import { cancel, later } from '@ember/runloop';
import { cached, tracked } from '@glimmer/tracking';

import {
  isCancellation,
  reportRejection,
  type ErrorArgs,
  type Owner,
} from '../values/async-arguments.ts';
import { entriesOf, itemsOf, listItems, type Item, type Mapping } from '../values/items.ts';
import { distinct } from '../values/matching.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { waitInTests } from '../values/wait-in-tests.ts';
import { keepGroupsTogether } from './catalogue.ts';

import type { AppFunction } from '../values/generics.ts';
import type { Limits } from '../values/lists.ts';

const DEBOUNCE_MS = 250;

export interface ServerSearchArgs extends ErrorArgs, Mapping {
  search?: Optional<(query: string, signal: AbortSignal) => unknown>;
  searchMore?: Optional<AppFunction<[query: string, signal: AbortSignal, items: unknown[]]>>;
  debounce?: Optional<Numeric>;
  minLength?: Optional<Numeric>;
}

interface Answer {
  query: string;
  pages: unknown[];
  /** How many items there were before the last page. */
  countBefore: number;
}

/** Asks `@search` once typing pauses, and `@searchMore` for further pages. Only the latest query has any effect. */
export class ServerSearch {
  @tracked pending?: 'query' | 'page';
  @tracked failure?: { error: unknown };
  /** The answer to the last query that got one. It stays while the next is on its way. */
  @tracked private answer?: Answer;

  readonly #owner: Owner<ServerSearchArgs>;
  readonly #limits: Limits;
  #query?: string;
  #request?: AbortController;

  constructor(owner: Owner<ServerSearchArgs>, limits: Limits) {
    this.#owner = owner;
    this.#limits = limits;
    registerDestructor(owner, () => this.#request?.abort());
  }

  /** All that was received, repeats included, so that its length is the next page's offset. */
  @cached
  private get received(): Item[] | undefined {
    const entries = this.answer?.pages.flatMap((page) => entriesOf(page, this.#limits));
    return entries && itemsOf(listItems(entries, this.#owner.args, this.#limits));
  }

  /** Undefined where there is no answer. Pages overlap when the server's list shifts between them. */
  @cached
  get items(): Item[] | undefined {
    const { received, answer } = this;
    return received && answer!.pages.length > 1 ? keepGroupsTogether(distinct(received)) : received;
  }

  /** A page that brings nothing new is the last. */
  get hasMore(): boolean {
    const { answer, items } = this;
    return !!this.#owner.args.searchMore && !!answer && items!.length > answer.countBefore;
  }

  ask(query: string): void {
    const { search, debounce, minLength } = this.#owner.args;
    if (query === this.#query) return;

    if (!search || [...query].length < (optionalNumber(minLength) ?? 1)) return this.forget();

    this.#stop();
    this.#query = query;
    const request = this.#begin('query');
    const send = () =>
      this.#send(
        request,
        () => search(query, request.signal),
        (page) => ({ query, pages: [page], countBefore: 0 }),
      );
    // No one is typing an empty query, so there is no pause to wait for.
    const timer = later(send, query ? (optionalNumber(debounce) ?? DEBOUNCE_MS) : 0);
    request.signal.addEventListener('abort', () => cancel(timer));
  }

  askForMore(): void {
    const { answer } = this;
    const { searchMore } = this.#owner.args;
    if (!searchMore || !answer || answer.query !== this.#query || !this.hasMore || this.pending) {
      return;
    }

    const sources = this.received!.map(({ source }) => source);
    const countBefore = this.items!.length;
    const request = this.#begin('page');
    this.#send(
      request,
      () => searchMore(answer.query, request.signal, sources),
      (page) => ({ ...answer, pages: [...answer.pages, page], countBefore }),
    );
  }

  /** Asks again for what failed. */
  retry(): void {
    const query = this.#query;
    if (this.answer || query === undefined) return this.askForMore();

    this.#query = undefined;
    this.ask(query);
  }

  /** Drops the query, its answer and any request for it. */
  forget(): void {
    this.#stop();
    if (this.answer) this.answer = undefined;
  }

  #stop(): void {
    this.#request?.abort();
    this.#request = this.#query = undefined;
    if (this.pending || this.failure) this.pending = this.failure = undefined;
    waitInTests(this.#owner, 'search', undefined);
  }

  #begin(what: 'query' | 'page'): AbortController {
    this.pending = what;
    this.failure = undefined;
    this.#request = new AbortController();
    return this.#request;
  }

  #send(
    { signal }: AbortController,
    call: () => unknown,
    toAnswer: (page: unknown) => Answer,
  ): void {
    const asked = new Promise((resolve) => resolve(call()));
    const isWanted = () => !signal.aborted && !isDestroying(this.#owner);

    waitInTests(this.#owner, 'search', asked);
    asked.then(
      (page) => {
        if (!isWanted()) return;
        this.#request = this.pending = undefined;
        this.answer = toAnswer(page);
      },
      (error) => {
        if (!isWanted()) return;
        if (!isCancellation(error)) {
          this.failure = { error };
          // An answer to another query would pass for this one's.
          if (this.pending === 'query') this.answer = undefined;
        }
        this.#request = this.pending = undefined;
        reportRejection(this.#owner.args, error);
      },
    );
  }
}
