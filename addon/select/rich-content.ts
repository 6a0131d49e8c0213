import { browserModifier } from '../control/modifiers.ts';
import { followRoot } from '../control/roots.ts';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** The picker is a pseudo-element, which no inline style reaches, and `styles.css` is optional. */
function adoptSheet(root: Partial<DocumentOrShadowRoot>, page: Document): void {
  if (!root.adoptedStyleSheets || !page.defaultView) return;

  // A sheet serves only the document whose window made it.
  let sheet = sheets.get(page);
  if (!sheet) {
    sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync('.x-select:has(>button){&,&::picker(select){appearance:base-select}}');
    sheets.set(page, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}

/**
 * Goes on `<selectedcontent>`. The browser copies the chosen option there only
 * when the selection is assigned, which is before Glimmer fills it. Copying it
 * here writes nothing to the selection, so it is safe in the middle of a pick.
 */
export const richContent = browserModifier((content: Element) => {
  if (!CSS.supports('appearance', 'base-select')) return;

  const select = content.closest('select')!;
  const life = new AbortController();
  followRoot(select, life.signal, (root) => adoptSheet(root as Document, select.ownerDocument));

  const copy = () =>
    content.replaceChildren(...(select.selectedOptions[0]?.cloneNode(true).childNodes ?? []));
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => select.selectedOptions[0]?.contains(target))) copy();
  });

  copy();
  observer.observe(select, {
    childList: true,
    subtree: true,
    characterData: true,
    attributes: true,
  });
  return () => {
    observer.disconnect();
    life.abort();
  };
});
