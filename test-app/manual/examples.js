// Copies the manual's `gts` and `gjs` examples to files, so that the site runs them, the type
// checker reads them and the tests render them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { ROOT } from './pages.js';

/** @import { Page, Token } from './pages.js' */

export const EXAMPLES = join(ROOT, 'test-app/tmp/doc-examples');

/** An example with such a first line keeps its name, and another can import it from `my-app/components`. */
const OWN_NAME = /^\/\/ app\/components\/([\w-]+\.gts)\n/;

/** @param {Token} fence */
export const languageOf = ({ info }) => info.split(' ')[0];

/**
 * A `gjs` example is a test, and one that needs arguments is marked `no-run`.
 *
 * @param {Token} fence
 */
export const runsOnSite = ({ info }) => info === 'gts';

/**
 * @param {Page} page
 * @returns {Map<Token, string>} the name of each example's file
 */
export function examplesOf({ slug, tokens }) {
  const fences = tokens.filter((one) => one.type === 'fence' && /^g[jt]s$/.test(languageOf(one)));
  return new Map(
    fences.map((fence, i) => [
      fence,
      OWN_NAME.exec(fence.content)?.[1] ?? `${slug}-${i + 1}.${languageOf(fence)}`,
    ]),
  );
}

/** @param {Page[]} pages */
export function writeExamples(pages) {
  /** @type {Map<string, string>} */
  const files = new Map();
  for (const page of pages) {
    for (const [{ content }, name] of examplesOf(page)) {
      if (files.has(name)) throw new Error(`${page.path}: another example is called ${name} too.`);
      files.set(name, content);
    }
  }

  // A build may be reading the folder, so only the files that differ are touched.
  mkdirSync(EXAMPLES, { recursive: true });
  for (const name of readdirSync(EXAMPLES)) if (!files.has(name)) rmSync(join(EXAMPLES, name));
  for (const [name, code] of files) {
    const path = join(EXAMPLES, name);
    if (!existsSync(path) || readFileSync(path, 'utf8') !== code) writeFileSync(path, code);
  }
}
