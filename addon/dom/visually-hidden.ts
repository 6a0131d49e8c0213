import { browserModifier } from './modifiers.ts';

// Not `fixed`, which would give each control on the page a layer to paint.
const UNSEEN = `position: absolute; inset: 0 auto auto 0; display: block; max-width: 1px; max-height: 1px;
  overflow: hidden; clip-path: inset(50%); white-space: nowrap`;

/** Leaves an element to screen readers alone, whatever the page's styles. */
export const unseen = browserModifier((element: HTMLElement) => {
  element.style.cssText = UNSEEN;
  return () => element.removeAttribute('style');
});
