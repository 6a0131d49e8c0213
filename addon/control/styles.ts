import { followRoot } from './roots.ts';

/** A sheet serves only the document whose window made it. */
const sheetsByPage = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function sheetFor(page: Document, css: string): CSSStyleSheet {
  const sheets = sheetsByPage.get(page) ?? new Map<string, CSSStyleSheet>();
  sheetsByPage.set(page, sheets);

  if (!sheets.has(css)) {
    const sheet = new page.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  return sheets.get(css)!;
}

/** Brings the rules that an element cannot work without to wherever it is, as `styles.css` is optional. */
export function requireStyles(element: Element, signal: AbortSignal, css: string): void {
  followRoot(element, signal, (root) => {
    const adopted = (root as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
    if (!adopted || !element.ownerDocument.defaultView) return;

    const sheet = sheetFor(element.ownerDocument, css);
    if (!adopted.includes(sheet)) adopted.push(sheet);
  });
}
