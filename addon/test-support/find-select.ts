import { find } from '@ember/test-helpers';

/** A `<select>`, the input that controls one, or an element with exactly one inside; or a selector for it. */
export type Target = string | Element;

export function findSelect(target: Target, helper: string): HTMLSelectElement {
  const element = typeof target === 'string' ? find(target) : target;
  if (!element) throw new Error(`${helper}: found no element for "${target as string}".`);
  if (element instanceof HTMLSelectElement) return element;

  const root = element.getRootNode() as Partial<Document>;
  const controlled = root.getElementById?.(element.getAttribute('aria-controls') ?? '');
  if (controlled instanceof HTMLSelectElement) return controlled;

  const selects = element.querySelectorAll('select');
  if (selects.length === 1) return selects[0]!;
  throw new Error(
    `${helper}: the target is a <${element.localName}> with ${selects.length} selects in it. Name one select.`,
  );
}
