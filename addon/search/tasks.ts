// What the app's functions give back: a promise, or an ember-concurrency task.
import { isObject } from '../values/read.ts';

/** A task takes no signal, and is stopped by its `cancel` method. */
export function isTask(result: unknown): result is { cancel(): void } {
  return isObject(result) && 'cancel' in result && typeof result.cancel === 'function';
}

/** The outcome of a promise, or nothing as soon as the signal aborts. */
export function unlessAborted<Result>(
  promise: PromiseLike<Result>,
  signal?: AbortSignal,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => resolve(undefined));
    promise.then(resolve, reject);
    if (signal?.aborted) resolve(undefined);
  });
}
