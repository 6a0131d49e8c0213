import { capture } from '../dom/events.ts';

/** Calls back when something outside the popup scrolls. */
export function onScrollAround(box: HTMLElement, signal: AbortSignal, callback: () => void): void {
  // Scrolling in a shadow root is not heard outside it.
  for (const target of new Set([box.ownerDocument, box.getRootNode()])) {
    capture(target, 'scroll', signal, (event) => box.contains(event.target as Node) || callback());
  }
}
