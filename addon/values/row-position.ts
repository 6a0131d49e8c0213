import type { Item } from './items.ts';

/** A row as it was last seen. The list may have changed since. */
export interface RowPosition {
  item: Item;
  index: number;
}

/**
 * The ways to recognise an item, best first. A poll brings copies, which may share only their DOM
 * value.
 */
const LIKENESSES = ['source', 'key', 'domValue'] as const;

/** Where a row's item is now, or -1. Of equals, the one in the same place or group wins. */
export function findRow(items: readonly Item[], place?: RowPosition): number {
  if (!place) return -1;

  const { item, index } = place;
  const isInGroup = (other?: Item) => !!other && other.group?.label === item.group?.label;

  for (const likeness of LIKENESSES) {
    const own = item[likeness];
    const isAlike = (other: Item) => Object.is(other[likeness], own);
    if (isInGroup(items[index]) && isAlike(items[index]!)) return index;

    const alike = items.filter(isAlike);
    if (alike.length > 0) return items.indexOf(alike.find(isInGroup) ?? alike[0]!);
  }
  return -1;
}
