import { guidFor } from '@ember/object/internals';

import { focusTargetOf } from '../dom/focus.ts';
import { spokenText } from '../speech/spoken-text.ts';

/**
 * A `<label>` around a control presses the first button in it, and names that with all the text
 * inside, chips and status included. This points it at the main part, with its own words alone.
 *
 * @param defaultName what the main part is called where the app gives it no name
 * @returns what undoes it
 */
export function adoptWrappingLabel(
  control: Element,
  main: HTMLElement,
  defaultName?: string,
): (() => void) | undefined {
  const label = control.closest('label');
  if (!label || !control.contains(label.control)) return undefined;

  const hasOwnTarget = label.hasAttribute('for');
  let name = defaultName;

  function sync(label: HTMLLabelElement): void {
    const target = focusTargetOf(main);
    target.id ||= `x-control-${guidFor(target)}`;
    if (!hasOwnTarget) label.htmlFor = target.id;

    const currentName = main.getAttribute('aria-label');
    const text = spokenText(label, control);
    if (text && (currentName === null || currentName === name)) {
      name = text;
      main.setAttribute('aria-label', text);
    }
  }

  const observer = new MutationObserver(() => sync(label));
  observer.observe(label, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['id'],
  });
  sync(label);

  return () => {
    observer.disconnect();
    if (!hasOwnTarget) label.removeAttribute('for');
  };
}
