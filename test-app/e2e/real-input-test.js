// Real input lets Ember render between the listeners of one event. Dispatched events do not.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { calls, press, rest, setupSession, shown, submitted } from './session.js';

const session = setupSession();
const heard = (page) => page.evaluate(() => window.state.heard);
const EVERY_LISTENER_SAW_B = ['form-capture b', 'input b', 'change b', 'form-change b'];

for (const form of ['block', 'blockless']) {
  describe(`real input (${form})`, () => {
    async function mount(state) {
      const page = await session.mount(form, {
        options: ['a', 'b', 'c'],
        value: 'a',
        poll: true,
        ...state,
      });
      await page.focus('select');
      return page;
    }

    it('reports each key press, though every listener renders', async () => {
      const page = await mount();
      await press(page, 'ArrowDown', 'ArrowDown', 'a');
      assert.deepEqual(await calls(page), ['b', 'c', 'a']);
      assert.deepEqual(await shown(page), ['a']);
    });

    it('undoes a refused pick only after the last listener', async () => {
      const page = await mount({ answer: 'refuse' });
      await press(page, 'ArrowDown');
      assert.deepEqual(await heard(page), EVERY_LISTENER_SAW_B);
      assert.deepEqual(await shown(page), ['a']);
    });

    for (const storeAt of ['input', 'change', 'form-change']) {
      it(`serves an app that reads the value in its own ${storeAt} listener`, async () => {
        const page = await mount({ storeAt });
        await press(page, 'ArrowDown');
        assert.deepEqual(await heard(page), EVERY_LISTENER_SAW_B);
        assert.deepEqual(await submitted(page), ['b']);
      });
    }

    for (const insertAt of ['form-capture', 'input', 'change']) {
      it(`keeps a pick when the ${insertAt} listener adds an option`, async () => {
        const page = await mount({ insertAt });
        await press(page, 'ArrowDown');
        assert.deepEqual(await heard(page), EVERY_LISTENER_SAW_B);
        assert.deepEqual([await calls(page), await shown(page)], [['b'], ['b']]);
      });
    }

    it('keeps the place in an open list through a poll', async () => {
      const page = await mount();
      await press(page, 'Space');
      await page.waitForSelector('select:open');
      await press(page, 'ArrowDown');
      await page.evaluate(() =>
        Object.assign(window.state, { options: ['a', 'b', 'c'], value: 'a' }),
      );
      await rest(page);
      await press(page, 'Enter');
      assert.deepEqual(await calls(page), ['b']);
    });

    it('reports a pick from a rich list, whose closed control the browser redraws first', async () => {
      const page = await mount({ rich: true });
      await page.click('select');
      await page.click('option[value=b]');
      await rest(page);
      assert.deepEqual(
        [await calls(page), await page.textContent('selectedcontent')],
        [['b'], 'b'],
      );
    });

    it('keeps a drag across a list box through a poll', async () => {
      const page = await mount({ multiple: true, value: ['a'] });
      await page.hover('option[value=b]');
      await page.mouse.down();
      await page.hover('option[value=c]');
      await page.evaluate(() =>
        Object.assign(window.state, { options: ['a', 'b', 'c'], value: ['a'] }),
      );
      await rest(page);
      await page.mouse.up();
      assert.deepEqual(await calls(page), [['b', 'c']]);
    });

    it('refuses keys when read-only', async () => {
      const page = await mount({ readonly: true });
      await press(page, 'ArrowDown');
      assert.deepEqual([await calls(page), await heard(page), await shown(page)], [[], [], ['a']]);
    });

    it('follows a real reset button, unless the reset is cancelled', async () => {
      const page = await mount({ defaultValue: 'c', cancelReset: true });
      await page.click('[type=reset]');
      await rest(page);
      assert.deepEqual([await calls(page), await shown(page)], [[], ['a']]);

      await page.evaluate(() => (window.state.cancelReset = false));
      await page.click('[type=reset]');
      await rest(page);
      assert.deepEqual([await calls(page), await shown(page)], [['c'], ['c']]);
    });
  });
}

it('refuses an endless iterator in a production build', async () => {
  const page = await session.mount('blockless', { options: [] });
  const refusal = page.waitForEvent('pageerror');
  await page.evaluate(() => {
    window.state.options = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  });
  assert.match((await refusal).message, /more than 100,000 options. Use XFilterSelect/);
  session.errors.length = 0;
});
