import { requireStyles } from '../dom/adopted-styles.ts';
import { browserModifier } from '../dom/modifiers.ts';

// The picker is a pseudo-element, which no inline style reaches. Where an app's `display: block`
// replaces the flex box, the icon stays on the line. Bootstrap's class draws an arrow of its own.
const STYLES = `
.x-select[data-rich], .x-select[data-rich]::picker(select) { appearance: base-select }
@layer ember-native-select.base {
  .x-select::picker-icon { display: inline-block }
  .x-select.form-select::picker-icon { display: none }
}`;

/**
 * Goes on `<selectedcontent>`. The browser copies the chosen option there only
 * when the selection is assigned, which is before Glimmer fills it. Copying it
 * here writes nothing to the selection, so it is safe in the middle of a pick.
 */
export const richContent = browserModifier((content: Element) => {
  if (!CSS.supports('appearance', 'base-select')) return;

  const select = content.closest('select')!;
  const life = new AbortController();
  requireStyles(select, life.signal, STYLES);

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
