// Finds and parses the manual's Markdown: the README, CONTRIBUTING.md and docs/.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const markdown = new MarkdownIt({ html: true });

/**
 * @typedef {ReturnType<typeof markdown.parse>[number]} Token
 *
 * @typedef {object} Anchor A heading or a table's row that a link or the search can lead to.
 * @property {string} id
 * @property {string} label
 * @property {Token} token the one that opens it
 *
 * @typedef {object} Page
 * @property {string} path from the repository's root
 * @property {string} slug its part of the site's address
 * @property {string} title as the contents give it
 * @property {Token[]} tokens
 * @property {Anchor[]} anchors the headings, and then the rows
 */

/** @param {Token} inline */
export const textOf = (inline) => (inline.children ?? []).map(({ content }) => content).join('');

/**
 * A heading gets the id that GitHub gives it, so that one link works in both places. A row gets one
 * if it starts with code, as those of arguments do.
 *
 * @param {Token[]} tokens
 * @returns {Anchor[]}
 */
function anchorsOf(tokens) {
  const slugger = new GithubSlugger();

  const headings = tokens.flatMap((token, i) => {
    if (token.type !== 'heading_open') return [];

    const label = textOf(tokens[i + 1]);
    return { id: slugger.slug(label), label, token };
  });
  const rows = tokens.flatMap((token, i) => {
    if (token.type !== 'tr_open' || tokens[i + 1].type !== 'td_open') return [];

    const cell = tokens[i + 2];
    const first = cell.children?.[0];
    if (first?.type !== 'code_inline') return [];

    const [name = 'row'] = /\w[\w-]*/.exec(first.content) ?? [];
    return { id: slugger.slug(name), label: textOf(cell), token };
  });
  return [...headings, ...rows];
}

/**
 * @param {string} path
 * @returns {Page}
 */
export function readPage(path) {
  const tokens = markdown.parse(readFileSync(join(ROOT, path), 'utf8'), {});
  if (tokens[0]?.tag !== 'h1') throw new Error(`${path} must start with a title.`);

  const [slug, title] =
    path === 'README.md'
      ? ['overview', 'Overview']
      : [basename(path, '.md').toLowerCase(), textOf(tokens[1])];
  return { path, slug, title, tokens, anchors: anchorsOf(tokens) };
}

/** @returns {Page[]} */
export function readPages() {
  const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)].map(readPage);
}
