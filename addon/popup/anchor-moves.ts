import { capture } from '../dom/events.ts';

/** Calls back when something outside the popup scrolls. */
export function onScrollAround(box: HTMLElement, signal: AbortSignal, callback: () => void): void {
  // Scrolling in a shadow root is not heard outside it.
  for (const target of new Set([box.ownerDocument, box.getRootNode()])) {
    capture(target, 'scroll', signal, (event) => box.contains(event.target as Node) || callback());
  }
}

/** Every twentieth part of an element, so that a small move changes what is seen of it. */
const THRESHOLDS = Array.from({ length: 21 }, (_, step) => step / 20);

/** No event tells of a move. But an element that moves leaves the frame that was drawn around it. */
function observeMove(element: Element, callback: () => void): IntersectionObserver {
  const root = element.ownerDocument;
  const { clientWidth, clientHeight } = root.documentElement;
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const insets = [top, clientWidth - right, clientHeight - bottom, left];

  const observer = new IntersectionObserver(
    () => {
      const now = element.getBoundingClientRect();
      if (now.top !== top || now.left !== left) callback();
    },
    {
      root,
      rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
      threshold: THRESHOLDS,
    },
  );
  observer.observe(element);
  return observer;
}

/** Calls back when the anchor or the visual viewport has moved, or the viewport has changed its size. */
export function onAnchorMove(
  box: HTMLElement,
  anchor: HTMLElement,
  signal: AbortSignal,
  callback: () => void,
): void {
  const view = anchor.ownerDocument.defaultView!;
  let moves = observeMove(anchor, onMove);

  function onMove(): void {
    if (signal.aborted) return;

    moves.disconnect();
    moves = observeMove(anchor, onMove);
    callback();
  }

  onScrollAround(box, signal, onMove);
  capture(view, 'resize', signal, onMove);
  for (const type of ['resize', 'scroll']) capture(view.visualViewport!, type, signal, onMove);
  signal.addEventListener('abort', () => moves.disconnect());
}

/** Calls back a frame after any of the elements has changed its size, as the callback may change that again. */
export function onResize(elements: Element[], signal: AbortSignal, callback: () => void): void {
  const sizes = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || callback()));
  for (const element of elements) sizes.observe(element);
  signal.addEventListener('abort', () => sizes.disconnect());
}
