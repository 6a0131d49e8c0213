import type { Item } from '../values/items.ts';
import type { LabelPart } from '../values/label.ts';

/** What a popup lists. It is read only while the popup is open. */
export interface Rows {
  readonly items: readonly Item[];
  /** The row that is active until the user moves. */
  readonly startItem?: Item;
  /** The app renders every row itself. */
  readonly isAppRendered?: boolean;
  /** The message below the rows. */
  readonly statusMessage?: string;
  /** A server may have more, so their number is not known. */
  readonly hasMore?: boolean;
  readonly isBusy?: boolean;
  /** Nothing matches. */
  readonly isEmpty?: boolean;
  /** The row that makes a value of the query. It is no item of the app's. */
  readonly createRow?: Item;
  /** The retry button, after a failure. */
  readonly retry?: { label: string; run(): void };
  canPick: (item: Item) => boolean;
  isChosen: (item: Item) => boolean;
  /** A label in pieces, of which some are marked. Default: all of it, unmarked. */
  partsOf?: (item: Item) => LabelPart[];
  /** The last row is in view. */
  reachEnd?(): void;
}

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
