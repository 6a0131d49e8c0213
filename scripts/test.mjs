// Runs lint, the type checks and QUnit side by side, as none of them alone keeps two cores busy.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

import { run } from './run.mjs';

/** @param {string} script */
async function check(script) {
  try {
    await run('.', ['npm', 'run', script]);
    console.log(`${script}: passed`);
  } catch (error) {
    console.log(`✗ ${script}: ${/** @type {Error} */ (error).message}`);
    process.exitCode = 1;
  }
}

async function runQUnit() {
  const qunit = spawn(process.execPath, ['test-app/harness/qunit.js'], { stdio: 'inherit' });
  const [status] = await once(qunit, 'exit');
  if (status !== 0) process.exitCode = 1;
}

await Promise.all([check('lint').then(() => check('types')), runQUnit()]);
