// What needs a whole browser window: touch, zoom, forced colours, and the gallery's own colours.
import assert from 'node:assert/strict';
import { it } from 'node:test';

import axe from 'axe-core';

import { PHONE, rest, setupSession } from './session.js';

const session = setupSession();
const EXAMPLES = ['#country-picker', '#guests', '#labels', '#row-buttons', '#meeting', '#priority'];

async function openIn(page, example) {
  await page.click(`${example} [role=combobox]`);
  await page.waitForSelector(`${example} [data-row]`);
  return page.locator(`${example} .x-dropdown`);
}

for (const [name, options] of Object.entries({
  'a phone of 320 px': PHONE,
  '200% zoom': { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
  '400% zoom': { viewport: { width: 320, height: 256 }, deviceScaleFactor: 4 },
})) {
  it(`every popup fits the window of ${name}`, async () => {
    const page = await session.visit('/#/gallery', options);
    for (const example of EXAMPLES) {
      const { x, y, width, height } = await (await openIn(page, example)).boundingBox();
      const fits =
        x >= 0 &&
        y >= 0 &&
        x + width <= options.viewport.width &&
        y + height <= options.viewport.height;
      assert.ok(fits, `${example}: ${[x, y, width, height]}`);
      await page.keyboard.press('Escape');
    }
  });
}

for (const colorScheme of ['light', 'dark']) {
  it(`every open popup passes axe-core (${colorScheme})`, async () => {
    const page = await session.visit('/#/gallery', { colorScheme, reducedMotion: 'reduce' });
    await page.evaluate(axe.source);
    for (const example of EXAMPLES) {
      await openIn(page, example);
      const { violations } = await page.evaluate(
        `axe.run('${example} .x-select-field:has(.x-dropdown)')`,
      );
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      await page.keyboard.press('Escape');
    }
  });
}

it('a swipe scrolls and picks nothing, and a tap picks a row that suits a finger', async () => {
  const page = await session.visit('/#/gallery', PHONE);
  await page.tap('#country-picker input');
  const list = page.locator('#country-picker .x-dropdown__list');
  const { x, y, width, height } = await list.boundingBox();
  const before = await list.evaluate(({ scrollTop }) => scrollTop);

  const devtools = await page.context().newCDPSession(page);
  const touch = (type, top) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: top ? [{ x: x + width / 2, y: top }] : [],
    });
  await touch('touchStart', y + height - 20);
  for (let moved = 20; moved <= 160; moved += 20) await touch('touchMove', y + height - 20 - moved);
  // A finger that rests before it lifts leaves no momentum.
  await page.waitForTimeout(200);
  await touch('touchEnd');
  await rest(page);
  assert.ok((await list.evaluate(({ scrollTop }) => scrollTop)) > before + 100);
  assert.equal(await page.inputValue('#country-picker input'), 'Portugal');

  const row = page.locator('[data-label=Qatar]');
  assert.ok((await row.boundingBox()).height >= 44);
  await row.tap();
  assert.equal(await page.inputValue('#country-picker input'), 'Qatar');
});

it('in forced colours the active row has an outline, and the control keeps its arrow', async () => {
  const page = await session.visit('/#/gallery', { forcedColors: 'active' });
  await openIn(page, '#country-picker');
  const styleOf = (selector, name) =>
    page.$eval(selector, (element, key) => getComputedStyle(element)[key], name);
  assert.equal(await styleOf('[data-active]', 'outlineStyle'), 'solid');
  assert.match(await styleOf('#country-picker input', 'backgroundImage'), /gradient/);
});

it('a tap on XDropdownSelect focuses no text input, and a second one picks', async () => {
  const page = await session.visit('/#/app-chrome', PHONE);
  await page.tap('#accounts [role=combobox]');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'button');

  const { x, width } = await page.locator('.x-dropdown').boundingBox();
  assert.ok(x >= 0 && x + width <= PHONE.viewport.width);
  await page.tap('[data-label="Ada Moss"]');
  assert.match(await page.innerText('#accounts [role=combobox]'), /Ada Moss/);
});

for (const target of ['#issue-labels', '[for=issue-labels]']) {
  it(`a tap on ${target} opens a picker with no keyboard, until its search box is tapped`, async () => {
    const page = await session.visit('/#/tracker', PHONE);
    const focused = () => page.evaluate(() => document.activeElement.localName);
    await page.tap(target);
    await page.tap('[data-label=docs]');
    assert.equal(await focused(), 'button');

    const { x, width } = await page.locator('.x-dropdown').boundingBox();
    assert.ok(x >= 0 && x + width <= PHONE.viewport.width);
    await page.tap('[role=searchbox]');
    assert.equal(await focused(), 'input');
    await page.keyboard.insertText('secu');
    await page.waitForSelector('[data-label=docs]', { state: 'detached' });
    await page.tap('[data-label=security]');
    assert.equal(await page.locator('#issue-labels .pill').count(), 4);
  });
}
