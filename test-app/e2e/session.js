import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { fileURLToPath } from 'node:url';

import axe from 'axe-core';

import { launchChromium } from '../harness/browsers.js';
import { serve } from '../harness/serve.js';

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };

/** One Chromium and one server for a test file. An uncaught error on a page fails its test. */
export function setupSession(folder = '../tmp/site') {
  let browser;
  let server;
  const errors = [];

  before(async () => {
    server = await serve(fileURLToPath(new URL(folder, import.meta.url)));
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    assert.deepEqual(errors.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(path, options) {
    const page = await browser.newPage({ locale: 'en-US', ...options });
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.url + path);
    return page;
  }

  /** Renders a component of e2e/pages. Its state is `window.state`. */
  async function mount(name, state = {}, options) {
    const page = await visit('/e2e/pages/index.html', options);
    await page.evaluate((args) => window.mount(...args), [name, state]);
    return page;
  }

  return { visit, mount, errors };
}

/** Lets timers and rendering that an input set off finish. */
export const rest = (page) =>
  page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 30))),
  );

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await rest(page);
  }
}

export const shown = (page, selector = 'select') =>
  page.$eval(selector, (select) => [...select.selectedOptions].map((option) => option.text));
export const calls = (page) => page.evaluate(() => window.state.calls);
export const submitted = (page, name = 'field') =>
  page.$eval('form', (form, key) => new FormData(form).getAll(key), name);

/** What axe-core finds wrong with a page. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate('axe.run()');
  return results.violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
}
