import type { Item } from '../values/items.ts';
import type { LabelPart } from '../values/label.ts';

/** What a popup lists. It is read only while the popup is open. */
export interface Rows {
  readonly items: readonly Item[];
  /** The options that match, whether they are listed or not. Default: the items. */
  readonly matches?: readonly Item[];
  /** The row that is active until the user moves. */
  readonly startItem?: Item;
  /** That row is not known for good, as the value or some of the rows are still to come. */
  readonly mayStartElsewhere?: boolean;
  /** How many of the first rows the app's block renders itself. */
  readonly blockCount?: number;
  /** The message below the rows. */
  readonly statusMessage?: string;
  /** A server may have more, so their number is not known. */
  readonly hasMore?: boolean;
  readonly isBusy?: boolean;
  /** They answer an earlier query. A click takes one, and Enter does not. */
  readonly isStale?: boolean;
  /** Nothing matches. */
  readonly isEmpty?: boolean;
  /** The row that makes a value of the query. It is no item of the app's. */
  readonly createRow?: Item;
  /** The retry button, after a failure. */
  readonly retry?: { label: string; run(event: Event): void };
  canPick: (item: Item) => boolean;
  isChosen: (item: Item) => boolean;
  /** A label in pieces, of which some are marked. Default: all of it, unmarked. */
  partsOf?: (item: Item) => LabelPart[];
  /** A row's value as the app knows it. Default: the item's own. */
  reportedFor?(item: Item): unknown;
  /** The last row is in view. */
  reachEnd?(): void;
}

/** `@searchable` may swap the rows of an open popup, so they are asked for each time. */
export interface HasRows {
  readonly rows: Rows;
}
