// Runs the recipes of docs/languages.md and docs/ember-intl.md, as they are written there, in generated apps.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { readPage } from '../test-app/manual/pages.js';

/** @typedef {'german' | 'ember-intl'} Recipe */

/** @param {string} path */
const snippetsOf = (path) =>
  readPage(path)
    .tokens.filter(({ type, info }) => type === 'fence' && info === 'js')
    .map(({ content }) => content);

const [german = ''] = snippetsOf('docs/languages.md');
const [withEmberIntl = '', ownTranslations = ''] = snippetsOf('docs/ember-intl.md');

/** A word of each language that no other has. */
const WORDS = {
  ar: 'الخيارات',
  de: 'Uhrzeiten',
  es: 'Reintentar',
  fr: 'Horaires',
  it: 'Riprova',
  ja: '再試行',
  nl: 'Opnieuw proberen',
  pl: 'Szukaj',
  pt: 'Tentar novamente',
  zh: '没有匹配项',
};

/**
 * @param {string} app the app's folder
 * @param {Recipe} recipe
 */
export function addRecipe(app, recipe) {
  const initializers = join(app, 'app/instance-initializers');
  mkdirSync(initializers, { recursive: true });
  writeFileSync(
    join(initializers, 'select-language.js'),
    recipe === 'german' ? german : withEmberIntl,
  );
  // The app's own test runs this one.
  if (recipe === 'ember-intl') {
    writeFileSync(join(app, 'tests/own-translations.js'), ownTranslations);
  }
}

/**
 * A build holds the languages that its recipe imports, and no other.
 *
 * @param {string} build
 * @param {Recipe} [recipe]
 */
export function checkBundledLanguages(build, recipe) {
  const code = readdirSync(join(build, 'assets'))
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(build, 'assets', name), 'utf8'))
    .join('')
    .replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

  assert.deepEqual(
    Object.entries(WORDS).flatMap(([language, word]) => (code.includes(word) ? language : [])),
    recipe ? { german: ['de'], 'ember-intl': ['de', 'ja'] }[recipe] : [],
  );
}

/**
 * Has one FastBoot render three requests at once. Each sets its language, and then waits for the others.
 *
 * @param {string} app the app's folder
 * @param {string} build its output
 */
export async function checkRequestsAtOnce(app, build) {
  const FastBoot = createRequire(join(app, 'package.json'))('fastboot');
  const server = new FastBoot({ distPath: build });
  // Requests share their modules only once a first one has loaded the app.
  await server.visit('/form');

  const pages = await Promise.all(
    ['de-de', 'ja', 'en-us'].map(async (locale) => {
      const html = await (await server.visit(`/form?locale=${locale}`)).html();
      return ['old entfernen', 'oldを削除', 'Remove old'].filter((name) =>
        html.includes(`aria-label="${name}"`),
      );
    }),
  );
  assert.deepEqual(pages, [['old entfernen'], ['oldを削除'], ['Remove old']]);
}
