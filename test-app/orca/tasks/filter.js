import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('XFilterSelect as a dropdown', () => {
  const filter = { control: 'XFilterSelect', dropdown: true };
  const many = { ...filter, multiple: true, value: ['Cherry'], list: 'groups' };

  it('is found, changed by arrows and by typing, and cleared', async () => {
    const state = { ...filter, value: 'Apple', allowEmpty: true, help: 'Pick one' };
    hears(await find(state), 'Fruit', 'Apple', 'Pick one');
    hears(await user.press('Down'), 'Apple', '6 matches');
    hears(await user.press('Down'), 'Apricot');
    hearsOnce(await user.press('Return'), 'Apricot selected');
    hearsNo(hearsOnce(await user.type('blue'), 'Blueberry, 1 match'), '2 matches');
    hears(await user.press('Return'), 'Blueberry selected');

    hears(await user.press('Tab'), 'Clear');
    hears(await user.press('Return'), 'Fruit', 'Focus mode', 'Cleared Blueberry');
    hears(await user.type('b'), 'Banana, 2 matches');
  });

  it('says the next control, and what was taken, when Tab leaves it open', async () => {
    await find(filter);
    await user.press('Down');
    hears(await user.press('Tab'), 'After');
    await find(filter);
    await user.type('cherry');
    hears(await user.press('Tab'), 'After', 'Cherry selected');
  });

  it('keeps the user in a list of 1,000', async () => {
    await find({ ...filter, list: 'long' });
    await user.press('Down Next Down Down Down Down Down Down Down Down');
    for (const row of [20, 21, 22]) {
      hearsNo(hears(await user.press('Down'), `Crate ${row}`), 'Browse mode', 'statusbar');
    }
  });

  it('says groups and states under @multiple, and no other row at a toggle', async () => {
    hears(await find(many), 'Fruit', 'Cherry');
    hears(await user.press('Down'), 'Orchard', 'Cherry checked');
    hears(await user.press('Down'), 'Vine', 'Grape not checked');
    hearsNo(hearsOnce(await user.press('Return'), 'Added Grape'), 'Cherry');
    hears(await user.press('Up'), 'Cherry checked');
    hears(await user.press('Return'), 'Removed Cherry');
    await submits('Grape');
  });

  it("reaches a row's buttons, and says the group and the state in a grid", async () => {
    await find({ ...many, canNote: true }, 'rowActions');
    hears(await user.press('Down'), 'Cherry', 'Orchard, selected');
    hearsOnce(hears(await user.press('Down'), 'Grape', 'not selected'), 'Vine');
    hears(await user.press('Right'), 'Edit Grape');
    hears(await user.press('Return'), 'Edited');
    await submits('Cherry');
  });

  it("says that nothing matches in the app's words", async () => {
    await find(filter, 'ownEmpty');
    hearsNo(hearsOnce(await user.type('zz'), 'We grow no zz'), 'No matches');
  });

  it('tells of a slow server, of each failure, and of the way to try again', async () => {
    await find({ ...filter, searches: true, list: 'none' });
    hears(await user.press('Down'), 'Type to search');
    hearsOnce(await user.type('ki'), 'Loading');
    for (let tries = 0; tries < 2; tries++) {
      hearsOnce(await user.meanwhile('fail'), 'The search failed. Press Enter to try again');
      hears(await user.press('Return'), 'Loading');
    }
    hears(await user.meanwhile('answer', ['Kiwi', 'Kiwano']), 'Kiwi, 2 matches');
    hears(await user.press('Return'), 'Kiwi selected');
    await submits('Kiwi');
  });

  it('says nothing of an answer that comes after the user has left', async () => {
    await find({ ...filter, searches: true, list: 'none' });
    await user.type('ki');
    hears(await user.press('Tab'), 'After');
    hearsNo(await user.meanwhile('answer', ['Kiwi', 'Kiwano']), 'Kiw', 'match');
  });

  it('says the active row itself on a platform that has VoiceOver', async () => {
    await find({ ...many, platform: 'MacIntel' });
    hears(await user.press('Down'), 'Orchard, Cherry, 2 of 4, selected');
    hears(await user.press('Down'), 'Vine, Grape, 3 of 4, not selected');
    hearsNo(hears(await user.press('Down'), 'Kiwi, 4 of 4'), 'Vine');
  });
});
