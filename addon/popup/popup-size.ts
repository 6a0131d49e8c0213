// A popup takes its size from its rows. These keep it still while the rows change.

/**
 * Keeps a popup from narrowing as rows go. Above its control it keeps its height too, or its search
 * box would slide down with each letter.
 */
export function keepSize(box: HTMLElement): void {
  const { inlineSize, blockSize } = getComputedStyle(box);
  box.style.setProperty('--_narrowest', inlineSize);
  if (box.dataset['side'] === 'top') box.style.setProperty('--_lowest', blockSize);
}

/** Keeps a popup as wide as it is, though scrolling brings longer rows. */
export function holdWidth(box: HTMLElement): void {
  // Rounding down would wrap the widest row.
  box.style.setProperty('--_fit', `${Math.ceil(parseFloat(getComputedStyle(box).width))}px`);
}

export const releaseWidth = (box: HTMLElement): void => void box.style.removeProperty('--_fit');
