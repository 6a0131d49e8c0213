import { isDestroying } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';

import { reportRejection, type Owner } from './boundary.ts';
import { field, fieldIfAny, isPromise, isPromiseProxy, toPromise, unwrap } from './read.ts';
import { waitInTests } from './wait-in-tests.ts';

/**
 * The promise that a proxy stands for now. EmberData's names it. That of reactiveweb's
 * `trackedTask` hides its properties from `in`, and binds its methods to the current task instance.
 */
function promiseBehind(source: unknown): unknown {
  if (isPromise(source)) return isPromiseProxy(source) && field(source, 'promise');
  return typeof fieldIfAny(source, 'then') === 'function' && source!.valueOf();
}

export interface Reading {
  /** The argument, or its result, or `undefined` until there is one. */
  value: unknown;
  promise?: object;
  isPending?: boolean;
}

/**
 * Reads arguments that may be promises. Only an argument's current promise has any
 * effect: ember-async-data would swallow its rejection, and wait for replaced ones.
 */
export class AsyncArguments {
  @tracked private results = new WeakMap<object, unknown>();

  readonly #current: Record<string, unknown> = {};
  readonly #component: Owner;
  #loadCount = 0;

  constructor(component: Owner) {
    this.#component = component;
  }

  /** Grows whenever a load replaces `@options`: a promise that comes or goes, or `@loading`. */
  get loadCount(): number {
    for (const name of ['options', 'loading']) this.read(name);
    return this.#loadCount;
  }

  read(name: string): Reading {
    const source = (this.#component.args as Record<string, unknown>)[name];

    const promise = promiseBehind(source) || source;
    if (promise !== this.#current[name]) this.#follow(name, promise);

    if (!isPromise(promise)) return { value: source };
    return {
      value: isPromiseProxy(source) ? unwrap(source) : this.results.get(promise),
      promise,
      isPending: !this.results.has(promise),
    };
  }

  #follow(name: string, promise: unknown): void {
    const isLoad = name === 'options' && [promise, this.#current[name]].some(isPromise);
    if (isLoad || (name === 'loading' && promise)) this.#loadCount++;

    this.#current[name] = promise;
    waitInTests(this.#component, name, promise);
    if (!isPromise(promise)) return;

    const isCurrent = () => promise === this.#current[name] && !isDestroying(this.#component);
    toPromise(promise).then(
      (result) => {
        if (isCurrent()) this.#settle(promise, result);
      },
      (error) => {
        if (!isCurrent()) return;
        this.#settle(promise, undefined);
        reportRejection(this.#component.args, `@${name}`, error);
      },
    );
  }

  #settle(promise: object, result: unknown): void {
    const { results } = this;
    results.set(promise, result);
    // A WeakMap is not tracked, but assigning the property is.
    this.results = results;
  }
}
