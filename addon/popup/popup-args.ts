import type { Item } from '../values/items.ts';
import type { LabelPart } from '../values/label.ts';
import type { Optional } from '../values/optional.ts';

/**
 * Why a popup closed: by a pick, by Escape, as the user went elsewhere, or by the app's own doing,
 * such as `popup.close` or `@disabled`.
 */
export type CloseReason = 'select' | 'escape' | 'leave' | 'app';

/** The arguments of every dropdown. */
export interface PopupArgs {
  /** The popup opened, or it closed for a reason. */
  onToggle?: (isOpen: boolean, reason?: CloseReason) => unknown;
  /** A pick closes the popup. Default: true, but false under `@multiple`. */
  closeOnSelect?: boolean;
  /** Tab picks a row that keys have moved to. Default: true. Turn it off where a pick acts at once. */
  selectOnTab?: boolean;
  /** Takes the focus and opens when it first renders. */
  defaultOpen?: boolean;
  /** The end of the control that the popup lines up with. Default: `"start"`. */
  align?: Optional<'start' | 'end'>;
  /** Where the popup opens if it fits there: below the control or above it. Default: `"bottom"`. */
  side?: Optional<'top' | 'bottom'>;
}

/** The arguments of a component that may be inline or a dropdown. */
export interface DropdownArgs<Dropdown = boolean> extends PopupArgs {
  /** One line high, with a popup. */
  dropdown?: Dropdown;
}

/** What a header or a footer receives. `Whole` is what `popup.select` takes. */
export interface PopupHandle<Value = unknown, Whole = unknown> {
  /** What the user has typed, trimmed. */
  query: string;
  /** How many options match. Of a paged search, those that are loaded. */
  count: number;
  /** The values of those of them that are enabled. */
  values: Value[];
  /** Reports a whole new value as the user's own. */
  select: (value: Whole, event?: Event) => void;
  /** Closes the popup as Escape does, and returns the focus to the control. */
  close: () => void;
}

/** What `popup.select` takes: one value, or under `@multiple` a list. `null` empties either. */
export type WholeValue<Value, Multiple> = (Multiple extends true ? readonly Value[] : Value) | null;

export interface HeaderAndFooterBlocks<Value = unknown, Whole = unknown> {
  /** Content above the popup's rows. */
  header: [popup: PopupHandle<Value, Whole>];
  /** Content below them. */
  footer: [popup: PopupHandle<Value, Whole>];
}

export interface GroupBlock {
  /** A group's heading in the popup. */
  group: [label: string];
}

export interface PopupBlocks extends HeaderAndFooterBlocks, GroupBlock {
  option: [item: Item, parts: LabelPart[]];
  rowActions: [item: Item];
  empty: [];
}

/**
 * Which blocks the app passed. A block that we forward is always there, so `has-block` cannot tell
 * further in.
 */
export type HasBlock = Partial<
  Record<keyof PopupBlocks | 'default' | 'selected' | 'trigger' | 'actions' | 'chip', boolean>
>;
