// Turns a link that works in the repository into one that works on the site.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';

import { ROOT } from './pages.js';

/** @import { Page } from './pages.js' */

/**
 * @param {Page} page
 * @param {string} [id] of an anchor. The title's is the page itself
 */
export const urlOf = (page, id) =>
  id && id !== page.anchors[0].id ? `/${page.slug}/${id}` : `/${page.slug}`;

/**
 * @param {Page} page
 * @param {string} href relative to the page
 * @returns {string} the file's path from the repository's root
 */
export function fileAt(page, href) {
  const path = posix.join(posix.dirname(page.path), href);
  if (!existsSync(join(ROOT, path))) {
    throw new Error(`${page.path} links to ${href}: no such file.`);
  }
  return path;
}

/** @param {string} href */
export const isExternal = (href) => /^\w+:/.test(href);

/**
 * @param {Page} page
 * @param {string} href
 * @param {Page[]} pages
 */
export function siteHref(page, href, pages) {
  if (isExternal(href)) return href;

  const [, file, query = '', id] = /** @type {string[]} */ (
    /^([^?#]*)(\?[^#]*)?#?(.*)$/.exec(href)
  );
  const path = file ? fileAt(page, file) : page.path;
  if (/^test-app\/\w+\.html$/.test(path)) return `./${posix.basename(path)}${query}`;

  const target = pages.find((other) => other.path === path);
  if (!target) {
    throw new Error(
      `${page.path} links to ${href}, which is no page. Give it a paragraph of its own.`,
    );
  }
  // GitHub has no anchors for rows.
  if (id && !target.anchors.some((one) => one.id === id && one.token.type === 'heading_open')) {
    throw new Error(`${page.path} links to ${href}: no such heading.`);
  }
  return `#${urlOf(target, id)}`;
}
