import { modifier } from 'ember-modifier';

import type { TOC } from '@ember/component/template-only';

let sheet: CSSStyleSheet | undefined;

/** The picker is a pseudo-element, which no inline style reaches, and `styles.css` is optional. */
function adoptBaseSelect(select: HTMLSelectElement): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync('.x-select:has(>button){&,&::picker(select){appearance:base-select}}');
  }
  const root = select.getRootNode();
  const { adoptedStyleSheets } = root instanceof ShadowRoot ? root : document;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}

/**
 * The browser copies the chosen option only when the selection is assigned,
 * which is before Glimmer fills it. Copying it here needs no write to the
 * selection, so it is safe during a pick and while the list is open.
 */
const mirrorChosenOption = modifier((button: HTMLElement) => {
  if (!CSS.supports('appearance', 'base-select')) return;

  const select = button.parentElement as HTMLSelectElement;
  const copy = () => {
    if (!select.multiple)
      button.firstElementChild!.replaceChildren(
        ...(select.selectedOptions[0]?.cloneNode(true).childNodes ?? []),
      );
  };
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => select.selectedOptions[0]?.contains(target))) copy();
  });

  adoptBaseSelect(select);
  copy();
  observer.observe(select, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  return () => observer.disconnect();
});

const RichButton: TOC<{ Args: object }> = <template>
  <button type="button" {{mirrorChosenOption}}><selectedcontent></selectedcontent></button>
</template>;

export default RichButton;
