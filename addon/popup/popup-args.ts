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
  /** Called when the popup opens or closes. On closing, `reason` says why. */
  onToggle?: (isOpen: boolean, reason?: CloseReason) => unknown;
  /**
   * Whether choosing an option closes the popup.
   * @default `true`, but `false` with `@multiple` or `@keepChosen`
   */
  closeOnSelect?: boolean;
  /**
   * Whether Tab chooses the row that the arrow keys have moved to. Turn it off when choosing does
   * something at once, such as going to another page.
   * @default `true`
   */
  selectOnTab?: boolean;
  /** Focuses and opens the control when it first renders, for editing in place. */
  defaultOpen?: boolean;
  /**
   * The edge of the control that the popup lines up with, if it fits in the window.
   * @default `"start"`
   */
  align?: Optional<'start' | 'end'>;
  /**
   * Whether the popup opens above or below the control, if it fits there.
   * @default `"bottom"`
   */
  side?: Optional<'top' | 'bottom'>;
}

/** The arguments of a component that may be inline or a dropdown. */
export interface DropdownArgs<Dropdown = boolean> extends PopupArgs {
  /** Makes the control one line high, with a popup. The other popup arguments need it. */
  dropdown?: Dropdown;
}

/** What a header or a footer receives. `Whole` is what `popup.select` takes. */
export interface PopupHandle<Value = unknown, Whole = unknown> {
  /** The text that the user has typed, trimmed. */
  query: string;
  /** How many options match. With `@searchMore`, how many have loaded. */
  count: number;
  /** The values of the matching options that are enabled. */
  values: Value[];
  /** Replaces the whole value, as if the user had chosen it. */
  select: (value: Whole, event?: Event) => void;
  /** Closes the popup, drops the typed text, and returns the focus to the control. */
  close: () => void;
}

/** What `popup.select` takes: one value, or under `@multiple` a list. `null` empties either. */
export type WholeValue<Value, Multiple> = (Multiple extends true ? readonly Value[] : Value) | null;

export interface HeaderAndFooterBlocks<Value = unknown, Whole = unknown> {
  /** Content above the rows of the popup. */
  header: [popup: PopupHandle<Value, Whole>];
  /** Content below the rows of the popup. */
  footer: [popup: PopupHandle<Value, Whole>];
}

export interface GroupBlock {
  /** The heading of each group in the popup. */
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
