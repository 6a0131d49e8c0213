import type { LabelPart } from '../search/text.ts';
import type { Item } from '../values/items.ts';

/** What a popup lists. It is read only while the popup is open. */
export interface Rows {
  readonly items: readonly Item[];
  /** The row that is active until the user moves, or -1. */
  readonly startIndex: number;
  /** Announced: how many there are, or what is in the way. */
  readonly status: string;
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
  partsOf: (item: Item) => LabelPart[];
  /** The last row is in view. */
  reachEnd?(): void;
}

/** What a component does with its dropdown. */
export interface Source {
  readonly rows: Rows;
  /** What the input shows. */
  readonly text: string;
  /** Rows toggle, and the popup stays open. */
  readonly isMultiple?: boolean;
  /** The popup would have nothing to say. */
  readonly isBlank?: boolean;
  /** The text is the user's own, and no label. */
  readonly isEdited: boolean;
  type(text: string, event: Event): void;
  pick(item: Item, event: Event): void;
  /** Enter, before the user has moved to a row. Returns false to have the active row picked. */
  enter?(event: Event): boolean;
  /** Drops what was typed. */
  restore(): void;
  /** The user has left: takes what was typed, or drops it. */
  settle(event: Event): void;
  onOpen?(): void;
}

/** The arguments of every component that has a dropdown. */
export interface DropdownArgs<Dropdown = boolean> {
  /** One line high, with a popup. */
  dropdown?: Dropdown;
  /** The popup opened or closed. */
  onToggle?: (isOpen: boolean) => unknown;
}
