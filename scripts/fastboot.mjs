import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** @typedef {import('../test-app/harness/browsers.js').ChromiumPage} Page */

/** @param {Page} page */
const submitted = (page) =>
  page.$eval('form', (form) =>
    new URLSearchParams(/** @type {any} */ (new FormData(form))).toString(),
  );

/**
 * Renders a built app in FastBoot. The result must work as plain HTML, and then once it has booted.
 *
 * @param {string} app the app's folder
 * @param {string} build its output
 * @param {(folder: string, path: string, use: (page: Page) => Promise<void>) => Promise<void>} visit
 */
export async function checkFastBoot(app, build, visit) {
  const FastBoot = createRequire(join(app, 'package.json'))('fastboot');
  const result = await new FastBoot({ distPath: build }).visit('/form');
  const html = await result.html();
  writeFileSync(join(build, 'plain.html'), html.replace(/<script[^>]* src=.*?<\/script>/gs, ''));

  await visit(build, '/plain.html', async (page) => {
    assert.deepEqual(await page.locator('[name=size] option').allTextContents(), ['S', 'M', 'L']);
    assert.equal(await submitted(page), 'size=M&colour=blue&tags=old&start=09%3A30&rank=low');
    assert.equal(await page.getByLabel('Rank').innerText(), 'Low');
    assert.equal(await page.getByLabel('Colour').getAttribute('type'), 'search');
    assert.equal(await page.locator('#block option:checked').textContent(), 'Ada');
  });

  await visit(build, '/plain.html', async (page) => {
    await page.route('**/form', (route) => route.fulfill({ contentType: 'text/html', body: html }));
    await page.goto(new URL('/form', page.url()).href);
    await page.waitForSelector('#fastboot-body-start', { state: 'detached' });

    await page.press('[name=size]', 'ArrowDown');
    await page.getByLabel('Colour').fill('re');
    await page.keyboard.press('Enter');
    await page.selectOption('form .x-chip-select select', 'new');
    await page.getByLabel('Rank').click();
    await page.click('[data-label=High]');
    await page.press('form .x-time-select__hour', 'ArrowDown');
    assert.equal(
      await submitted(page),
      'size=L&colour=red&tags=old&tags=new&start=10%3A30&rank=high',
    );
  });
}
