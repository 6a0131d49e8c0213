import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { chromium } from 'playwright-core';

import { findBrowser } from './find-browser.js';

/** @typedef {() => Promise<void>} Close */

/** @param {import('playwright-core').LaunchOptions} [options] */
export function launchChromium(options) {
  return chromium.launch({ executablePath: findBrowser('chromium'), ...options });
}

/** @param {import('node:child_process').ChildProcess} child */
async function end(child) {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}

const FIREFOX_PREFERENCES = {
  'focusmanager.testmode': true,
  'dom.max_script_run_time': 0,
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
 * Opens a URL in each engine. Playwright drives only its own builds of Firefox
 * and WebKit, so those two are started bare and the page reports by itself.
 *
 * @type {Record<string, (url: string) => Promise<Close>>}
 */
export const OPENERS = {
  async chromium(url) {
    const browser = await launchChromium();
    const page = await browser.newPage({ locale: 'en-US' });
    if (process.env.VERBOSE) page.on('console', (message) => console.log(message.text()));
    page.on('pageerror', (error) => process.env.VERBOSE && console.log(error.stack));
    await page.goto(url, { waitUntil: 'commit' });
    return () => browser.close();
  },

  async firefox(url) {
    const profile = mkdtempSync(join(tmpdir(), 'firefox-'));
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${value});`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));

    const firefox = spawn(
      findBrowser('firefox'),
      ['--headless', '--no-remote', '--profile', profile, url],
      { stdio: 'ignore' },
    );
    return async () => {
      await end(firefox);
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    };
  },

  async webkit(url) {
    const path = findBrowser('webkit');
    const xvfb = spawn(findBrowser('xvfb'), ['-displayfd', '1', '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [display] = await once(xvfb.stdout, 'data');

    const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, LANG: 'C.UTF-8' };
    const webkit = spawn(path, [url], { env, stdio: 'ignore' });
    return async () => {
      await end(webkit);
      await end(xvfb);
    };
  },
};
