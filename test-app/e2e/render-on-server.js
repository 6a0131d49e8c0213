import { Document, HTMLSerializer, voidMap } from 'simple-dom';

import { renderInto } from '../tmp/server/server.js';

export async function renderOnServer(name, state, options) {
  const document = new Document();
  const destroy = await renderInto(document, name, state, options);
  const html = new HTMLSerializer(voidMap).serializeChildren(document.body);
  destroy();
  return html;
}

/** The text of each option that has the `selected` attribute. */
export const marked = (html) =>
  [...html.matchAll(/<option[^>]* selected[^>]*>(.*?)<\/option>/gs)].map(([, text]) => text.trim());
