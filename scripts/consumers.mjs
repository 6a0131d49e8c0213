// Installs the package into newly generated apps outside the checkout, and uses it there.
// An argument narrows the run to the apps whose name contains it.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

import { launchChromium } from '../test-app/harness/browsers.js';
import { serve } from '../test-app/harness/serve.js';
import { checkFastBoot } from './fastboot.mjs';
import { addRecipe, checkBundledLanguages, checkRequestsAtOnce } from './languages.mjs';
import { pack } from './pack.mjs';
import { run } from './run.mjs';

/** @typedef {{ kind: 'classic' | 'vite', cli: string, ember: string, from?: 'git', extras?: (keyof typeof EXTRAS)[], recipe?: import('./languages.mjs').Recipe }} App */

/** How many tests consumer-files/both holds. They are counted, so that none goes unrun. */
const TESTS_IN_EVERY_APP = 5;

/** Other addons to try the package with. Each has a folder of files in consumer-files. */
const EXTRAS = {
  'headless-form': { packages: { 'ember-headless-form': '1.1.1' }, tests: 1 },
  'ember-intl': { packages: { 'ember-intl': '7.4.1' }, tests: 2 },
  fastboot: { packages: { 'ember-cli-fastboot': '4.1.5', fastboot: '4.1.5' }, tests: 0 },
};

/** @type {App[]} ember-cli 7 needs Node 22, so the current Ember goes into an app that 6.12 generates. */
const APPS = [
  { kind: 'classic', cli: '4.12', ember: '4.12', recipe: 'german' },
  {
    kind: 'classic',
    cli: '5.12',
    ember: '5.12',
    extras: ['headless-form', 'fastboot', 'ember-intl'],
    recipe: 'ember-intl',
  },
  { kind: 'vite', cli: '6.12', ember: '6.12', from: 'git' },
  { kind: 'vite', cli: '6.12', ember: '7.4', recipe: 'german' },
];

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'ember-native-select-'));
const tarball = await pack(root, scratch);

// An install from git builds with package-lock.json, which pnpm does not keep up. This fails if it is stale.
const locked = join(scratch, 'locked');
for (const file of ['package.json', 'package-lock.json']) {
  cpSync(join(root, file), join(locked, file));
}
await run(locked, ['npm', 'ci', '--dry-run', '--ignore-scripts']);

/** @param {App} app */
async function generate({ kind, cli, ember, from, extras = [], recipe }) {
  const name = `${kind}-${ember.replace('.', '-')}`;
  const folder = join(scratch, name);
  const flags = [
    '--skip-npm',
    '--skip-git',
    '--no-welcome',
    ...(kind === 'vite' ? ['--typescript', '--no-ember-data'] : []),
  ];
  await run(scratch, ['npx', '--yes', `ember-cli@${cli}`, 'new', name, ...flags]);

  // Linters and EmberData only slow the install down.
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const needed = Object.entries(manifest.devDependencies).filter(
    ([dependency]) => !/lint$|[es]lint-|eslint|prettier|ember-data/.test(dependency),
  );
  manifest.devDependencies = { ...Object.fromEntries(needed), 'ember-source': `~${ember}.0` };
  for (const extra of extras) Object.assign(manifest.devDependencies, EXTRAS[extra].packages);
  // ember-tsc 1.14.3 crashes with 2.4.34.
  manifest.overrides = { '@volar/typescript': '2.4.31' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  await run(folder, ['npm', 'install']);

  if (kind === 'classic') await run(folder, ['npx', 'ember', 'install', tarball]);
  else {
    await run(folder, [
      'npm',
      'install',
      '--save-dev',
      from === 'git' ? `git+${pathToFileURL(root)}` : tarball,
    ]);
  }

  for (const files of [kind, 'both', ...extras]) {
    cpSync(join(root, 'scripts/consumer-files', files), folder, { recursive: true });
  }
  if (recipe) addRecipe(folder, recipe);

  // As the README says to.
  const appFile = join(folder, kind === 'vite' ? 'app/app.ts' : 'app/app.js');
  writeFileSync(
    appFile,
    `import 'ember-native-select/styles.css';\n${readFileSync(appFile, 'utf8')}`,
  );
  return folder;
}

/**
 * @param {string} folder
 * @param {string} path
 * @param {(page: Awaited<ReturnType<typeof browser.newPage>>) => Promise<void>} use
 */
async function visit(folder, path, use) {
  const server = await serve(folder);
  const page = await browser.newPage();
  /** @type {string[]} */
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));

  try {
    await page.goto(server.url + path);
    await use(page);
  } finally {
    await page.close();
    server.close();
    assert.deepEqual(errors, []);
  }
}

/** @param {App} app */
async function check(app) {
  const folder = await generate(app);
  /** @type {(mode: string) => Promise<string>} */
  const build = async (mode) => {
    const command =
      app.kind === 'vite'
        ? ['vite', 'build', '--mode', mode, '--outDir', mode]
        : ['ember', 'build', '--environment', mode, '--output-path', mode];
    await run(folder, ['npx', ...command]);
    return join(folder, mode);
  };

  if (app.kind === 'vite') await run(folder, ['npx', 'ember-tsc', '--noEmit']);

  const production = await build('production');
  await visit(production, '/', async (page) => {
    assert.equal(
      await page.locator('#block').evaluate((select) => getComputedStyle(select).appearance),
      'none',
    );
    await page.press('#block', 'ArrowDown');
    await page.waitForSelector('output:text-is("Bob and Ada")');
    await page.press('#blockless', 'ArrowDown');
    await page.waitForSelector('output:text-is("Bob and Bob")');
    await page.click('#button');
    await page.click('[data-label=Ada]');
    await page.waitForSelector('output:text-is("Ada and Bob")');
    assert.equal(
      await page.locator('.x-filter-select option, .x-chip, .x-time-select select').count(),
      6,
    );
    const hour = await page.getAttribute('.x-time-select__hour', 'aria-label');
    assert.equal(hour, app.recipe === 'german' ? 'Stunde' : 'Hour');
  });
  checkBundledLanguages(production, app.recipe);

  for (const file of readdirSync(join(production, 'assets')).filter((name) =>
    name.endsWith('.js'),
  )) {
    assert.ok(
      !readFileSync(join(production, 'assets', file), 'utf8').includes('selectOption:'),
      `${file} holds the test support.`,
    );
  }

  const development = await build('development');
  if (app.extras?.includes('fastboot')) {
    for (const output of [production, development]) {
      await checkFastBoot(folder, output, visit);
      await checkRequestsAtOnce(folder, output);
    }
  }

  await visit(development, '/tests/index.html', async (page) => {
    await page.waitForSelector('#qunit-banner:is(.qunit-pass, .qunit-fail)', { state: 'attached' });
    assert.deepEqual(await page.locator('#qunit-tests > .fail').allTextContents(), []);
    assert.equal(
      await page.locator('#qunit-tests > .pass', { hasText: 'ember-native-select:' }).count(),
      (app.extras ?? []).reduce((count, extra) => count + EXTRAS[extra].tests, TESTS_IN_EVERY_APP),
    );
  });

  return JSON.parse(readFileSync(join(folder, 'node_modules/ember-source/package.json'), 'utf8'))
    .version;
}

/** @param {App['kind']} kind */
async function checkAll(kind) {
  const isWanted = (/** @type {App} */ app) =>
    app.kind === kind && `${kind} ${app.ember}`.includes(process.argv[2] ?? '');

  for (const app of APPS.filter(isWanted)) {
    const version = await check(app);
    console.log(`✔ ${kind} app, ember-source ${version}, from ${app.from ?? 'the tarball'}`);
  }
}

const browser = await launchChromium();
try {
  // Two at a time, one for each core. The Vite apps take turns, since they share npx's ember-cli.
  await Promise.all([checkAll('classic'), checkAll('vite')]);
  rmSync(scratch, { recursive: true });
} finally {
  await browser.close();
}
