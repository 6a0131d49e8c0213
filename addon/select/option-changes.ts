/**
 * Whether a mutation may change the options. Glimmer's comment nodes do not, nor does an option's
 * content or the browser's copy of it.
 */
function mayChangeOptions(
  select: Element,
  { type, target, addedNodes, removedNodes }: MutationRecord,
): boolean {
  if (type === 'attributes') return true;

  const isComment = (addedNodes[0] ?? removedNodes[0])?.nodeType === Node.COMMENT_NODE;
  const content = (target as Element).closest('option, button');
  return !isComment && (!content || content.contains(select));
}

/**
 * Calls back when options are added, removed or moved. The browser then reselects, and a move
 * runs no modifier. Returns a function that delivers at once what has yet to be reported.
 */
export function watchOptions(
  select: HTMLSelectElement,
  signal: AbortSignal,
  onChange: () => void,
): () => void {
  function deliver(records: MutationRecord[]): void {
    if (records.some((record) => mayChangeOptions(select, record))) onChange();
  }

  const observer = new MutationObserver(deliver);
  observer.observe(select, {
    childList: true,
    subtree: true,
    attributeFilter: ['value', 'multiple', 'size', 'required', 'label', 'disabled'],
  });
  signal.addEventListener('abort', () => observer.disconnect());
  return () => deliver(observer.takeRecords());
}
