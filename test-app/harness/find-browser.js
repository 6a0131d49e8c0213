import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];

const PROGRAMS = {
  chromium: {
    variable: 'CHROME_BIN',
    debian: 'chromium',
    names: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
  },
  firefox: { variable: 'FIREFOX_BIN', debian: 'firefox-esr', names: ['firefox-esr', 'firefox'] },
  webkit: {
    variable: 'WEBKIT_BIN',
    debian: 'webkit2gtk-driver',
    names: [
      'MiniBrowser',
      ...libraries.map((name) => `/usr/lib/${name}/webkit2gtk-4.1/MiniBrowser`),
    ],
  },
  webkitDriver: {
    variable: 'WEBKIT_DRIVER_BIN',
    debian: 'webkit2gtk-driver',
    names: ['WebKitWebDriver'],
  },
  xvfb: { variable: 'XVFB_BIN', debian: 'xvfb', names: ['Xvfb'] },
  orca: { variable: 'ORCA_BIN', debian: 'orca', names: ['orca'] },
  accessibilityBus: {
    variable: 'AT_SPI_BUS_BIN',
    debian: 'at-spi2-core',
    names: ['/usr/libexec/at-spi-bus-launcher'],
  },
  dbus: { variable: 'DBUS_RUN_SESSION_BIN', debian: 'dbus', names: ['dbus-run-session'] },
  xdotool: { variable: 'XDOTOOL_BIN', debian: 'xdotool', names: ['xdotool'] },
  pgrep: { variable: 'PGREP_BIN', debian: 'procps', names: ['pgrep'] },
};

/** @param {string[]} names */
function locate(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (name.startsWith('/') ? name : folders.map((folder) => join(folder, name))))
    .find(existsSync);
}

/**
 * Finds a program. As root on Debian, installs it if it is missing.
 *
 * @param {keyof typeof PROGRAMS} program
 * @returns {string} its path
 */
export function findBrowser(program) {
  const { variable, debian, names } = PROGRAMS[program];

  const chosen = process.env[variable];
  if (chosen) {
    const path = existsSync(chosen) ? chosen : locate([chosen]);
    if (!path) throw new Error(`${variable} is "${chosen}", but there is no such program.`);
    return path;
  }

  if (!locate(names) && process.getuid?.() === 0 && locate(['apt-get'])) {
    console.log(`Installing ${debian}…`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    execFileSync('apt-get', ['update', '-qq'], { env });
    execFileSync(
      'apt-get',
      ['install', '-y', '-qq', '--no-install-recommends', debian, 'fonts-dejavu-core'],
      { env, maxBuffer: Infinity },
    );
  }

  const path = locate(names);
  if (path) return path;
  throw new Error(
    `Found no ${program}. Install it (on Debian: sudo apt-get install ${debian}), or set ${variable} to its path.`,
  );
}
