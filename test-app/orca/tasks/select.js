import { describe, it } from 'node:test';

import { find, hears, hearsNo, hearsOnce, submits, user } from './session.js';

describe('XSelect in a field', () => {
  const control = 'XSelect';

  it('is found, changed and cleared', async () => {
    const state = {
      control,
      value: 'Apple',
      help: 'Pick one',
      allowEmpty: true,
      placeholder: 'None',
    };
    hears(await find(state), 'Fruit', 'Apple', 'Pick one');
    hears(await user.press('Down'), 'Apricot');
    hears(await user.press('Home'), 'None');
    await submits('');
  });

  it('says an error once as it appears, wherever the user is, and on coming back', async () => {
    await find({ control, value: 'Apple' });
    hearsOnce(await user.meanwhile('update', { errors: 'Out of stock' }), 'Out of stock');
    hearsNo(await user.meanwhile('update', { errors: null }), 'Out of stock');

    await user.press('Tab');
    const heard = await user.meanwhile('update', { errors: ['Out of stock', 'Too dear'] });
    hearsOnce(hears(heard, 'Fruit', 'Out of stock', 'Too dear'), 'Too dear');
    hears(await user.press('shift+Tab'), 'Fruit', 'Apple', 'Out of stock');
  });
});
