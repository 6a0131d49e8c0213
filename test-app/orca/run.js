// Runs the tasks under Orca in each of BROWSERS. Further arguments go to Node's test runner.
import { spawnSync } from 'node:child_process';

import { build } from '../harness/build.js';

const folder = await build('orca', ['orca/page/index.html']);

// One after the other, as a user can have only one Orca.
for (const browser of (process.env.BROWSERS ?? 'chromium,firefox').split(',')) {
  console.log(`Orca with ${browser}`);
  const { status } = spawnSync(
    process.execPath,
    ['--test-reporter=spec', ...process.argv.slice(2), 'orca/tasks/index.js'],
    { stdio: 'inherit', env: { ...process.env, ORCA_BROWSER: browser, ORCA_PAGE: folder } },
  );
  if (status !== 0) process.exitCode = 1;
}
