import { isServer } from './platform.ts';

const checks = new Set<() => void>();
const checkAll = () => checks.forEach((check) => check());

// No event tells an element that it has moved, but a move changes the children of an ancestor.
const moves = isServer ? undefined : new MutationObserver(checkAll);
const watched = new WeakSet<Node>();

function watchAncestors(element: Element): void {
  for (let node = element.parentNode; node; node = node.parentNode) {
    if (!watched.has(node)) moves?.observe(node, { childList: true });
    watched.add(node);
  }
}

/** Calls back whenever an element may have been moved. */
export function watchMoves(element: Element, signal: AbortSignal, onMove: () => void): void {
  function check(): void {
    watchAncestors(element);
    onMove();
  }

  watchAncestors(element);
  checks.add(check);
  signal.addEventListener('abort', () => checks.delete(check));
}

/**
 * Calls `enter` with the document or shadow root that an element is in, and again whenever it is
 * moved to another. `stay` aborts as it leaves.
 */
export function followRoot(
  element: Element,
  signal: AbortSignal,
  enter: (root: Node, stay: AbortSignal) => void,
): void {
  let root: Node | undefined;
  let stay: AbortController | undefined;

  function check(): void {
    if (root === element.getRootNode()) return;

    root = element.getRootNode();
    stay?.abort();
    stay = new AbortController();
    enter(root, stay.signal);
    if (element.isConnected) return;

    // Attaching a detached element changes none of its ancestors, but gives it a size. Until then,
    // assume that it will go into its own document.
    const attachment = new ResizeObserver(() => {
      watchAncestors(element);
      check();
    });
    attachment.observe(element);
    stay.signal.addEventListener('abort', () => attachment.disconnect());
    enter(element.ownerDocument, stay.signal);
  }

  check();
  watchMoves(element, signal, check);
  signal.addEventListener('abort', () => stay?.abort());
}
