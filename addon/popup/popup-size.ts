/**
 * Keeps a popup from narrowing as rows go. Above its control it keeps its height too, or its search
 * box would slide down with each letter.
 */
export function keepSize(box: HTMLElement, anchor: HTMLElement): void {
  const { inlineSize, blockSize } = getComputedStyle(box);
  const isAbove = box.getBoundingClientRect().top < anchor.getBoundingClientRect().top;
  box.style.setProperty('--_narrowest', inlineSize);
  if (isAbove) box.style.setProperty('--_lowest', blockSize);
}
