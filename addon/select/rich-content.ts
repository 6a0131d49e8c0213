import { modifier } from 'ember-modifier';

import { rootOf } from '../control/events.ts';

let sheet: CSSStyleSheet | undefined;

/**
 * Goes on `<selectedcontent>`. The browser copies the chosen option there only
 * when the selection is assigned, which is before Glimmer fills it. Copying it
 * here writes nothing to the selection, so it is safe in the middle of a pick.
 */
export const richContent = modifier((content: Element) => {
  if (!CSS.supports('appearance', 'base-select')) return;

  // The picker is a pseudo-element, which no inline style reaches, and `styles.css` is optional.
  const sheets = rootOf(content).adoptedStyleSheets;
  if (!sheet) {
    (sheet = new CSSStyleSheet()).replaceSync(
      '.x-select:has(>button){&,&::picker(select){appearance:base-select}}',
    );
  }
  if (!sheets.includes(sheet)) sheets.push(sheet);

  const select = content.closest('select')!;
  const copy = () =>
    content.replaceChildren(...(select.selectedOptions[0]?.cloneNode(true).childNodes ?? []));
  const observer = new MutationObserver(
    (records) =>
      records.some(({ target }) => select.selectedOptions[0]?.contains(target)) && copy(),
  );

  copy();
  observer.observe(select, {
    childList: true,
    subtree: true,
    characterData: true,
    attributes: true,
  });
  return () => observer.disconnect();
});
