// The manual as a site: every page on a phone, and getting about by keys, links and the search.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

import { readPages } from '../manual/pages.js';
import { PHONE, press, setupSession, violations } from './session.js';

const session = setupSession();

/** These have tests of their own. */
const GALLERY = /^(gallery|app-chrome|tracker|states)/;

async function open(path, options) {
  const page = await session.visit(`/#${path}`, { reducedMotion: 'reduce', ...options });
  await page.waitForSelector('h1');
  return page;
}

const focusedText = (page) => page.evaluate(() => document.activeElement.textContent.trim());
const untilFocused = (page, text) =>
  page.waitForFunction(
    (start) => document.activeElement.textContent.trim().startsWith(start),
    text,
  );

/** How far below the header the focused element starts. */
const gapBelowHeader = (page) =>
  page.evaluate(
    () =>
      document.activeElement.getBoundingClientRect().top -
      document.querySelector('header').getBoundingClientRect().bottom,
  );

async function assertAtTop(page) {
  const gap = await gapBelowHeader(page);
  assert.ok(gap >= 0 && gap < 60, `${gap} px below the header`);
}

for (const { slug } of readPages().filter((page) => !GALLERY.test(page.slug))) {
  it(`${slug} fits in 320 px, and passes axe-core in the dark`, async () => {
    const page = await open(`/${slug}`, { ...PHONE, colorScheme: 'dark' });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    assert.deepEqual(await violations(page), []);
  });
}

for (const path of ['/overview', '/dropdown-select/closeonselect', '/nowhere']) {
  it(`${path} passes axe-core in the light, on a wide screen`, async () => {
    assert.deepEqual(await violations(await open(path)), []);
  });
}

describe('on a phone', () => {
  it('the header is one line, and its button opens the contents', async () => {
    const page = await open('/overview', PHONE);
    assert.ok((await page.locator('header').boundingBox()).height <= 60);
    assert.equal(await page.isVisible('.contents'), false);

    await page.evaluate(() => scrollTo(0, 3000));
    await page.tap('button[aria-label=Contents]');
    assert.ok((await page.locator('.contents [aria-current]').boundingBox()).y > 0);
    assert.deepEqual(await violations(page), []);

    await page.tap('.contents :text("XChipSelect")');
    await untilFocused(page, 'XChipSelect');
    assert.equal(await page.isVisible('.contents'), false);
  });

  it('closing the contents goes back to the place in the page', async () => {
    const page = await open('/forms/reset', PHONE);
    const before = await page.evaluate(() => scrollY);
    await page.tap('button[aria-label=Contents]');
    await page.tap('button[aria-label=Contents]');
    assert.equal(await page.evaluate(() => scrollY), before);
  });
});

describe('by keys', () => {
  it('the first tab stop skips the contents', async () => {
    const page = await open('/forms');
    await press(page, 'Tab');
    assert.ok((await page.locator(':focus').boundingBox()).y >= 0);
    await press(page, 'Enter');
    assert.equal(await focusedText(page), 'Forms');
  });

  it('Control+K searches, without moving the page, and Enter goes to the match', async () => {
    const page = await open('/forms/reset');
    const before = await page.evaluate(() => scrollY);
    await press(page, 'Control+k');
    await page.keyboard.type('canRemove');
    await page.waitForSelector('[data-active] :text("XChipSelect")');
    assert.equal(await page.evaluate(() => scrollY), before);
    assert.deepEqual(await violations(page), []);

    await press(page, 'Enter');
    await untilFocused(page, '@canRemove');
    await assertAtTop(page);

    // The same match again, from elsewhere on the page.
    await page.evaluate(() => scrollTo(0, 0));
    await press(page, 'Control+k');
    await page.keyboard.type('canRemove');
    await press(page, 'Enter');
    await untilFocused(page, '@canRemove');
    await assertAtTop(page);
  });
});

describe('links', () => {
  it('lead to a section of another page, and Back returns to the same place', async () => {
    const page = await open('/x-select');
    const link = page.locator('a[href="#/forms/disabled-options"]');
    await link.scrollIntoViewIfNeeded();
    await page.waitForFunction(() => history.state?.scrollY > 0);
    const before = await page.evaluate(() => scrollY);

    await link.click();
    await untilFocused(page, 'Disabled options');
    await assertAtTop(page);
    assert.equal(await page.title(), 'Forms | ember-native-select');

    await page.goBack();
    await untilFocused(page, 'XSelect');
    assert.equal(await page.evaluate(() => scrollY), before);
  });

  for (const [path, title] of [
    ['/%E0%A4%A', 'Page not found'],
    ['/filter-bar?labels[]=1', 'Filter bar'],
    ['/tracker?labels[]=1', 'An issue tracker'],
  ]) {
    it(`show a page for the odd address ${path}`, async () => {
      assert.equal(await (await open(path)).textContent('h1'), title);
    });
  }

  it('work when they lead to the current address', async () => {
    const page = await open('/forms/validation');
    await page.evaluate(() => scrollTo(0, 0));
    await page.click('.contents :text("Validation")');
    await assertAtTop(page);
  });

  it('say so when a page does not load', async () => {
    const page = await open('/forms');
    await page.context().setOffline(true);
    await page.click('.contents :text("Styling")');
    await page.waitForSelector('h1:text("The page did not load")');
    session.errors.length = 0;

    await page.context().setOffline(false);
    await page.click('button:text("Reload")');
    await page.waitForSelector('h1:text("Styling")');
  });
});

describe('the copy button', () => {
  it('copies the example as it is in the Markdown', async () => {
    const page = await open('/overview', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.click('.example button:text("Copy")');
    await page.waitForSelector('[aria-live] >> text=Copied');

    const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      /^```gts\n(.*?)^```/ms.exec(readme)[1],
    );
  });

  it('selects the code where there is no clipboard', async () => {
    const page = await open('/styling');
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await page.click('button:text("Copy")');
    assert.match(await page.evaluate(() => String(getSelection())), /^import .*styles\.css';/);
  });
});
