// Runs the QUnit suite in each of BROWSERS. The first argument is a query string, such as `filter=reset`.
// HEADED=1 shows Chromium's window and slows the input down. TIMES=1 prints how long each test took.
import { OPENERS } from './browsers.js';
import { build } from './build.js';
import { serve } from './serve.js';

const SILENCE_LIMIT_MS = Number(process.env.SILENCE_LIMIT_MS ?? 120_000);

/** Tests with real input wait for frames, so it takes three browsers to keep two cores at work. */
const SHARDS = process.env.HEADED ? 1 : 3;

/** @typedef {{ name: string, status: string, runtime?: number, errors: string[] } | { isDone: true }} Report */

/**
 * Gives the real input that a test asks for, through tests/helpers/user.js.
 *
 * @param {import('./browsers.js').OpenPage} page
 * @param {['keyboard' | 'mouse' | 'page', string, ...unknown[]][]} steps
 */
async function perform(page, steps) {
  for (const [device, action, ...args] of steps) {
    const target = device === 'page' ? page : page[device];
    await Reflect.get(target, action).apply(target, args);
  }
}

/**
 * @param {string} browser
 * @param {string} folder
 * @param {number} shard
 * @param {Record<string, number>} counts
 * @returns {Promise<boolean>} whether it ran to its end
 */
async function runShard(browser, folder, shard, counts) {
  const open = OPENERS[browser];
  if (!open) {
    throw new Error(`BROWSERS names "${browser}". Choose from ${Object.keys(OPENERS).join(', ')}.`);
  }

  /** @type {(isComplete: boolean) => void} */
  let finish = () => {};
  const finished = new Promise((resolve) => (finish = resolve));
  /** @type {NodeJS.Timeout | undefined} */
  let watchdog;
  let lastName = 'the start';

  /** @param {Report} report */
  function note(report) {
    if ('isDone' in report) return finish(true);

    lastName = report.name;
    counts[report.status]++;
    if (process.env.TIMES) console.log(`${report.runtime} ms\t${report.name}`);
    if (report.status === 'failed') {
      console.log(`✗ ${browser}: ${report.name}\n${report.errors.join('\n')}\n`);
    }
  }

  const server = await serve(folder, async (path, body) => {
    watchdog?.refresh();
    return path === '/input' ? perform(await opening, body) : note(body);
  });

  /** @type {Promise<import('./browsers.js').OpenPage>} */
  const opening = open(
    `${server.url}/tests/index.html?report&${process.env.HEADED ? '' : 'headless&'}shard=${shard}&shards=${SHARDS}&${process.argv[2] ?? ''}`,
  );
  const page = await opening;
  // Someone who watches may stop at a breakpoint.
  if (!process.env.HEADED) watchdog = setTimeout(finish, SILENCE_LIMIT_MS, false);
  const isComplete = await finished;
  clearTimeout(watchdog);
  await page.close();
  server.close();

  if (!isComplete) console.log(`✗ ${browser} fell silent after ${lastName}`);
  return isComplete;
}

/**
 * @param {string} browser
 * @param {string} folder
 * @returns {Promise<boolean>} whether the suite passed
 */
async function runSuite(browser, folder) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const shards = Array.from({ length: SHARDS }, (_, shard) =>
    runShard(browser, folder, shard, counts),
  );
  const isComplete = (await Promise.all(shards)).every(Boolean);

  console.log(
    `${browser}: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`,
  );
  return isComplete && counts.passed > 0 && counts.failed === 0;
}

// The site is built too, as the tests of a reload and of Back show it in a frame.
const folder = await build('qunit', ['tests/index.html', 'index.html'], { mode: 'development' });
for (const browser of (process.env.BROWSERS ?? 'chromium').split(',')) {
  if (!(await runSuite(browser, folder))) process.exitCode = 1;
}
