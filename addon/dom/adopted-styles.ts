import { browserModifier } from './modifiers.ts';
import { isServer } from './platform.ts';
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

/**
 * Adds rules to the document or shadow root that an element is in. A control needs some, and
 * `styles.css` is optional.
 */
export function adoptStyles(element: Element, css: string, root = element.getRootNode()): void {
  const adopted = (root as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
  if (!adopted || !element.ownerDocument.defaultView) return;

  const sheet = sheetFor(element.ownerDocument, css);
  if (!adopted.includes(sheet)) adopted.push(sheet);
}

const rulesByElement = new WeakMap<Element, string>();

// No event tells of a script that assigns `adoptedStyleSheets`, but an element that loses its rules
// changes size. The rules go back a frame later, since they change that size again.
const sizes = isServer
  ? undefined
  : new ResizeObserver((entries) =>
      requestAnimationFrame(() => {
        for (const { target } of entries) adoptStyles(target, rulesByElement.get(target)!);
      }),
    );

/** As `adoptStyles`, and again wherever the element is moved, and whenever it loses them. */
export function requireStyles(element: Element, signal: AbortSignal, css: string): void {
  rulesByElement.set(element, css);
  followRoot(element, signal, (root, stay) => {
    adoptStyles(element, css, root);
    // Observing starts in the next frame, as this code may be running in a ResizeObserver's callback.
    requestAnimationFrame(() => stay.aborted || sizes?.observe(element));
    stay.addEventListener('abort', () => sizes?.unobserve(element));
  });
}

export const keepsStyles = browserModifier((element: Element, [css]: [string]) => {
  const life = new AbortController();
  requireStyles(element, life.signal, css);
  return () => life.abort();
});
