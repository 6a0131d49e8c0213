import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

import axe from 'axe-core';

import { setupSession } from './session.js';

// One folder up, so that every page here is served from a sub-path.
const session = setupSession('../tmp');
const heightOf = (page, selector) => page.$eval(selector, ({ offsetHeight }) => offsetHeight);

it('the site works from a sub-path, and leads to both frameworks', async () => {
  const page = await session.visit('/site/index.html#/gallery-forms');
  await page.waitForSelector('#validated select');
  await page.click('nav >> text=Overview');
  await page.waitForFunction(() => document.querySelector('img')?.naturalWidth > 0);

  await page.click('nav >> text=Bootstrap and Tailwind');
  for (const [i, framework] of ['Bootstrap', 'Tailwind'].entries()) {
    await page.locator('a:text("a whole form")').nth(i).click();
    await page.waitForSelector(`h1:text("${framework}"):not([data-anchor])`);
    await page.click('text=Back to the manual');
  }
});

for (const framework of ['bootstrap', 'tailwind']) {
  describe(framework, () => {
    async function open() {
      const page = await session.visit(`/site/${framework}.html`, { reducedMotion: 'reduce' });
      await page.waitForSelector('[role=combobox]');
      return page;
    }

    it('makes every one-line control, a rich one too, as high as its own input', async () => {
      const page = await open();
      const expected = await heightOf(page, 'input');
      for (const selector of [
        'select',
        '#rich',
        '[role=combobox]',
        '.x-dropdown-select__button',
        '.x-chip-select__box',
        '.x-time-select__input',
        '.x-time-select__hour',
      ]) {
        assert.ok(Math.abs((await heightOf(page, selector)) - expected) <= 2, selector);
      }
    });

    it('shows an invalid dropdown as it shows an invalid select', async () => {
      const page = await open();
      const borders = await page.evaluate(() => {
        const inputs = [...document.querySelectorAll('[role=combobox]')];
        for (const input of inputs) input.ariaInvalid = 'true';

        const boxes = inputs.map((input) => input.closest('.x-chip-select__box') ?? input);
        return [document.querySelector('select[aria-invalid]'), ...boxes].map(
          (box) => getComputedStyle(box).borderColor,
        );
      });
      assert.deepEqual(borders, Array(5).fill(borders[0]));
    });

    it('has working dropdowns that pass axe-core, without styles.css', async () => {
      const page = await open();
      assert.equal(
        await page.$eval('select', (select) =>
          getComputedStyle(select).getPropertyValue('--_accent'),
        ),
        '',
      );

      await page.getByLabel('Country').fill('ke');
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );

      await page.click('[data-label=Kenya]');
      assert.equal(await page.getByLabel('Country').inputValue(), 'Kenya');
    });
  });
}

it('in the documented layer order, styles.css beats Tailwind’s reset and yields to its utilities', async () => {
  const page = await session.visit('/site/tailwind.html');
  await page.waitForSelector('select');
  await page.addStyleTag({
    content: readFileSync(new URL('../../dist/styles.css', import.meta.url), 'utf8'),
  });

  const [plain, withUtility] = await page.evaluate(() =>
    ['x-select', 'x-select px-2'].map((className) => {
      const select = document.body.appendChild(
        Object.assign(document.createElement('select'), { className }),
      );
      return getComputedStyle(select).paddingLeft;
    }),
  );
  assert.deepEqual([plain, withUtility], ['12px', '8px']);
});
