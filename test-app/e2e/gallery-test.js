import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { press, setupSession, violations } from './session.js';

const session = setupSession();
const PATHS = ['/gallery', '/gallery-forms', '/gallery-inline', '/app-chrome', '/tracker'];

async function open(path, options) {
  const page = await session.visit(`/#${path}`, { reducedMotion: 'reduce', ...options });
  await page.waitForSelector('.card');
  await page.waitForSelector('[aria-busy]', { state: 'detached' });
  return page;
}

const valueIn = async (page, example) =>
  JSON.parse(await page.textContent(`${example} .value code`));

for (const path of PATHS) {
  describe(`gallery page ${path}`, () => {
    for (const colorScheme of ['light', 'dark']) {
      it(`passes axe-core (${colorScheme})`, async () => {
        assert.deepEqual(await violations(await open(path, { colorScheme })), []);
      });
    }

    it('fits in 320 px, with no line of code cut off', async () => {
      const page = await open(path, { viewport: { width: 320, height: 640 } });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      const isCutOff = (blocks) => blocks.some((pre) => pre.scrollWidth > pre.clientWidth);
      assert.equal(await page.$$eval('pre', isCutOff), false);
    });

    it('lets Tab reach every control, with a visible focus ring', async () => {
      const page = await open(path);
      const count = await page.$$eval(
        ':is(a, button, input, select, summary):not(:disabled, [tabindex="-1"], select *)',
        (controls) => {
          window.unreached = new Set(controls.filter((control) => control.checkVisibility()));
          return window.unreached.size;
        },
      );

      // A customizable list box is a stop, and so is its option.
      for (let i = 0; i <= count; i++) {
        await page.keyboard.press('Tab');
        await page.evaluate(
          () =>
            getComputedStyle(document.activeElement).outlineStyle !== 'none' &&
            window.unreached.delete(document.activeElement),
        );
      }
      assert.deepEqual(
        await page.evaluate(() =>
          [...window.unreached].map((control) => control.outerHTML.slice(0, 200)),
        ),
        [],
      );
    });
  });
}

describe('the language switcher', () => {
  it('fetches only the chosen language, and holds on every page, after a reload too', async () => {
    const page = await open('/languages');
    const fetched = [];
    page.on('request', (request) => fetched.push(request.url().split('/').at(-1).slice(0, 3)));
    await page.selectOption('.language-switcher select', { label: '日本語' });
    await page.waitForSelector('#translated :text("（任意）")');
    assert.deepEqual(fetched, ['ja-']);

    await page.reload();
    await page.waitForSelector('#translated :text("月曜日、水曜日、金曜日")');
    await page.click('nav :text("Bootstrap and Tailwind")');
    await page.click('a:text("a whole form")');
    await page.waitForSelector('option:text("月曜日")', { state: 'attached' });
  });

  for (const path of PATHS) {
    it(`leaves ${path} accessible and within 320 px in Arabic`, async () => {
      const page = await open(path, { viewport: { width: 320, height: 640 } });
      await page.selectOption('.language-switcher select', { label: 'العربية' });
      await page.waitForSelector('[lang=ar][dir=rtl]');
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      assert.deepEqual(await violations(page), []);
    });
  }
});

describe('gallery by keyboard', () => {
  it('picks a rich option from its open list', async () => {
    const page = await open('/gallery');
    await page.focus('#rich select');
    await press(page, 'Space');
    assert.equal(await page.locator('#rich option strong', { hasText: 'Kenya' }).isVisible(), true);

    await press(page, 'ArrowDown', 'Enter');
    assert.equal((await valueIn(page, '#rich')).id, 'KE');
    assert.equal(await page.textContent('#rich selectedcontent strong'), 'Kenya');
  });

  it('picks from the highlighted matches of a filter', async () => {
    const page = await open('/gallery-inline');
    await page.fill('#filter input', 'guinea');
    await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
    // Guinea itself ranks first, so the second is Guinea-Bissau.
    assert.equal(await valueIn(page, '#filter'), 'GW');
    assert.equal(await page.locator('#filter .match').first().isVisible(), true);
  });

  it('fills in, submits and resets the form', async () => {
    const page = await open('/gallery-forms');
    await page.focus('#validated [type=submit]');
    await press(page, 'Enter');
    assert.deepEqual(await violations(page), []);

    await page.keyboard.type('Peru');
    await press(page, 'Tab', 'ArrowUp', 'Tab', 'Enter');
    assert.deepEqual(await valueIn(page, '#validated'), { country: 'PE', day: '4' });
    await press(page, 'Tab', 'Enter');
    assert.equal(await page.inputValue('[name=day]'), '5');
  });

  it('works in the modal dialog', async () => {
    const page = await open('/app-chrome');
    await page.focus('#dialog button');
    await press(page, 'Enter');
    assert.deepEqual(await violations(page), []);

    await page.keyboard.type('Oslo');
    await press(page, 'Tab', 'Enter');
    assert.equal(await valueIn(page, '#dialog'), 'Europe/Oslo');
  });

  it('shows the route again after going back', async () => {
    const page = await open('/app-chrome');
    await page.focus('#navigation [role=combobox]');
    await press(page, 'ArrowUp', 'ArrowUp', 'Enter');
    await page.waitForURL('**/action-menu');
    await page.goBack();
    assert.equal(await page.inputValue('#navigation select'), 'app-chrome');
  });
});
