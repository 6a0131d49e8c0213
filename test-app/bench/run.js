// Prints every timing, and then the ratios that we aim at. PARTS, ONLY and ROUNDS narrow a run.
import { cpus, totalmem } from 'node:os';

import { launchChromium } from '../harness/browsers.js';
import { build } from '../harness/build.js';
import { serve } from '../harness/serve.js';
import { printTable, printTargets } from './report.js';

/** @type {(name: string, fallback: string) => string[]} */
const setting = (name, fallback) => (process.env[name] ?? fallback).split(',');

const PARTS = setting('PARTS', 'table,open,crowd,keys,text,single,growth,page,filter');
const ONLY = process.env.ONLY?.split(',');
const ROUNDS = Number(process.env.ROUNDS ?? 5);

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

/** @type {(names: string[], ...rest: unknown[]) => Record<string, unknown[]>} */
const each = (names, ...rest) =>
  Object.fromEntries(
    names.filter((name) => ONLY?.includes(name) ?? true).map((name) => [name, [name, ...rest]]),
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

  if (PARTS.includes('table')) {
    await add(
      'Table',
      'table',
      each([
        'hand-written',
        'blockless',
        'lazy',
        'dropdown',
        'button',
        'picker',
        'block button',
        'mixed button',
        'ember-power-select',
      ]),
    );
  }
  if (PARTS.includes('open')) {
    await add('Dropdown', 'openAndType', {
      '5,000 items': ['dropdown', 5000],
      '100,000 items': ['dropdown', 100_000],
      ...each(['button', 'picker', 'block button', 'mixed button', 'ember-power-select'], 5000),
    });
  }
  if (PARTS.includes('crowd')) {
    await add('A crowd', 'openAmong', {
      alone: ['dropdown', 1],
      'among 2,000': ['dropdown', 2000],
      ...each(['ember-power-select'], 2000),
    });
  }
  if (PARTS.includes('keys')) {
    await add('Arrow keys', 'arrowKeys', { 'row 20': [20], 'row 20,000': [20_000] });
  }
  if (PARTS.includes('text')) {
    await add('Long text', 'longText', {
      'query, 100': ['query', 100],
      'query, 1,000': ['query', 1000],
      'query, 100 kB': ['query', 100_000],
      'query, 1 MB': ['query', 1_000_000],
      'labels, 100 kB': ['label', 100_000],
      'labels, 1 MB': ['label', 1_000_000],
    });
  }
  const selects = ['bare DOM', 'hand-written', 'contextual', 'blockless', 'block'];
  if (PARTS.includes('single')) {
    await add('10,000 options', 'lifeCycle', each(selects, 10_000, false));
  }
  // Hidden, as laying out 100,000 rows takes minutes and would drown the script's growth.
  for (const size of PARTS.includes('growth') ? [10_000, 100_000] : []) {
    await add(
      `${size.toLocaleString('en')}, multiple, hidden`,
      'lifeCycle',
      each(['bare DOM', 'blockless'], size, true, true),
    );
  }
  if (PARTS.includes('page')) await add('500 selects', 'manySelects', each(selects));
  if (PARTS.includes('filter')) {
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
