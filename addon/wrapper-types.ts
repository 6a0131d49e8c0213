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
  /** An iterable of items and groups, or a promise of one. */
  options?: Entries<Item>;
  /** The selection, or a promise of it. Passing it at all makes the control controlled. */
  value?: Nullable<Shaped<NoInfer<Multiple>, NoInfer<Value>>>;
  /** The first selection when uncontrolled, and what a form reset returns to. */
  defaultValue?: Nullable<Shaped<NoInfer<Multiple>, NoInfer<Value>>>;
  /** The user picked. Return a promise to keep the pick shown until it settles. */
  onChange?: (value: NoInfer<Reported<Value, Multiple>>, event: Event) => unknown;
  /** A promise was rejected, or a function of yours failed. Without this the error is uncaught. */
  onError?: (error: unknown, save?: FailedSave<NoInfer<Reported<Value, Multiple>>>) => unknown;
  /** An object's identity, for values and options alike. */
  by?: Optional<Accessor<NoInfer<Value>>>;
}

interface ItemSearchArgs<Item, Value> extends Omit<
  SearchArgs<never, never, Value, Inferred, Value, Item>,
  'search' | 'loadItems'
> {
  /** Asks a server for the items that match. `@options` is listed while the query is too short. */
  search?: Optional<(query: string, signal: AbortSignal) => Entries<Item>>;
  /** Gives the items for values that no option has, such as ids from a URL. It is asked once for each. */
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
      /** Where this gives false, the chip has no button, and the user cannot remove it. */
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
  default: [OwnOptions<Value, HTMLOptionElement, HTMLOptGroupElement>];
  option: [item: Item, index: number, groupIndex: number | undefined];
}

export interface XDropdownSelectBlocks<Item, Multiple extends boolean = false, Value = Item>
  extends PopupBlocks<Multiple, Value>, Pick<SearchBlocks<Item>, 'option' | 'empty'> {
  default: [OwnOptions<Value, HTMLDivElement, HTMLDivElement>];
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
