// Prints the tables of docs/performance.md. SIZES, MODES, ONLY and ROUNDS narrow a run.
import { cpus, totalmem } from 'node:os';

import { launchChromium } from '../harness/browsers.js';
import { build } from '../harness/build.js';
import { serve } from '../harness/serve.js';
import { printTable, printTargets } from './report.js';

/** @type {(name: string, fallback: string) => string[]} */
const setting = (name, fallback) => (process.env[name] ?? fallback).split(',');

const SIZES = setting('SIZES', '100,1000,10000,100000').map(Number);
const MODES = setting('MODES', 'single,multiple,page,filter');
const CONTENDERS = setting('ONLY', 'bare DOM,hand-written,contextual,Frontile,blockless,block');
const ROUNDS = Number(process.env.ROUNDS ?? 7);

const server = await serve(await build('bench', ['bench/index.html']));
const browser = await launchChromium({
  args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'],
});

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Interleaves the contenders, each round in a new order, after one round to warm up.
 *
 * @param {string} scenario a function of the page
 * @param {Record<string, unknown[]>} argumentsByName
 * @returns {Promise<import('./report.js').Table>}
 */
async function measure(scenario, argumentsByName) {
  const names = Object.keys(argumentsByName);
  const page = await browser.newPage();
  await page.goto(`${server.url}/bench/index.html`);
  await page.waitForFunction('window.bench');

  /** @type {Record<string, Record<string, number[]>>} */
  const samples = Object.fromEntries(names.map((name) => [name, {}]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const turn of names.keys()) {
      const name = names[(turn + round) % names.length];
      const results = await page.evaluate(
        `bench.${scenario}(...${JSON.stringify(argumentsByName[name])})`,
      );
      if (round === 0) continue;
      for (const [operation, value] of Object.entries(results)) {
        (samples[name][operation] ??= []).push(value);
      }
    }
  }
  await page.close();

  /** @type {<A, B>(object: Record<string, A>, map: (value: A) => B) => Record<string, B>} */
  const mapValues = (object, map) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
  return mapValues(samples, (operations) => mapValues(operations, median));
}

/** @type {(size: number, rest: unknown[]) => Record<string, unknown[]>} */
const contendersAt = (size, rest) =>
  Object.fromEntries(
    CONTENDERS.filter((name) => name !== 'Frontile' || size <= 1000).map((name) => [
      name,
      [name, ...rest],
    ]),
  );

/** @type {Record<string, import('./report.js').Table>} */
const tables = {};

/** @type {(title: string, ...args: Parameters<typeof measure>) => Promise<void>} */
async function add(title, ...args) {
  printTable(title, (tables[title] = await measure(...args)));
}

try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, medians of ${ROUNDS} rounds`,
  );

  for (const mode of MODES.filter((name) => name === 'single' || name === 'multiple')) {
    for (const size of SIZES) {
      await add(
        `${size.toLocaleString('en')}, ${mode}`,
        'lifeCycle',
        contendersAt(size, [size, mode === 'multiple']),
      );
    }
  }
  if (MODES.includes('page')) await add('500 selects', 'manySelects', contendersAt(5000, []));
  if (MODES.includes('filter')) {
    await add('XFilterSelect', 'filter', {
      'hand-written, 1,000': [],
      '100,000 items': [100_000],
      '1,000,000 items': [1_000_000],
    });
  }
  printTargets(tables);
} finally {
  await browser.close();
  server.close();
}
