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

for (const [state, expected] of [
  [{ locale: 'en_US' }, '1:30 PM'],
  [{ locale: 'de DE' }, '1:30 PM'],
  [{ settings: { locale: 'de DE' } }, '1:30 PM'],
  [{ settings: { locale: 'fi_FI' } }, '13.30'],
]) {
  it(`writes a time as ${expected} in a German browser, under ${JSON.stringify(state)}`, async () => {
    const page = await session.mount('configured', state, { locale: 'de-DE' });
    assert.equal(await page.inputValue('input'), expected);
  });
}

for (const messages of [{ remove: 'Entfernen', chips: 7 }, 'de']) {
  it(`uses English in place of the messages ${JSON.stringify(messages)}`, async () => {
    const page = await session.mount('configured', {
      settings: { messages },
      messages,
      value: ['a'],
    });
    assert.equal(await page.getAttribute('.x-chip button', 'aria-label'), 'Remove a');
    assert.equal(await page.getAttribute('ul', 'aria-label'), 'Selected');
  });
}
