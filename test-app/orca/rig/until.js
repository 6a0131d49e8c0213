import { setTimeout as wait } from 'node:timers/promises';

/**
 * @param {string} what names it in the error
 * @param {() => unknown} isSo
 */
export async function until(what, isSo, patienceMs = 60_000) {
  for (const end = Date.now() + patienceMs; Date.now() < end; await wait(20)) if (isSo()) return;
  throw new Error(`Gave up waiting for ${what}.`);
}
