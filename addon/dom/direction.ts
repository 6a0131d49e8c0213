/**
 * Reads the computed style, since `:dir()` throws in Chrome before 120, and misses a direction that
 * CSS sets.
 */
export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

/** The arrow keys that lead along the text of an element. */
export function arrowsIn(element: Element): { forwards: string; backwards: string } {
  return isRightToLeft(element)
    ? { forwards: 'ArrowLeft', backwards: 'ArrowRight' }
    : { forwards: 'ArrowRight', backwards: 'ArrowLeft' };
}
