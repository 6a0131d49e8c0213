// What only a production build does, as its assertions are gone.
import assert from 'node:assert/strict';
import { it } from 'node:test';

import { press, setupSession, shown, submitted } from './session.js';

const session = setupSession();

it('refuses an endless iterator in a production build', async () => {
  const page = await session.mount('blockless', { options: [] });
  const refusal = page.waitForEvent('pageerror');
  await page.evaluate(() => {
    window.state.options = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  });
  assert.match((await refusal).message, /more than 100,000 options. Use XFilterSelect/);
  session.errors.length = 0;
});

it('keeps a malformed time, and calls it invalid', async () => {
  const page = await session.mount('time', { value: '9 sharp' });
  assert.deepEqual(await submitted(page), ['9 sharp']);
  assert.match(
    await page.$eval('select', (select) => select.validationMessage),
    /“9 sharp” is not a time/,
  );
});

it('names a string action of compat, and keeps the pick', async () => {
  const page = await session.visit('/e2e/pages/index.html');
  const logged = page.waitForEvent('console', (message) =>
    message.text().includes('string action'),
  );
  await page.evaluate(() => window.mount('stringAction'));
  assert.match((await logged).text(), /action="choose" is a string action/);

  await page.focus('select');
  await press(page, 'ArrowDown');
  assert.deepEqual(await shown(page), ['Two']);
});
