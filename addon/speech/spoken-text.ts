const HIDDEN = '[aria-hidden=true], [hidden]';

function textIn(node: Node, visibility: string, except?: Element): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;

  const element = node as Element;
  if (node.nodeType !== Node.ELEMENT_NODE || node === except) return '';
  if (element.matches(HIDDEN)) return '';

  const style = getComputedStyle(element);
  const isTitle = element.matches('svg title');
  if (!isTitle && (style.display === 'none' || style.visibility !== visibility)) return '';

  // A check box in a row is named after the row, whose label would then be doubled.
  const ownLabel = element.localName !== 'input' && element.getAttribute('aria-label');
  const name = ownLabel || element.getAttribute('alt');
  const text = name ?? childrenText(element, visibility, except);
  const isInLine = /^(inline|contents|ruby|$)/.test(style.display) && element.localName !== 'br';
  return isInLine && !name && !isTitle ? text : ` ${text} `;
}

const childrenText = (parent: Node, visibility: string, except?: Element): string =>
  Array.from(parent.childNodes, (child) => textIn(child, visibility, except)).join('');

/**
 * A node's text on one line, as an accessible name has it: with `alt` text and a space between
 * lines, and without what is hidden. CSS counts only while the node is in the page.
 */
export function spokenText(node: Node, except?: Element): string {
  const element = node as Element;
  if (node.nodeType === Node.COMMENT_NODE || element.matches?.(HIDDEN)) return '';

  // The whole control may be invisible, as in a closed drawer, and its text still counts.
  const text = element.firstElementChild
    ? childrenText(element, getComputedStyle(element).visibility, except)
    : node.textContent!;
  return text.replace(/\s+/g, ' ').trim();
}
