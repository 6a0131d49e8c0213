function textIn(node: Node, except?: Element): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node === except || (node as Element).matches?.('[aria-hidden=true], [hidden]')) return '';
  return Array.from(node.childNodes, (child) => textIn(child, except)).join('');
}

/** An element's text on one line, without what is hidden from a screen reader. */
export const spokenText = (element: Node, except?: Element): string =>
  textIn(element, except).replace(/\s+/g, ' ').trim();
