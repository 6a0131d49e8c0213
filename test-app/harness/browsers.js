import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';

import { findBrowser } from './find-browser.js';
import { openInWebKit } from './webkit.js';

/**
 * A page that is open in a browser, with the user's hands.
 *
 * @typedef {object} OpenPage
 * @property {{ down(key: any): Promise<unknown>, up(key: any): Promise<unknown> }} keyboard
 * @property {{ move(x: number, y: number): Promise<unknown>, down(): Promise<unknown>, up(): Promise<unknown> }} mouse
 * @property {(x: number, y: number) => Promise<unknown>} doubleClick
 * @property {(x: number, y: number, deltaY: number) => Promise<unknown>} wheel with the pointer at that point
 * @property {(path: string) => Promise<unknown>} screenshot
 * @property {() => Promise<void>} close
 */

/** @typedef {import('playwright-core').Page} ChromiumPage */

const VIEWPORT = { width: 1280, height: 800 };

/** The pause after each real key or press, for someone who watches. */
const WATCHED_INPUT_MS = 200;

/** @param {import('playwright-core').LaunchOptions} [options] */
export function launchChromium(options) {
  return chromium.launch({ executablePath: findBrowser('chromium'), ...options });
}

export const FIREFOX_PREFERENCES = {
  'focusmanager.testmode': true,
  'dom.max_script_run_time': 0,
  // A scroll bar that takes room is one that a test can press.
  'widget.gtk.overlay-scrollbars.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.aboutwelcome.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // Firefox's own background requests have no business in a test run.
  'network.dns.disabled': true,
};

/**
 * Opens a URL in each engine. Playwright drives only its own builds of Firefox and WebKit.
 *
 * @type {Record<string, (url: string) => Promise<OpenPage>>}
 */
export const OPENERS = {
  async chromium(url) {
    const browser = await launchChromium({
      ignoreDefaultArgs: ['--hide-scrollbars'],
      ...(process.env.HEADED && { headless: false, slowMo: WATCHED_INPUT_MS }),
    });
    const page = await browser.newPage({ locale: 'en-US', viewport: VIEWPORT });
    if (process.env.VERBOSE) page.on('console', (message) => console.log(message.text()));
    page.on('pageerror', (error) => process.env.VERBOSE && console.log(error.stack));
    await page.goto(url, { waitUntil: 'commit' });
    return {
      keyboard: page.keyboard,
      mouse: page.mouse,
      doubleClick: (x, y) => page.mouse.dblclick(x, y, { delay: 30 }),
      wheel: (_x, _y, deltaY) => page.mouse.wheel(0, deltaY),
      screenshot: (path) => page.screenshot({ path }),
      close: () => browser.close(),
    };
  },

  async firefox(url) {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      // Each real input is a request, and reporting those to Puppeteer slows the suite down.
      networkEnabled: false,
      executablePath: findBrowser('firefox'),
      extraPrefsFirefox: FIREFOX_PREFERENCES,
      defaultViewport: VIEWPORT,
    });
    const page = await browser.newPage();
    await page.goto(url);
    return {
      keyboard: page.keyboard,
      mouse: page.mouse,
      doubleClick: (x, y) => page.mouse.click(x, y, { count: 2, delay: 30 }),
      wheel: (_x, _y, deltaY) => page.mouse.wheel({ deltaY }),
      screenshot: (path) => page.screenshot({ path }),
      close: () => browser.close(),
    };
  },

  webkit: (url) => openInWebKit(url, VIEWPORT),
};
