import { isDestroying, registerDestructor } from '@ember/destroyable';
import { importSync, isDevelopingApp, macroCondition } from '@embroider/macros';

import { isPromise } from './read.ts';

const stopsByOwner = new WeakMap<object, Map<string, () => void>>();

function stopsOf(owner: object): Map<string, () => void> {
  if (!stopsByOwner.has(owner)) {
    const stops = new Map<string, () => void>();
    stopsByOwner.set(owner, stops);
    registerDestructor(owner, () => stops.forEach((stop) => stop()));
  }
  return stopsByOwner.get(owner)!;
}

/** Keeps `settled()` waiting for a promise, until another value takes its name or its owner is destroyed. */
export function waitInTests(owner: object, name: string, promise: unknown): void {
  // Test waiters do nothing in a production build, so it does not load them.
  if (macroCondition(isDevelopingApp())) {
    stopsByOwner.get(owner)?.get(name)?.();
    if (!isPromise(promise) || isDestroying(owner)) return;

    const { waitForPromise } = importSync(
      '@ember/test-waiters',
    ) as typeof import('@ember/test-waiters');
    const done = new Promise<void>((stop) => {
      stopsOf(owner).set(name, stop);
      promise.then(
        () => stop(),
        () => stop(),
      );
    });
    void waitForPromise(done);
  }
}
