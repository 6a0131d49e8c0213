import { findAll } from '@ember/test-helpers';

/** Longer than the announcer ever waits. Timers keep their order, however slow the machine. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 600));

/** What the live regions hold once the announcer has had its say. */
export async function announced() {
  await pause();
  return findAll('[aria-live]')
    .map(({ textContent }) => textContent.trim())
    .filter(Boolean);
}
