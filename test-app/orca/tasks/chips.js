import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('XChipSelect', () => {
  const control = 'XChipSelect';

  it('as a dropdown, names its chips, adds one, and moves among and removes them', async () => {
    await find({ control, dropdown: true, value: ['Apple', 'Cherry'] });
    hears(await user.press('Tab'), 'Fruit', 'Apple, Cherry');
    hearsOnce(await user.type('gra'), 'Grape, 1 match');
    hearsNo(hearsOnce(await user.press('Return'), 'Added Grape'), 'Apple', 'Cherry');

    hears(await user.press('Left'), 'Remove Grape');
    hears(await user.press('Left'), 'Remove Cherry');
    hearsOnce(hears(await user.press('Delete'), 'Remove Grape'), 'Removed Cherry');
    hears(await user.press('BackSpace'), 'Remove Apple', 'Removed Grape');
    hearsNo(hears(await user.press('Return'), 'Fruit', 'Removed Apple'), 'Browse mode');
    await submits();
    hears(await user.type('b'), 'Banana, 2 matches');
  });

  it('leaves no old news and no empty region for browse mode', async () => {
    await find({ control, dropdown: true });
    await user.type('gra');
    await user.press('Return Tab');
    await user.meanwhile('linger');
    hearsNo(hears(await user.press('Up'), 'Remove Grape'), 'Added', 'statusbar', 'alert', 'blank');
  });

  it('creates a value after a refusal, and says the same news twice', async () => {
    await find({ control, dropdown: true, creates: true });
    hears(await user.type('kiwi'), 'Add “kiwi”');
    for (let tries = 0; tries < 2; tries++) {
      hears(await user.press('Return'), 'Loading');
      hearsOnce(await user.meanwhile('answer', null), 'Could not add kiwi. Change the text');
    }
    await user.press('Return');
    hearsOnce(await user.meanwhile('answer', 'kiwi'), 'Added kiwi');
    hears(await user.type('kiwi'), 'Already added: kiwi');
    hears(await user.press('Return'), 'Already added: kiwi');
    await submits('kiwi');
  });

  it('drops an entry that gets no answer', async () => {
    await find({ control, dropdown: true, creates: true, value: ['Apple'] });
    hears(await user.press('Tab'), 'Fruit');
    await user.type('kiwi');
    hears(await user.press('Return'), 'Loading');
    hearsOnce(await user.press('Escape'), 'Discarded kiwi');
    await submits('Apple');
  });

  it('over a select, browses, adds and removes', async () => {
    await find({ control, value: ['Apple'] });
    hears(await user.press('Tab'), 'Fruit', 'Selected: Apple');
    hears(await user.press('Down'), 'Press Enter to add Apricot');
    hearsOnce(await user.press('Return'), 'Added Apricot');
    hears(await user.press('BackSpace'), 'Remove Apricot');
    hears(await user.press('BackSpace'), 'Removed Apricot');
    await submits('Apple');
  });

  it('over a search, says why no more can be added', async () => {
    await find({ control, filterable: true, max: 2, value: ['Apple'] });
    hears(await user.press('Tab'), 'Fruit', 'Selected: Apple');
    hears(await user.type('blue'), 'Blueberry, 1 match');
    hears(await user.press('Return'), 'Added Blueberry', 'no more than 2');
    hears(await user.type('ch'), 'no more than 2');
  });

  it('as a plain input, says what became of an entry', async () => {
    hears(await find({}, 'tags'), 'Fruit');
    await user.type('fig');
    await user.press('Return');
    hearsOnce(await user.meanwhile('answer', 'fig'), 'Added fig');
    await submits('fig');
  });
});
