import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('XFilterSelect inline', () => {
  const control = 'XFilterSelect';

  it('is found, searched, changed and cleared', async () => {
    hears(await find({ control, value: 'Apple', allowEmpty: true }), 'Fruit', 'Selected: Apple');
    hearsOnce(await user.type('blue'), 'Blueberry, 1 match');
    hearsOnce(await user.press('Return'), 'Blueberry selected');
    hears(await user.press('Tab Tab'), 'Clear');
    hears(await user.press('Return'), 'Fruit', 'Focus mode', 'Cleared Blueberry');
    hears(await user.type('zz'), 'No matches');
    hears(await user.press('Down'), 'No matches');
    await submits();
  });

  it('says what Enter would do to each row under @multiple', async () => {
    await find({ control, multiple: true, value: ['Cherry'], list: 'groups' });
    hears(await user.press('Down'), 'Press Enter to add Apple');
    await user.press('Down');
    hearsNo(hears(await user.press('Down'), 'Press Enter to remove Cherry'), 'Orchard');
    hears(await user.press('Down'), 'Vine', 'Press Enter to add Grape');
    hearsNo(hearsOnce(await user.press('Return'), 'Added Grape'), 'Cherry');
    await submits('Cherry', 'Grape');
  });

  it('recovers from a failed search', async () => {
    await find({ control, searches: true, list: 'none' });
    hears(await user.type('ki'), 'Loading');
    hearsOnce(await user.meanwhile('fail'), 'The search failed. Press Enter to try again');
    hears(await user.press('Return'), 'Loading');
    hears(await user.meanwhile('answer', ['Kiwi']), 'Kiwi, 1 match');
    await user.press('Return');
    await submits('Kiwi');
  });

  it('reads its count in browse mode, and no empty region', async () => {
    await find({ control, value: 'Apple' });
    await user.press('Tab Tab');
    await user.meanwhile('linger');
    hearsNo(hears(await user.press('Up'), '6 matches'), 'statusbar', 'alert', 'blank');
  });
});
