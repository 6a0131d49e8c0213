import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('XTimeSelect', () => {
  const time = { control: 'XTimeSelect', label: 'Start', value: '09:00' };

  it('as a dropdown, refuses text once, takes a time, moves and clears', async () => {
    hears(await find({ ...time, dropdown: true }), 'Start', '09:00');
    await user.type('soon');
    hearsOnce(await user.press('Return'), '“soon” is not a time. Write it like 09:30.');
    hearsNo(await user.press('Tab'), 'not a time');
    hears(await user.press('shift+Tab'), 'Start', 'not a time');

    hears(await user.type('1032'), '10:32');
    hears(await user.press('Return'), '10:32 selected');
    hears(await user.press('Down Down'), '10:35');
    hears(await user.press('Return'), '10:35 selected');
    hears(await user.press('BackSpace Return'), 'Cleared 10:35');
    await submits('');
  });

  it('inline, refuses text once, and has an hour and a minute', async () => {
    hears(await find({ ...time, editable: true }), 'Start', 'Type a time', '09:00');
    await user.type('soon');
    hearsOnce(await user.press('Return'), 'not a time');
    hearsNo(hears(await user.press('Tab'), 'Hour', '09'), 'not a time');
    hears(await user.press('Down'), '10');
    hears(await user.press('Tab'), 'Minute', '00');
    await submits('10:00');
  });
});
