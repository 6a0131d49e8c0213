import { cancel, later } from '@ember/runloop';

import {
  isCancellation,
  reportFailure,
  withArgumentName,
  wrongType,
  type Owner,
} from '../values/boundary.ts';
import { isList } from '../values/lists.ts';
import { field, toPromise } from '../values/read.ts';
import { waitInTests } from '../values/wait-in-tests.ts';
import { isTask } from './tasks.ts';

type Call = (signal: AbortSignal) => unknown;

export interface Request {
  life: AbortController;
  page: Promise<unknown>;
  /** Ends the wait for a pause in typing. */
  send(): void;
}

/** An abort that is not ours is the app giving up, as after a timeout, and so a failure. */
const isAbort = (error: unknown) => field(error, 'name') === 'AbortError';

export const isFailure = (error: unknown): boolean => !isCancellation(error) || isAbort(error);

/** The calls of one control to the app's `@search`, or to its `@loadItems`. There may be several at once. */
export class ServerCalls {
  readonly #owner: Owner;
  readonly #component: string;
  readonly #waiter: string;
  readonly #open = new Set<Promise<unknown>>();
  #count = 0;

  /** @param waiter the name under which tests wait for these calls */
  constructor(owner: Owner, component: string, waiter: string) {
    this.#owner = owner;
    this.#component = component;
    this.#waiter = waiter;
  }

  /** Makes a call after a delay, and tells the app if it fails. */
  prepare(argument: string, call: Call, delay: number): Request {
    const life = new AbortController();
    let send!: () => void;
    const page = new Promise((resolve) => {
      let isSent = false;
      send = () => {
        cancel(timer);
        if (!isSent) resolve(this.#make(call, life.signal));
        isSent = true;
      };
    }).then((result) => {
      if (result == null || typeof result === 'string' || isList(result)) return result;
      throw withArgumentName(wrongType('a list', result), this.#component, argument);
    });
    const timer = later(send, delay);

    life.signal.addEventListener('abort', () => cancel(timer));
    page.catch((error) => {
      if (life.signal.aborted || !isFailure(error)) return;

      // An abort shows as a failed search, but is no error for the console.
      const { args } = this.#owner;
      if (args.onError || !isAbort(error)) reportFailure(args, argument, error);
    });
    return { life, page, send };
  }

  /**
   * Makes a call. If a restartable task cancels it for another, it is made again once no other is
   * open.
   */
  async #make(call: Call, signal: AbortSignal): Promise<unknown> {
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
    return this.#make(call, signal);
  }

  #track(call: Call, signal: AbortSignal): Promise<unknown> {
    const open: Promise<unknown> = new Promise((resolve, reject) => {
      const result = call(signal);
      toPromise(result).then(resolve, reject);
      signal.addEventListener('abort', () => {
        reject(signal.reason);
        if (isTask(result)) result.cancel();
      });
    }).finally(() => this.#open.delete(open));

    this.#open.add(open);
    waitInTests(this.#owner, this.#waiter, Promise.allSettled(this.#open));
    return open;
  }
}
