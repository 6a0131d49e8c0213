import { isDestroying } from '@ember/destroyable';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { field, isPromise, isPromiseProxy, unwrap } from './read.ts';
import { waitInTests } from './wait-in-tests.ts';

export interface ErrorHost {
  args: { onError?: (error: unknown) => unknown };
}

/** Call this from a rejection handler: without `@onError` the rejection carries on. */
export function reportRejection(host: ErrorHost, error: unknown): void {
  if (!host.args.onError) throw error;
  host.args.onError(error);
}

/**
 * An argument that may be a promise. Only the current promise has any effect:
 * ember-async-data would swallow its rejection, and wait for replaced ones.
 */
export class AsyncArgument {
  @tracked private outcome?: { promise: unknown; value?: unknown };

  #promise: unknown;
  #stopWaiting?: () => void;
  readonly #host: ErrorHost;
  readonly #name: string;

  constructor(host: ErrorHost, name: string) {
    this.#host = host;
    this.#name = name;
  }

  /** `value` is the argument, or its result, or `undefined` until there is one. */
  read(): { value: unknown; isPending?: boolean } {
    const source = (this.#host.args as Record<string, unknown>)[this.#name];

    // A proxy outlives its promises.
    const promise = (isPromiseProxy(source) && field(source, 'promise')) || source;
    if (promise !== this.#promise) this.#follow(promise);
    if (!isPromise(promise)) return { value: source };

    const outcome = this.outcome?.promise === promise ? this.outcome : undefined;
    return { value: isPromiseProxy(source) ? unwrap(source) : outcome?.value, isPending: !outcome };
  }

  #follow(promise: unknown): void {
    this.#promise = promise;
    if (macroCondition(isDevelopingApp())) {
      this.#stopWaiting?.();
      this.#stopWaiting = isPromise(promise) ? waitInTests(promise, this.#host) : undefined;
    }
    if (!isPromise(promise)) return;

    const settle = (value?: unknown) => {
      const isCurrent = promise === this.#promise && !isDestroying(this.#host);
      if (isCurrent) this.outcome = { promise, value };
      return isCurrent;
    };
    Promise.resolve(promise).then(
      settle,
      (error) => settle() && reportRejection(this.#host, error),
    );
  }
}
