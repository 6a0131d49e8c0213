import { capture } from './events.ts';

function listenFrom(parts: Element[], signal: AbortSignal, callback: () => void): void {
  const root = parts[0]!.getRootNode() as Document | ShadowRoot;
  const isInside = (target: EventTarget) => parts.includes(target as Element);

  capture((root as Document).defaultView ?? root, 'pointerdown', signal, (event) => {
    if (!event.composedPath().some(isInside)) callback();
  });
  // From outside a closed shadow root, a press on the parts is one on its host.
  if (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in root) {
    listenFrom([root.host], signal, callback);
  }
}

/**
 * Calls back at any press outside some elements, though it is cancelled or moves no focus. The
 * page cannot hear a press in another window or frame, so losing the focus to one counts too.
 */
export function onOutsidePress(parts: Element[], signal: AbortSignal, callback: () => void): void {
  listenFrom(parts, signal, callback);
  parts[0]!.ownerDocument.defaultView?.addEventListener('blur', callback, { signal });
}
