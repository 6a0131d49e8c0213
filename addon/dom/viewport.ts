export type Edges = Record<'top' | 'right' | 'bottom' | 'left', number>;

/** An engine with no `currentCSSZoom` measures a zoomed element in its own pixels, not the window's. */
function unmeasuredZoom(element: Element | null): number {
  if (!element || 'currentCSSZoom' in Element.prototype) return 1;
  const zoom = parseFloat(getComputedStyle(element).getPropertyValue('zoom')) || 1;
  return zoom * unmeasuredZoom(element.parentElement);
}

/**
 * The part of the window that the user sees, which a phone's keyboard or a pinch makes smaller. It
 * is in the coordinates of the element's `getBoundingClientRect`.
 */
export function visualViewportOf(element: Element): Edges {
  const { documentElement: root, defaultView } = element.ownerDocument;
  const { offsetLeft, offsetTop, pageLeft, pageTop, width, height } = defaultView!.visualViewport!;
  // Safari measures from the visual viewport, and the others from the layout one. The root tells which.
  const page = root.getBoundingClientRect();
  const left = Math.abs(page.left - root.offsetLeft + pageLeft) < 1 ? 0 : offsetLeft;
  const top = Math.abs(page.top - root.offsetTop + pageTop) < 1 ? 0 : offsetTop;

  const zoom = unmeasuredZoom(element);
  return {
    top: top / zoom,
    right: (left + width) / zoom,
    bottom: (top + height) / zoom,
    left: left / zoom,
  };
}
