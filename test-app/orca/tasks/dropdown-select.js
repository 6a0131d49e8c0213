import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('XDropdownSelect', () => {
  const control = 'XDropdownSelect';

  it('is found, changed by arrows and by letters, and cleared', async () => {
    hearsOnce(hears(await find({ control, value: 'Apple', allowEmpty: true }), 'Fruit'), 'Apple');
    hears(await user.press('Down Down'), 'Apricot');
    hearsOnce(hears(await user.press('Return'), 'Apricot selected'), 'Apricot');
    hearsOnce(await user.type('che'), 'Cherry');
    hears(await user.press('Return'), 'Cherry selected');

    hears(await user.press('Tab'), 'Clear');
    hears(await user.press('Return'), 'Fruit', 'Focus mode', 'Cleared Cherry');
    await submits('');
    hears(await user.type('b'), 'Banana');
  });

  it('says the groups and the content of a block', async () => {
    hears(await find({}, 'block'), 'Fruit', 'Now');
    hears(await user.press('Down'), '3 items', 'Now');
    hears(await user.press('Down'), 'Later', 'This week');
    hearsNo(hears(await user.press('Down'), 'This month'), 'Later');
    hears(await user.press('Return'), 'This month selected');
    await submits('month');
  });

  it('says the state of each row under @multiple, and keeps its place at a toggle', async () => {
    hears(await find({ control, multiple: true, value: ['Cherry'], list: 'groups' }), 'Cherry');
    hears(await user.press('Down'), 'Orchard', 'Cherry checked');
    hears(await user.press('Down'), 'Vine', 'Grape not checked');
    hearsNo(hearsOnce(await user.press('space'), 'Grape'), 'Cherry');
    hears(await user.press('Return'), 'Removed Grape');
    hears(await user.press('Up'), 'Cherry checked');
    await submits('Cherry');
  });

  it('keeps the user in a long list at its ends', async () => {
    await find({ control, list: 'long' });
    hearsNo(hears(await user.press('Down End'), 'Crate 1000'), 'Browse mode');
    hears(await user.press('Up'), 'Crate 999');
    hearsNo(hears(await user.press('Home Down'), 'Crate 2'), 'Browse mode');
  });

  it('says why a submit failed, and takes the keys that mend it', async () => {
    await find({ control, required: true, placeholder: 'Choose', canSubmit: true });
    hears(await user.press('Tab'), 'Send');
    hears(await user.press('Return'), 'Fruit', 'Please select');
    hears(await user.type('g'), 'Grape');
    hearsNo(hears(await user.press('Return'), 'Grape selected'), 'Please select');
  });
});
