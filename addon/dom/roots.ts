import { isServer } from './platform.ts';

/** What to call when each element has been moved. */
const watchers = new Map<() => void, Element>();
/** The watched elements and their ancestors. A change to any other node is none of ours. */
const lineage = new WeakSet<Node>();
const observed = new WeakSet<Node>();

function onMutations(records: MutationRecord[]): void {
  let moved: Set<Node> | undefined;
  for (const { removedNodes } of records) {
    for (let i = 0; i < removedNodes.length; i++) {
      if (lineage.has(removedNodes[i]!)) (moved ??= new Set()).add(removedNodes[i]!);
    }
  }
  if (!moved) return;

  for (const [onMove, element] of watchers) {
    let node: Node | null = element;
    while (node && !moved.has(node)) node = node.parentNode;
    if (node) onMove();
  }
}

// No event tells an element that it has moved, but a move takes it or an ancestor from its parent.
const moves = isServer ? undefined : new MutationObserver(onMutations);

function watchAncestors(element: Element): void {
  lineage.add(element);
  for (let node = element.parentNode; node; node = node.parentNode) {
    if (observed.has(node)) continue;

    moves?.observe(node, { childList: true });
    observed.add(node);
    lineage.add(node);
  }
}

/** Calls back whenever an element, or an ancestor, has been moved. */
export function watchMoves(element: Element, signal: AbortSignal, onMove: () => void): void {
  function follow(): void {
    watchAncestors(element);
    onMove();
  }

  watchAncestors(element);
  watchers.set(follow, element);
  signal.addEventListener('abort', () => watchers.delete(follow));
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
