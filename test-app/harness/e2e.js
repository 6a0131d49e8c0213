// Runs the tests of production builds: the site, servers and leaks.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

import { build, SITE_PAGES } from './build.js';
import { findBrowser } from './find-browser.js';

findBrowser('chromium');
await build('site', [...SITE_PAGES, 'e2e/pages/index.html']);
await build('server', ['e2e/pages/server.js', 'e2e/pages/emulated-server.gjs'], { ssr: true });

const files = readdirSync('e2e')
  .filter((name) => name.endsWith('-test.js') && name.includes(process.argv[2] ?? ''))
  .map((name) => `e2e/${name}`);
const { status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
