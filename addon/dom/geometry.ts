export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

// Offsets are in layout pixels, which no transform changes. Any element may be an offset parent.
function offsetInPage(element: HTMLElement, side: 'Top' | 'Left'): number {
  const parent = element.offsetParent as HTMLElement | null;
  return (
    element[`offset${side}`] + (parent ? parent[`client${side}`] + offsetInPage(parent, side) : 0)
  );
}

/** How far an element lies inside the border of an ancestor, however that is scrolled. */
export function offsetIn(
  ancestor: HTMLElement,
  element: HTMLElement,
  side: 'Top' | 'Left',
): number {
  return offsetInPage(element, side) - offsetInPage(ancestor, side) - ancestor[`client${side}`];
}

/** Scrolls at once, though the page asks for smooth scrolling. */
export function scrollTo(element: Element, top: number): void {
  element.scrollTo({ top, behavior: 'instant' });
  // WebKit's list box ignores that method.
  if (element.localName === 'select') element.scrollTop = top;
}

const UNTRANSFORMED = { transform: 'none', translate: 'none', rotate: 'none', scale: 'none' };

/** As `getBoundingClientRect`, but without the element's own transform, which may be in mid-animation. */
export function untransformedRect(element: Element): DOMRect {
  const style = getComputedStyle(element);
  const isTransformed = Object.keys(UNTRANSFORMED).some(
    (name) => style.getPropertyValue(name) !== 'none',
  );
  // A script's animation outranks the page's animations and transitions, and restarts neither.
  const still = isTransformed && element.animate([UNTRANSFORMED, UNTRANSFORMED], 1000);
  const rect = element.getBoundingClientRect();
  if (still) still.cancel();
  return rect;
}
