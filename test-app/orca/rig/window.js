// A browser window with no address bar for a stray key to reach, and no way to anything but loopback.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { FIREFOX_PREFERENCES } from '../../harness/browsers.js';
import { findBrowser } from '../../harness/find-browser.js';

/** @type {Record<'chromium' | 'firefox' | 'webkit', (profile: string, url: string) => string[]>} */
const ARGUMENTS = {
  chromium: (profile, url) => [
    `--user-data-dir=${profile}`,
    '--force-renderer-accessibility',
    '--no-first-run',
    '--no-default-browser-check',
    '--test-type',
    '--password-store=basic',
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-extensions',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--no-proxy-server',
    '--window-position=0,0',
    '--window-size=1000,760',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--app=${url}`,
  ],

  firefox(profile, url) {
    const port = Number(new URL(url).port);
    const preferences = {
      ...FIREFOX_PREFERENCES,
      'focusmanager.testmode': false,
      'accessibility.force_disabled': -1,
      'browser.preonboarding.enabled': false,
      'browser.startup.homepage_override.mstone': 'ignore',
      // Whatever is not on loopback goes to the page's own server, which passes nothing on.
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.trr.mode': 5,
    };
    const lines = Object.entries(preferences).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return ['--no-remote', '--profile', profile, '--kiosk', url];
  },

  webkit: (_, url) => [
    '--private',
    '--full-screen',
    '--geometry=1000x760',
    `--proxy=${new URL(url).origin}`,
    '--ignore-host=127.0.0.1',
    url,
  ],
};

/**
 * @param {import('./desktop.js').Desktop} desktop
 * @param {string} browser
 * @param {string} url
 */
export function openWindow(desktop, browser, url) {
  if (browser !== 'chromium' && browser !== 'firefox' && browser !== 'webkit') {
    throw new Error(
      `BROWSERS names "${browser}". Choose from ${Object.keys(ARGUMENTS).join(', ')}.`,
    );
  }
  const args = ARGUMENTS[browser](desktop.folder('profile'), url);
  desktop.start(findBrowser(browser), args).stdout.resume();
}

/**
 * There is no window manager to do it. The pointer goes to a corner, where it is over no row.
 *
 * @param {import('./desktop.js').Desktop} desktop
 */
export async function focusWindow(desktop) {
  const found = await desktop.xdotool(
    'search',
    '--sync',
    '--onlyvisible',
    '--name',
    '^(.Private. )?Lab',
  );
  await desktop.xdotool('mousemove', '1020', '765', 'windowfocus', found.split('\n')[0]);
}
