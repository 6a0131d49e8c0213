import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('the picker', () => {
  const picker = { control: 'XDropdownSelect', searchable: true };

  it('is opened, searched and picked from, and returns the user to its button', async () => {
    hears(await find({ ...picker, value: 'Cherry' }), 'Fruit', 'Cherry');
    hears(await user.press('Return'), 'Cherry', '6 matches', 'Type to search');
    hearsOnce(await user.type('ap'), 'Apple, 3 matches');
    hears(await user.press('Down'), 'Apricot');
    hearsNo(
      hears(await user.press('Return'), 'Fruit', 'Apricot selected'),
      'Browse mode',
      'Selected:',
    );
    await submits('Apricot');

    hears(await user.type('blue'), 'Blueberry, 1 match');
    hearsNo(hears(await user.press('Escape'), 'Fruit', 'Apricot'), 'Blueberry');
    hears(await user.press('Down Tab'), 'After');
  });

  it('is heard with several values, behind a button of the app', async () => {
    const state = { ...picker, multiple: true, value: ['Cherry'] };
    hearsNo(hears(await find(state, 'trigger'), 'Fruit', 'Cherry'), 'Basket');
    hears(await user.press('Return'), 'Cherry checked', '6 matches');
    hears(await user.type('b'), 'Banana, 2 matches');
    hearsOnce(await user.press('Return'), 'Added Banana');
    hears(await user.press('Down'), 'Blueberry not checked');
    hears(await user.type('che'), 'Cherry, 1 match');
    hears(await user.press('Return'), 'Removed Cherry');
    hears(await user.press('Escape'), 'Fruit', 'Banana');
    await submits('Banana');
  });

  it('counts only the options of a block that match', async () => {
    await find({ searchable: true }, 'block');
    hears(await user.type('this'), 'This week, 2 matches');
    hears(await user.press('Down'), 'This month');
    hears(await user.type('x'), 'No matches');
  });

  it('tells of a slow server, and of what it could not create', async () => {
    await find({ ...picker, searches: true, creates: true, list: 'none' });
    hearsOnce(hears(await user.press('Return'), 'Search'), 'Type to search');
    hears(await user.type('ki'), 'Loading');
    hears(await user.meanwhile('answer', ['Kiwi', 'Kiwano']), 'Add', '2 matches');
    await user.press('Return');
    hears(await user.meanwhile('fail'), 'Could not add ki');
  });
});
