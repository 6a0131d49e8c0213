import { isDestroying, registerDestructor } from '@ember/destroyable';
import { cancel, later } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { isCancellation, reportRejection, type ErrorArgs } from '../values/async-arguments.ts';
import { waitInTests } from '../values/wait-in-tests.ts';

const DEBOUNCE_MS = 250;

interface Owner {
  args: ErrorArgs & { search?: (query: string, signal: AbortSignal) => unknown };
}

/** Asks `@search` once typing pauses. Only the latest query has any effect. */
export class ServerSearch {
  @tracked isPending = false;
  /** The answer to the last query that got one. It stays while the next is on its way. */
  @tracked answer?: { options?: unknown; hasFailed?: boolean; error?: unknown };

  readonly #owner: Owner;
  #request?: AbortController;

  constructor(owner: Owner) {
    this.#owner = owner;
    registerDestructor(owner, () => this.#request?.abort());
  }

  ask(query: string): void {
    const { search } = this.#owner.args;
    this.#request?.abort();
    this.isPending = !!(search && query);
    waitInTests(this.#owner, 'search', undefined);

    if (!search || !query) {
      if (this.answer) this.answer = undefined;
      return;
    }

    const request = new AbortController();
    this.#request = request;
    const timer = later(
      () => this.#send(() => search(query, request.signal), request.signal),
      DEBOUNCE_MS,
    );
    request.signal.addEventListener('abort', () => cancel(timer));
  }

  #send(call: () => unknown, signal: AbortSignal): void {
    const asked = new Promise((resolve) => resolve(call()));
    const isWanted = () => !signal.aborted && !isDestroying(this.#owner);

    waitInTests(this.#owner, 'search', asked);
    asked.then(
      (options) => {
        if (isWanted()) this.#settle({ options });
      },
      (error) => {
        if (!isWanted()) return;
        this.#settle(isCancellation(error) ? this.answer : { hasFailed: true, error });
        reportRejection(this.#owner.args, error);
      },
    );
  }

  #settle(answer: ServerSearch['answer']): void {
    this.#request = undefined;
    this.answer = answer;
    this.isPending = false;
  }
}
