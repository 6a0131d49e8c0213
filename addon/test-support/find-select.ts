import { findTarget, type Target } from './find-control.ts';

/** A `<select>`, the input that controls one, or the only one inside the target. */
export function findSelect(target: Target, helper: string): HTMLSelectElement {
  const element = findTarget(target, helper);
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
