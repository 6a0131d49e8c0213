import { isCancellation } from '../values/async-arguments.ts';
import { isObject } from '../values/read.ts';
import { waitInTests } from '../values/wait-in-tests.ts';

export type Call = (signal: AbortSignal) => unknown;

/** An ember-concurrency task takes no signal, and is stopped by its `cancel` method. */
function cancelTask(result: unknown): void {
  if (isObject(result) && 'cancel' in result && typeof result.cancel === 'function') {
    result.cancel();
  }
}

/** The calls of one control to the app's `@search`. There may be several at once. */
export class ServerCalls {
  readonly #owner: object;
  readonly #open = new Set<Promise<unknown>>();
  #count = 0;

  constructor(owner: object) {
    this.#owner = owner;
  }

  /**
   * Makes a call. If a restartable task cancels it for another, it is made again once no other is
   * open.
   */
  async make(call: Call, signal: AbortSignal): Promise<unknown> {
    const hadCompany = this.#open.size > 0;
    const number = ++this.#count;
    try {
      return await this.#track(call, signal);
    } catch (error) {
      const wasDisplaced = isCancellation(error) && (hadCompany || number < this.#count);
      if (!wasDisplaced || signal.aborted) throw error;
    }

    while (this.#open.size > 0) await Promise.allSettled(this.#open);
    signal.throwIfAborted();
    return this.make(call, signal);
  }

  #track(call: Call, signal: AbortSignal): Promise<unknown> {
    const open: Promise<unknown> = new Promise((resolve, reject) => {
      const result = call(signal);
      Promise.resolve(result).then(resolve, reject);
      signal.addEventListener('abort', () => {
        reject(signal.reason);
        cancelTask(result);
      });
    }).finally(() => this.#open.delete(open));

    this.#open.add(open);
    waitInTests(this.#owner, 'search', Promise.allSettled(this.#open));
    return open;
  }
}
