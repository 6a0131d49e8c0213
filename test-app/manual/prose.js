// Renders a page's text as HTML, with the site's links and anchors.
import { siteHref, urlOf } from './links.js';
import { markdown, textOf } from './pages.js';

/** @import { Page, Token } from './pages.js' */

const { escapeHtml } = markdown.utils;

/** @param {Token} token */
const isComment = ({ content }) => /^<!--.*-->\s*$/.test(content);

/**
 * On a narrow screen, a table's cells stand one below the other, and each shows its column's name.
 *
 * @param {Token[]} tokens
 */
function labelCells(tokens) {
  /** @type {string[]} */
  let names = [];
  let column = 0;
  for (const [i, token] of tokens.entries()) {
    if (token.type === 'table_open') names = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') names.push(textOf(tokens[i + 1]));
    if (token.type === 'td_open') token.attrSet('data-column', names[column++]);
  }
}

/**
 * @param {Page} page
 * @param {Token[]} tokens some of the page's. Their attributes are changed
 * @param {Page[]} pages
 * @returns {string}
 */
export function renderProse(page, tokens, pages) {
  const all = tokens.flatMap((token) => [token, ...(token.children ?? [])]);
  for (const token of all) {
    if (token.type.startsWith('html_') && !isComment(token)) {
      throw new Error(`${page.path} has raw HTML. Put it in backticks: ${token.content}`);
    }
    if (token.type === 'link_open') {
      token.attrSet('href', siteHref(page, String(token.attrGet('href')), pages));
    }
  }
  labelCells(tokens);

  for (const { id, token } of page.anchors.filter((one) => tokens.includes(one.token))) {
    token.attrSet('data-anchor', id);
    token.attrSet('tabindex', '-1');

    if (token.type === 'heading_open' && token.tag !== 'h1') {
      const inline = tokens[tokens.indexOf(token) + 1];
      const href = escapeHtml(urlOf(page, id));
      inline.children = markdown.parseInline(
        `<a href="#${href}">${inline.content}</a>`,
        {},
      )[0].children;
    }
  }

  const shown = tokens.filter(({ type }) => type !== 'html_block');
  return markdown.renderer.render(shown, markdown.options, {});
}
