// Positions in layout pixels, which no transform changes. Any element may be an offset parent.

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
