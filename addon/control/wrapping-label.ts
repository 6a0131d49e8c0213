import { guidFor } from '@ember/object/internals';

import { focusTargetOf } from './focus-target.ts';

/** The text that a label has besides the control inside it. */
function textAround(node: Node, control: Element): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node === control || (node as Element).matches?.('[aria-hidden=true], [hidden]')) return '';
  return Array.from(node.childNodes, (child) => textAround(child, control)).join('');
}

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

    const given = main.getAttribute('aria-label');
    const text = textAround(label, control).replace(/\s+/g, ' ').trim();
    if (text && (given === null || given === name)) {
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
