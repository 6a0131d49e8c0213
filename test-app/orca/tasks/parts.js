import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('the parts of a dropdown', () => {
  const filter = { control: 'XFilterSelect', dropdown: true };

  it('says the header and inner groups, and goes to the footer and back', async () => {
    await find({ ...filter, list: 'nested' }, 'parts');
    hears(await user.press('Down'), 'Sea', 'Ferry', 'Fresh today');
    hears(await user.press('Down'), 'Sail', 'Yawl');
    hears(await user.press('Tab'), 'Done');
    hearsNo(hears(await user.press('Return'), 'Fruit', 'Focus mode'), 'Yawl');
    hears(await user.type('ya'), 'Yawl, 1 match');
  });

  it('keeps its place among the rows of chips that stay open', async () => {
    await find({ control: 'XChipSelect', dropdown: true, closeOnSelect: false }, 'parts');
    await user.press('Down');
    hearsNo(hearsOnce(await user.press('Return'), 'Added Apple'), 'Browse mode');
    hears(await user.press('Down'), 'Banana');
  });

  it('says where the user is when it opens by itself', async () => {
    await user.open('inPlace', { control: 'XDropdownSelect', value: 'Cherry' });
    hears(await user.meanwhile('update', { isEditing: true }), 'Cherry', 'Fruit');
    hears(await user.press('Down'), 'Grape');
    await user.press('Return');
    await submits('Grape');
  });
});
