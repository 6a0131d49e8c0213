// Typing that only Chromium's own protocol can give: an input method, and a phone's keyboard.
import assert from 'node:assert/strict';
import { it } from 'node:test';

import { press, rest, setupSession } from './session.js';

const session = setupSession();
const COUNTRY = '#country-picker input';

async function arrive() {
  const page = await session.visit('/#/gallery');
  const devtools = await page.context().newCDPSession(page);
  await page.focus(COUNTRY);

  async function compose(...steps) {
    for (const text of steps) {
      const end = text.length;
      await devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: end,
        selectionEnd: end,
      });
      await rest(page);
    }
  }
  return { page, compose, commit: (text) => page.keyboard.insertText(text) };
}

it('composing replaces the label, and is not broken off between syllables', async () => {
  const { page, compose, commit } = await arrive();
  await compose('ㅅ', '사', '삭');
  await commit('사');
  await compose('고', '과');
  await commit('과');
  assert.equal(await page.inputValue(COUNTRY), '사과');
});

it('composing in an edited label keeps the edit', async () => {
  const { page, compose, commit } = await arrive();
  await press(page, 'End', 'Backspace', 'Backspace');
  await compose('ね', 'ねこ');
  await commit('猫');
  assert.equal(await page.inputValue(COUNTRY), 'Portug猫');
});

it('a click on a row in mid-composition leaves its label alone in the input', async () => {
  const { page, compose } = await arrive();
  await compose('k', 'ke', 'ken');
  await page.click('[data-label=Kenya]');
  await press(page, 'Tab');
  assert.equal(await page.inputValue(COUNTRY), 'Kenya');
});

for (const space of [' ', '\u3000']) {
  it(`a space with no key only opens (${encodeURI(space)})`, async () => {
    const { page, commit } = await arrive();
    await commit(space);
    await page.waitForSelector('#country-picker [data-row]');
    await press(page, 'Enter');
    assert.equal(await page.inputValue(COUNTRY), 'Portugal');
  });
}
