import { isDestroying, registerDestructor } from '@ember/destroyable';
import { importSync, isDevelopingApp, macroCondition } from '@embroider/macros';

/** Keeps `settled()` waiting for a promise, until `owner` is destroyed or the returned function is called. */
export function waitInTests(promise: PromiseLike<unknown>, owner: object): () => void {
  let stop = () => {};

  // A plain import would leave the library's set-up in production bundles.
  if (macroCondition(isDevelopingApp())) {
    const { waitForPromise } = importSync(
      '@ember/test-waiters',
    ) as typeof import('@ember/test-waiters');

    void waitForPromise(new Promise<void>((resolve) => (stop = resolve)));
    promise.then(
      () => stop(),
      () => stop(),
    );
    if (isDestroying(owner)) stop();
    else registerDestructor(owner, stop);
  }
  return stop;
}
