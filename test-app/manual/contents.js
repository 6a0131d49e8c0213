// The site's contents are those of the README: the tables under its "Manual" heading.
import { textOf } from './pages.js';

/** @import { Page } from './pages.js' */

/**
 * @param {Page[]} pages
 * @returns {{ title: string, pages: Page[] }[]} the chapters, after one that holds only the README
 */
export function contentsOf(pages) {
  const [readme] = pages;
  const start = readme.anchors.find(({ id }) => id === 'manual')?.token;
  const tokens = start ? readme.tokens.slice(readme.tokens.indexOf(start)) : [];

  const chapters = [{ title: 'Start', pages: [readme] }];
  for (const [i, token] of tokens.entries()) {
    if (token.type === 'heading_open' && token.tag === 'h3') {
      chapters.push({ title: textOf(tokens[i + 1]), pages: [] });
    } else if (token.type === 'tr_open') {
      const href = tokens[i + 2].children?.[0]?.attrGet('href');
      chapters.at(-1)?.pages.push(...pages.filter(({ path }) => path === href));
    }
  }

  const unlisted = pages.find((page) => !chapters.some((one) => one.pages.includes(page)));
  if (unlisted) throw new Error(`Add ${unlisted.path} to a table under "Manual" in README.md.`);
  return chapters;
}
