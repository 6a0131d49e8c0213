// Splits a page into what the site renders: prose, pictures, code, and examples that run.
import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';

import { codeToHtml } from 'shiki';

import { EXAMPLES, examplesOf, languageOf, runsOnSite } from './examples.js';
import { fileAt, isExternal } from './links.js';
import { ROOT } from './pages.js';
import { renderProse } from './prose.js';

/**
 * @import { Page, Token } from './pages.js'
 *
 * @typedef {object} Part As in `app/site/manual.d.ts`, but a picture and a component are their files.
 * @property {string} [prose]
 * @property {string} [picture]
 * @property {string} [alt]
 * @property {number} [width]
 * @property {number} [height]
 * @property {string} [code]
 * @property {string} [component]
 * @property {string} [id]
 * @property {boolean} [followsLanguage]
 */

const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' };

/**
 * @param {string} code
 * @param {string} lang
 */
const highlight = (code, lang) =>
  codeToHtml(code.trimEnd(), {
    lang: lang || 'text',
    themes: THEMES,
    defaultColor: 'light-dark()',
    rootStyle: false,
    // Long lines wrap, so there is nothing to scroll by keys.
    tabindex: false,
  });

/**
 * A file in `examples/` runs beside its source, one in `demos/` only runs, and any other is only shown.
 *
 * @param {string} path from the repository's root
 * @returns {Promise<Part>}
 */
async function filePart(path) {
  const file = join(ROOT, path);
  const [, folder] = /^test-app\/app\/(examples|demos)\//.exec(path) ?? [];
  const source = () => highlight(readFileSync(file, 'utf8'), extname(path).slice(1));
  if (!folder) return { code: await source() };

  const running = { component: file, id: basename(path, '.gts'), followsLanguage: true };
  return folder === 'demos' ? running : { ...running, code: await source() };
}

/**
 * @param {Page} page
 * @param {Token} fence
 * @returns {Promise<Part>}
 */
async function fencePart(page, fence) {
  if (fence.level > 0) throw new Error(`${page.path} has code inside a list or a quote.`);

  const code = await highlight(fence.content, languageOf(fence));
  if (!runsOnSite(fence)) return { code };

  const name = String(examplesOf(page).get(fence));
  return { code, component: join(EXAMPLES, name), id: basename(name, '.gts') };
}

/**
 * A picture has its size from the start, or a section below it would move as it loads.
 *
 * @param {string} path of a PNG, from the repository's root
 * @param {string} alt
 * @returns {Part}
 */
function picturePart(path, alt) {
  if (extname(path) !== '.png') throw new Error(`${path} must be a PNG.`);

  const picture = join(ROOT, path);
  const png = readFileSync(picture);
  return { picture, alt, width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

/**
 * A paragraph that is only a picture, or only a link to a source file, is replaced by that.
 *
 * @param {Page} page
 * @param {Token[]} children
 * @returns {Promise<Part> | Part | undefined}
 */
function paragraphPart(page, children) {
  const [first] = children;
  if (first.type === 'image' && children.length === 1) {
    return picturePart(fileAt(page, String(first.attrGet('src'))), first.content);
  }

  const href = String(first.attrGet('href') ?? '');
  const isOneLink = children.findIndex(({ type }) => type === 'link_close') === children.length - 1;
  if (isOneLink && /\.(gts|ts|css)$/.test(href) && !isExternal(href)) {
    return filePart(fileAt(page, href));
  }
}

/**
 * @param {Page} page
 * @param {Page[]} pages
 * @returns {Promise<Part[]>}
 */
export async function partsOf(page, pages) {
  const { tokens } = page;
  /** @type {Part[]} */
  const parts = [];
  let start = 0;

  /** @param {number} end */
  function addProse(end) {
    if (end > start) parts.push({ prose: renderProse(page, tokens.slice(start, end), pages) });
  }

  for (const [i, token] of tokens.entries()) {
    const isParagraph = token.type === 'paragraph_open' && token.level === 0;
    const part = await (isParagraph
      ? paragraphPart(page, tokens[i + 1].children ?? [])
      : token.type === 'fence' && fencePart(page, token));
    if (!part) continue;

    addProse(i);
    parts.push(part);
    start = i + (isParagraph ? 3 : 1);
  }
  addProse(tokens.length);
  return parts;
}
