import type { LabelPart } from '../values/label.ts';
import type { Numeric, Optional } from '../values/optional.ts';
import type {
  Accessor,
  Answer,
  AppItem,
  Inferred,
  List,
  Nullable,
  OrUnknown,
} from '../values/types.ts';
import type { QueryArgs } from './query-reporter.ts';

export type CreatePosition = 'first' | 'last';

type Created<Value> = Value | null | undefined;

/** An answer may lack some of the items, or have gaps where they would be. */
export type Loaded<Item> = Nullable<List<Item | null | undefined>>;

/** The arguments of every control that searches. */
export interface SearchArgs<
  O,
  Path,
  Value,
  Seen extends Inferred,
  Held,
  Item = NonNullable<AppItem<O, Seen>>,
> extends QueryArgs {
  /** More text to search, besides the label: a path, a function, or a list of them. */
  searchBy?: Optional<Accessor<NoInfer<Item>> | readonly Accessor<NoInfer<Item>>[]>;
  /**
   * Your own test of whether an item matches, in place of our matching and ranking. It is not
   * called for an empty query.
   */
  filter?: Optional<(item: NoInfer<Item>, query: string) => unknown>;
  /** Fetches the items that match the query. While the query is too short, `@options` is listed. */
  search?: Optional<(query: string, signal: AbortSignal) => Answer<O, Path, Seen>>;
  /**
   * Fetches the page after `items`, when the user scrolls to their end. A page with nothing new is
   * the last.
   */
  searchMore?: Optional<(query: string, signal: AbortSignal, items: NoInfer<Item>[]) => unknown>;
  /**
   * How long typing must pause before `@search` is called, in milliseconds.
   * @default `250`
   */
  debounce?: Optional<Numeric>;
  /**
   * The shortest query that `@search` is called for. With 0, it is called before the user types.
   * @default `1`
   */
  minLength?: Optional<Numeric>;
  /**
   * Fetches the items for values that no option has, such as ids from a URL, so that they show by
   * name.
   */
  loadItems?: Optional<
    (
      values: NoInfer<Held>[],
      signal: AbortSignal,
    ) => Loaded<NoInfer<OrUnknown<Item> | Seen['item']>>
  >;
  /**
   * Shows that the options are loading, and sets `aria-busy`. A promise in `@options` does that by
   * itself.
   */
  loading?: boolean;
  /** Lets the user add a value by typing it. Return the new value, or `null` to refuse the text. */
  onCreate?: Optional<(text: string) => NoInfer<Created<Value> | PromiseLike<Created<Value>>>>;
  /**
   * Whether the popup's "Add …" row comes before or after the matches.
   * @default `"first"`
   */
  createPosition?: Optional<CreatePosition>;
}

/** The arguments that only XFilterSelect and XChipSelect add to those. */
export interface ListSizeArgs {
  /**
   * The most matches to list, up to 100,000.
   * @default More are listed as the user scrolls
   */
  limit?: Optional<Numeric>;
  /**
   * How many rows the list shows, without `@dropdown`.
   * @default `8`
   */
  size?: Optional<Numeric>;
}

export interface SearchBlocks<Item> {
  /**
   * The content of each option of `@options` or `@search`. `parts` is its label, split into
   * `{ text, isMatch }` pieces for highlighting.
   */
  option: [item: Item, index: number, groupIndex: number | undefined, parts: LabelPart[]];
  /** Buttons in each row of the popup. */
  rowActions: [item: Item];
  /** What shows when there is no option to list. */
  empty: [query: string];
}
