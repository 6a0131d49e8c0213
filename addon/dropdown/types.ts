import type { LabelPart } from '../search/text.ts';
import type { Item } from '../values/items.ts';

/** What a popup lists. It is read only while the popup is open. */
export interface Rows {
  readonly items: readonly Item[];
  /** The row that is active until the user moves. */
  readonly startItem?: Item;
  /** The app renders every row itself. */
  readonly areLive?: boolean;
  /** Shown below the rows. */
  readonly note?: string;
  /** A server may have more, so their number is not known. */
  readonly hasMore?: boolean;
  readonly isBusy?: boolean;
  /** Nothing matches. */
  readonly isEmpty?: boolean;
  /** The row that makes a value of the query. It is no item of the app's. */
  readonly createRow?: Item;
  /** Present after a failure. */
  readonly retry?: { label: string; run(): void };
  canPick: (item: Item) => boolean;
  isChosen: (item: Item) => boolean;
  /** A label in pieces, of which some are marked. Default: all of it, unmarked. */
  partsOf?: (item: Item) => LabelPart[];
  /** The last row is in view. */
  reachEnd?(): void;
}

/** The arguments of every component that has a dropdown. */
export interface DropdownArgs<Dropdown = boolean> {
  /** One line high, with a popup. */
  dropdown?: Dropdown;
  /** The popup opened or closed. */
  onToggle?: (isOpen: boolean) => unknown;
}

export interface PopupBlocks {
  option: [item: Item, parts: LabelPart[]];
  rowActions: [item: Item];
  empty: [];
}

/** A block that is passed on is there whether the app gave it or not, so these say which it gave. */
export interface GivenBlocks {
  option?: boolean;
  rowActions?: boolean;
  empty?: boolean;
}
