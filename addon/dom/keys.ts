/** Safari ends a composition before the key that ends it, and marks that key with code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

const PAGE_ROWS = 10;

/** How many rows a key moves through a list. */
export const ROW_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_ROWS,
  PageUp: -PAGE_ROWS,
};

/** The row that is `step` rows on, past any that cannot be picked. It stops at the ends. */
export function stepThrough<Row>(
  rows: readonly Row[],
  from: number,
  step: number,
  canPick: (row: Row) => boolean,
): number {
  const direction = Math.sign(step);
  const target = Math.max(0, Math.min(rows.length - 1, from + step));

  for (let i = target; i >= 0 && i < rows.length; i += direction) if (canPick(rows[i]!)) return i;
  for (let i = target; i >= 0 && i < rows.length && i !== from; i -= direction) {
    if (canPick(rows[i]!)) return i;
  }
  return from;
}
