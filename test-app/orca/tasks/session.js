import assert from 'node:assert/strict';
import { after, before } from 'node:test';

import { User } from '../rig/user.js';

export const user = new User();

const count = (heard, words) => heard.split(words).length - 1;

/** Each of the words is heard, and in this order. */
export function hears(heard, ...expected) {
  let at = 0;
  for (const words of expected) {
    at = heard.indexOf(words, at);
    assert.ok(at >= 0, `Expected ${JSON.stringify(expected)}, but heard: ${heard}`);
    at += words.length;
  }
  return heard;
}

export function hearsOnce(heard, words) {
  assert.equal(count(heard, words), 1, `Expected "${words}" once, but heard: ${heard}`);
  return heard;
}

export function hearsNo(heard, ...unwanted) {
  for (const words of unwanted) assert.equal(count(heard, words), 0, `Heard "${words}": ${heard}`);
  return heard;
}

export const submits = async (...values) => assert.deepEqual(await user.submitted(), values);

/** Opens a screen and tabs to its control. */
export async function find(state, screen = 'control') {
  await user.open(screen, state);
  return user.press('Tab');
}

before(async () => {
  await user.arrive(process.env.ORCA_BROWSER, process.env.ORCA_PAGE);

  // If plain controls are not heard, the rig is at fault, and no task is worth running.
  hears(await find({}, 'plain'), 'Plain', 'One');
  hears(await user.press('Down'), 'Two');
  hears(await user.press('Tab'), 'Combo');
  hears(await user.press('Down'), 'Three');
});
after(() => user.leave());
