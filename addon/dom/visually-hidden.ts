import { browserModifier } from './modifiers.ts';

// The position is not `fixed`, which would give each control on the page a layer to paint.
const VISUALLY_HIDDEN = `position: absolute; inset: 0 auto auto 0; display: block; max-width: 1px; max-height: 1px;
  overflow: hidden; clip-path: inset(50%); white-space: nowrap`;

/** Hides an element from sight but not from screen readers, whatever the page's styles. */
export function hideVisually(element: HTMLElement): void {
  element.style.cssText = VISUALLY_HIDDEN;
}

export const visuallyHidden = browserModifier((element: HTMLElement) => {
  hideVisually(element);
  return () => element.removeAttribute('style');
});
