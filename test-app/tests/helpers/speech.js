import { findAll } from '@ember/test-helpers';

import { passTime } from './clock.js';

/** Longer than the announcer ever waits. */
export const pause = () => passTime(600);

/** What the live regions hold once the announcer has had its say. */
export async function announced() {
  await pause();
  return findAll('[aria-live]')
    .map(({ textContent }) => textContent.trim())
    .filter(Boolean);
}
