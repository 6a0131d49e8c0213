import { isDestroying, registerDestructor } from '@ember/destroyable';
import { cancel, later } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { reportRejection, type ErrorArgs } from '../values/async-arguments.ts';
import { waitInTests } from '../values/wait-in-tests.ts';

const DEBOUNCE_MS = 250;

interface Host {
  args: ErrorArgs & { search?: (query: string, signal: AbortSignal) => unknown };
}

/** Asks `@search` once typing pauses. Only the latest query has any effect. */
export class Search {
  @tracked isPending = false;
  /** The answer to the last query that got one. It stays while the next is on its way. */
  @tracked answer?: { options?: unknown; hasFailed?: boolean; error?: unknown };

  readonly #host: Host;
  #request?: AbortController;

  constructor(host: Host) {
    this.#host = host;
    registerDestructor(host, () => this.#request?.abort());
  }

  ask(query: string): void {
    const { search } = this.#host.args;
    this.#request?.abort();
    this.isPending = !!(search && query);
    if (macroCondition(isDevelopingApp())) waitInTests(this.#host, 'search', undefined);

    if (!search || !query) {
      if (this.answer) this.answer = undefined;
      return;
    }

    const request = (this.#request = new AbortController());
    const settle = (answer: Search['answer']) => {
      if (request.signal.aborted || isDestroying(this.#host)) return false;
      this.#request = undefined;
      this.answer = answer;
      this.isPending = false;
      return true;
    };

    const timer = later(() => {
      const asked = new Promise((resolve) => resolve(search(query, request.signal)));
      if (macroCondition(isDevelopingApp())) waitInTests(this.#host, 'search', asked);
      asked.then(
        (options) => settle({ options }),
        (error) => settle({ hasFailed: true, error }) && reportRejection(this.#host.args, error),
      );
    }, DEBOUNCE_MS);
    request.signal.addEventListener('abort', () => cancel(timer));
  }
}
