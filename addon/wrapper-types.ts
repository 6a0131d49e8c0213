// The arguments and blocks of each component, for an app's wrapper to extend and pass on.
//
// A component's own signature works its types out by conditions, which TypeScript leaves open on a
// wrapper's `Item`. These state the same types outright. Whatever does not depend on the item comes
// from the signature, and dev/signature-check.ts fails to compile if the names differ.
import type { XChipSelectSignature } from './chips/x-chip-select.gts';
import type { XDropdownSelectSignature } from './dropdown-select/x-dropdown-select.gts';
import type { XSelectFieldSignature } from './field/x-select-field.gts';
import type { XFilterSelectSignature } from './filter/x-filter-select.gts';
import type { FormArgs } from './form/form-args.ts';
import type { GroupBlock, HeaderAndFooterBlocks, WholeValue } from './popup/popup-args.ts';
import type { Loaded, SearchArgs, SearchBlocks } from './search/types.ts';
import type {
  GroupSignature,
  SelectArgs,
  XSelectOption,
  XSelectSignature,
} from './select/x-select.gts';
import type { XTimeSelectSignature } from './time/x-time-select.gts';
import type { Optional } from './values/optional.ts';
import type {
  Accessor,
  Entries,
  FailedSave,
  Inferred,
  ItemValue,
  ListArgs,
  Nullable,
  Reported,
  Shaped,
  ShownItem,
} from './values/types.ts';
import type { ComponentLike } from '@glint/template';

/** What an item stands for without `@optionValue`: the `value` of a `{ value, label }` item, else itself. */
export type XSelectValue<Item> = ItemValue<Item, never, never>;

/** `Base`, with the members of `Own` in place of its own. */
type With<Base, Own> = Omit<Base, keyof Own> & Own;

interface ItemArgs<Item, Multiple, Value> extends Omit<
  ListArgs<never, never, Value, Inferred, Item>,
  'options'
> {
  /** The items to choose from: any iterable, an Ember array, or a promise of one. */
  options?: Entries<Item>;
  /**
   * The chosen value, or a list where there can be many. If you pass it, even as `undefined`, store
   * each change in `@onChange`.
   */
  value?: Nullable<Shaped<NoInfer<Multiple>, NoInfer<Value>>>;
  /** The first value, where you pass no `@value`. A form reset goes back to it. */
  defaultValue?: Nullable<Shaped<NoInfer<Multiple>, NoInfer<Value>>>;
  /**
   * Called when the user changes the value. If it returns a promise, the new choice stays on screen
   * until that settles.
   */
  onChange?: (value: NoInfer<Reported<Value, Multiple>>, event: Event) => unknown;
  /**
   * Called when a load or a save fails, or when a function that supplies data or text throws.
   * Without it, the error is uncaught.
   */
  onError?: (error: unknown, save?: FailedSave<NoInfer<Reported<Value, Multiple>>>) => unknown;
  /**
   * The path or function that identifies an object, such as `"id"`. Pass it when the value is a
   * copy of an option.
   * @default The object itself
   */
  by?: Optional<Accessor<NoInfer<Value>>>;
}

interface ItemSearchArgs<Item, Value> extends Omit<
  SearchArgs<never, never, Value, Inferred, Value, Item>,
  'search' | 'loadItems'
> {
  /** Fetches the items that match the query. While the query is too short, `@options` is listed. */
  search?: Optional<(query: string, signal: AbortSignal) => Entries<Item>>;
  /**
   * Fetches the items for values that no option has, such as ids from a URL, so that they show by
   * name.
   */
  loadItems?: Optional<(values: NoInfer<Value>[], signal: AbortSignal) => Loaded<NoInfer<Item>>>;
}

export type XSelectArgs<Item, Multiple extends boolean = false, Value = Item> = With<
  XSelectSignature['Args'],
  ItemArgs<Item, Multiple, Value> & SelectArgs<Multiple, NoInfer<Reported<Value, Multiple>>>
>;

export type XDropdownSelectArgs<Item, Multiple extends boolean = false, Value = Item> = With<
  XDropdownSelectSignature['Args'],
  ItemArgs<Item, Multiple, Value> &
    SelectArgs<Multiple, NoInfer<Reported<Value, Multiple>>> &
    ItemSearchArgs<Item, Value>
>;

export type XFilterSelectArgs<Item, Multiple extends boolean = false, Value = Item> = With<
  XFilterSelectSignature['Args'],
  ItemArgs<Item, Multiple, Value> &
    FormArgs<NoInfer<Reported<Value, Multiple>>> &
    Pick<SelectArgs<Multiple, never>, 'multiple'> &
    ItemSearchArgs<Item, Value>
>;

export type XChipSelectArgs<Item, Value = Item> = With<
  XChipSelectSignature['Args'],
  ItemArgs<Item, true, Value> &
    FormArgs<NoInfer<Value[]>> &
    ItemSearchArgs<Item, Value> & {
      /** Return `false` for a chip that the user may not remove. It then has no button. */
      canRemove?: Optional<(value: NoInfer<Value>) => unknown>;
    }
>;

export type XTimeSelectArgs<Dropdown extends boolean = boolean> =
  XTimeSelectSignature<Dropdown>['Args'];

export type XSelectFieldArgs = XSelectFieldSignature['Args'];

interface OwnOptions<Value, Option, Group> {
  Option: XSelectOption<Value, Option>;
  option: XSelectOption<Value, Option>;
  Group: ComponentLike<GroupSignature<Group>>;
}

type PopupBlocks<Multiple, Value> = GroupBlock &
  HeaderAndFooterBlocks<Value, WholeValue<Value, Multiple>>;

export interface XSelectBlocks<Item, Value = Item> {
  default: [xs: OwnOptions<Value, HTMLOptionElement, HTMLOptGroupElement>];
  option: [item: Item, index: number, groupIndex: number | undefined];
}

export interface XDropdownSelectBlocks<Item, Multiple extends boolean = false, Value = Item>
  extends PopupBlocks<Multiple, Value>, Pick<SearchBlocks<Item>, 'option' | 'empty'> {
  default: [xs: OwnOptions<Value, HTMLDivElement, HTMLDivElement>];
  selected: [value: NonNullable<Reported<Value, Multiple>>, item: ShownItem<Item, Multiple>];
  trigger: [value: Reported<Value, Multiple>, item: ShownItem<Item, Multiple>];
}

export interface XFilterSelectBlocks<Item, Multiple extends boolean = false, Value = Item>
  extends PopupBlocks<Multiple, Value>, SearchBlocks<Item> {
  selected: [value: NonNullable<Reported<Value, Multiple>>, item: ShownItem<Item, Multiple>];
  actions: [value: NonNullable<Reported<Value, Multiple>>];
}

export interface XChipSelectBlocks<Item, Value = Item>
  extends PopupBlocks<true, Value>, SearchBlocks<Item> {
  chip: [value: Value, item: Item | undefined];
}
