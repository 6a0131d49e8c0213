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
  /** More text to match, besides the label: a path, a function, or a list of them. */
  searchBy?: Optional<Accessor<NoInfer<Item>> | readonly Accessor<NoInfer<Item>>[]>;
  /** Replaces the matching and the ranking. Not called while the query is empty. */
  filter?: Optional<(item: NoInfer<Item>, query: string) => unknown>;
  /** Asks a server for the items that match. `@options` is listed while the query is too short. */
  search?: Optional<(query: string, signal: AbortSignal) => Answer<O, Path, Seen>>;
  /** Gives the page after `items`, once the user reaches their end. An empty page is the last. */
  searchMore?: Optional<(query: string, signal: AbortSignal, items: NoInfer<Item>[]) => unknown>;
  /** How long typing must pause before `@search` is called, in milliseconds. Default: 250. */
  debounce?: Optional<Numeric>;
  /** The shortest query to ask a server for. Default: 1. */
  minLength?: Optional<Numeric>;
  /** Gives the items for values that no option has, such as ids from a URL. It is asked once for each. */
  loadItems?: Optional<
    (
      values: NoInfer<Held>[],
      signal: AbortSignal,
    ) => Loaded<NoInfer<OrUnknown<Item> | Seen['item']>>
  >;
  /** Sets `aria-busy`, as a pending promise does. */
  loading?: boolean;
  /** Gives the value for text that is no option's label, or nothing to refuse it. */
  onCreate?: Optional<(text: string) => NoInfer<Created<Value> | PromiseLike<Created<Value>>>>;
  /** Where the row that calls `@onCreate` stands in a popup. Default: `"first"`. */
  createPosition?: Optional<CreatePosition>;
}

/** The arguments that only XFilterSelect and XChipSelect add to those. */
export interface ListSizeArgs {
  /** The most matches to list. Default: more, whenever the user reaches the end. */
  limit?: Optional<Numeric>;
  /** The number of visible rows. Default: 8. */
  size?: Optional<Numeric>;
}

export interface SearchBlocks<Item> {
  /** The content of each option. `parts` is its label, split for highlighting. */
  option: [item: Item, index: number, groupIndex: number | undefined, parts: LabelPart[]];
  /** Under `@dropdown`, the buttons in each row. */
  rowActions: [item: Item];
  /** Shown when nothing matches. */
  empty: [query: string];
}
