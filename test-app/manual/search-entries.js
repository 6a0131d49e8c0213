// What the site's search lists: each page, each section, and each row that names something in code.
import { urlOf } from './links.js';
import { textOf } from './pages.js';

/** @import { Page } from './pages.js' */

/** @param {Page} page */
export function searchEntriesOf(page) {
  const entries = new Map(
    page.anchors.map(({ id, label, token }) => [
      token,
      { label, page: token.tag === 'h1' ? undefined : page.title, url: urlOf(page, id), text: '' },
    ]),
  );

  // Text belongs to its row if that is an entry, and otherwise to its section.
  let section;
  let row;
  let isHead = false;
  for (const [i, token] of page.tokens.entries()) {
    if (token.type === 'heading_open') section = entries.get(token);
    if (token.tag === 'tr') row = entries.get(token);
    if (token.tag === 'thead') isHead = token.nesting > 0;

    const entry = row ?? section;
    const isLabel = entries.has(page.tokens[i - (row ? 2 : 1)]);
    if (entry && token.type === 'inline' && !isHead && !isLabel) entry.text += `${textOf(token)} `;
  }

  // A heading that only groups rows would crowd them out.
  return [...entries].flatMap(([token, entry]) => (entry.text || token.tag !== 'h3' ? entry : []));
}
