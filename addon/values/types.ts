import type { AppFunction } from './generics.ts';
import type { Optional } from './optional.ts';

/** A property path such as `"author.name"`, or a function of the item. */
export type Accessor<Source, Result = unknown> = string | ((item: Source) => Result);

/** An accessor of the app's, seen from inside. */
export type AnyAccessor = string | AppFunction<[source: unknown]>;

type MaybePromise<T> = T | PromiseLike<T>;
type IsNever<T> = [T] extends [never] ? true : false;

/** `toArray` admits Ember's ArrayProxy, which is not iterable. */
export type List<T> = Iterable<T> | { toArray(): T[] };

/** What `@options` takes. Naming `string` keeps a literal one, so that its words are known. */
export type Options = string | MaybePromise<List<unknown> | null | undefined>;

type WordsOf<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? WordsOf<Rest, Found | Word>
  : Exclude<Found | Text, ''>;

type MemberOf<L> = L extends string ? WordsOf<L> : L extends List<infer Member> ? Member : never;

/** The depth is bounded, as a type of tree has no end. */
type Ungrouped<Entry, Depth extends unknown[] = []> = Entry extends {
  options: List<infer Member>;
} & ({ groupName: unknown } | { label: unknown })
  ? Depth['length'] extends 5
    ? never
    : Ungrouped<Member, [...Depth, 0]>
  : Entry;

/** The items in `@options`, with groups opened. */
export type ItemOf<O> = Ungrouped<MemberOf<Awaited<O>>>;

type AtPath<T, Path> = Path extends keyof T
  ? T[Path]
  : Path extends `${infer Head extends keyof T & string}.${infer Rest}`
    ? AtPath<NonNullable<T[Head]>, Rest>
    : unknown;

/** What an item stands for, given `@optionValue` as a path or as a function's result. */
export type ItemValue<Item, Path, Result> =
  IsNever<Result> extends false
    ? Result
    : IsNever<Path> extends false
      ? AtPath<NonNullable<Item>, Path>
      : Item extends { value: infer Value; label: unknown }
        ? Value
        : Item;

type Flattened<T> = T extends List<infer Member> & object ? Member : T;

/** The type of one value in `@value`. */
type HeldValue<RawValue, Multiple> = NonNullable<
  true extends Multiple ? Flattened<Awaited<RawValue>> : Awaited<RawValue>
>;

/** The type of one value: the options decide it, else `@value`. `never` if neither says. */
export type ValueOf<RawValue, Multiple, Offered> =
  IsNever<NonNullable<Offered>> extends true
    ? HeldValue<RawValue, Multiple>
    : Exclude<Offered, null | undefined>;

/** Where no argument says what the values are, any will do. */
export type OrUnknown<T> = IsNever<T> extends true ? unknown : T;

/** What the handlers receive. */
export type Reported<Value, Multiple> = Multiple extends true ? Value[] : Value | null;

/** The item beside a value, once it is known. Under `@multiple`, the items that are known. */
export type ShownItem<Item, Multiple> = Multiple extends true ? Item[] : Item | undefined;

// The types above are worked out by conditions, which is exact, but TypeScript leaves a condition on
// a wrapper's own `T` open. So the same types are also inferred from the arguments' shapes, which
// works for any `T`. What we hand to the app is both at once, and what we take from it is either.

/** What TypeScript infers: an item, an item's value, a member of `@value`, `@by`, and the result of `@optionValue`. */
export interface Inferred<
  Item = unknown,
  Offered = unknown,
  Held = unknown,
  By = unknown,
  Computed = unknown,
> {
  item: Item;
  offered: Offered;
  held: Held;
  by: By;
  computed: Computed;
}

/** What stands in for each of those where there is nothing to infer it from. */
export type DefaultItem<O> = OrUnknown<ItemOf<O>>;
export type DefaultOffered<O> = OrUnknown<ItemValue<ItemOf<O>, never, never>>;
export type DefaultHeld<RawValue, Multiple> = OrUnknown<HeldValue<RawValue, Multiple>>;
export type NotInferred<O, Value> = Inferred<
  DefaultItem<O>,
  OrUnknown<Value>,
  OrUnknown<Value>,
  never,
  OrUnknown<Value>
>;

/**
 * The inferred type of one value: as with `ValueOf`, the options decide it, else `@value`.
 * A function as `@optionValue` leaves `Path` as wide as `string`.
 */
export type InferredValue<Seen extends Inferred, O, Path, Result, Value> =
  IsNever<O> extends true
    ? Seen['held']
    : string extends Path
      ? Seen['computed']
      : IsNever<Path | Result> extends true
        ? Seen['offered']
        : Value;

/** Lets TypeScript infer from a shape, and demands nothing. The condition waits for `Path`, and then always holds. */
type Infer<Shape, Path> = [Path] extends [string] ? unknown : Shape;

export type Nullable<T> = MaybePromise<T | null | undefined>;
type Group<Item> =
  | { groupName: unknown; options: readonly (Item | Group<Item>)[] }
  | { label: unknown; options: readonly (Item | Group<Item>)[] };
export type Entries<Item> = Nullable<List<Item | Group<Item>>>;

/** `O`, as the source of all that is inferred from a list of options. */
export type OptionsArg<O, Path, Seen extends Inferred> = O &
  Infer<Entries<Seen['item']>, Path> &
  Infer<Entries<Seen['offered'] | { value: Seen['offered']; label: unknown }>, Path>;

/** What `@search` gives. Beside `@options`, any list of the same entries will do, or a promise of one. */
export type Answer<O, Path, Seen extends Inferred> =
  OptionsArg<O, Path, Seen> | NoInfer<Nullable<List<MemberOf<Awaited<O>>>>>;

/** An item, as the app's functions and blocks receive it. */
export type AppItem<O, Seen extends Inferred> = ItemOf<O> & Seen['item'];

/** The item of a value. Where there are no options to say what that is, it is the value itself. */
export type ItemOfValue<O, Seen extends Inferred, Value> = NonNullable<
  IsNever<O> extends true ? Value : AppItem<O, Seen>
>;

type Overlaps<A, B> =
  IsNever<A> extends true ? true : [A] extends [B] ? true : [B] extends [A] ? true : false;

/** `RawValue` where it suits `@multiple` and the options, though it is wider than they are. Else `never`. */
type IfSuited<RawValue, Multiple, Value> = [
  Multiple,
  NonNullable<Awaited<RawValue>> extends List<unknown> & object ? true : false,
] extends [true, false]
  ? never
  : Overlaps<HeldValue<RawValue, Multiple>, Value> extends true
    ? RawValue
    : never;

/** Under `@by`, a bare key finds its object. */
type KeyUnder<By> = By extends false | null | undefined ? never : string | number;

/** One value, or under `@multiple` a list. `One` is inferred only from a wrapper's value, which has this very type. */
export type Shaped<Multiple, One> = Multiple extends true
  ? List<NoInfer<One>> & object
  : NoInfer<One>;

type ValueArg<RawValue, Multiple, Path, Value, Plain, Seen extends Inferred> = NoInfer<
  IfSuited<RawValue, Multiple, Value> | Nullable<Shaped<Multiple, Plain | KeyUnder<Seen['by']>>>
> &
  Infer<RawValue, Path> &
  Infer<
    Nullable<Seen['held'] | readonly Seen['held'][] | Shaped<NoInfer<Multiple>, Seen['held']>>,
    Path
  >;

/** What `@onError` also receives, when the promise was from `@onChange`. */
export interface FailedSave<Value = unknown> {
  /** What `@onChange` received. */
  value: Value;
  /** The user has not picked again since. */
  isLatest: boolean;
}

/** `Value` is the type of one value as worked out, and `Plain` as inferred. */
export interface ValueArgs<RawValue, Multiple, Path, Value, Plain, Seen extends Inferred> {
  /**
   * The chosen value, or a list where there can be many. If you pass it, even as `undefined`, store
   * each change in `@onChange`.
   */
  value?: ValueArg<RawValue, Multiple, Path, Value, Plain, Seen>;
  /** The first value, where you pass no `@value`. A form reset goes back to it. */
  defaultValue?: ValueArg<RawValue, Multiple, Path, Value, Plain, Seen>;
  /**
   * Called when the user changes the value. If it returns a promise, the new choice stays on screen
   * until that settles.
   */
  onChange?: (value: NoInfer<Reported<Value & Plain, Multiple>>, event: Event) => unknown;
  /**
   * Called when a load or a save fails, or when a function that supplies data or text throws.
   * Without it, the error is uncaught.
   */
  onError?: (
    error: unknown,
    save?: FailedSave<NoInfer<Reported<Value & Plain, Multiple>>>,
  ) => unknown;
  /**
   * The path or function that identifies an object, such as `"id"`. Pass it when the value is a
   * copy of an option.
   * @default The object itself
   */
  by?: NoInfer<Optional<Accessor<OrUnknown<Value> & Plain>>> & Infer<Seen['by'], Path>;
}

export interface ListArgs<
  O,
  Path,
  Result,
  Seen extends Inferred,
  Item = NonNullable<AppItem<O, Seen>>,
> {
  /**
   * The items to choose from: any iterable, an Ember array, or a promise of one. A string is split
   * at its spaces.
   */
  options?: OptionsArg<O, Path, Seen>;
  /**
   * The path or function that gives the value of an item, such as `"id"`.
   * @default The `value` of a `{ value, label }` item, else the item
   */
  optionValue?: Optional<Path | ((item: NoInfer<Item>) => Result)> &
    Infer<(item: never) => Seen['computed'], Path>;
  /**
   * The path or function that gives the text of an item. Typing finds the item by it.
   * @default Its `label`, `name`, `title` or `value`, else the item as a string
   */
  optionLabel?: Optional<Accessor<NoInfer<Item>>>;
  /**
   * The path or function that says whether an item is disabled.
   * @default `"disabled"`
   */
  optionDisabled?: Optional<Accessor<NoInfer<Item>>>;
  /**
   * The path or function that gives the heading of an item's group. With `false`, even an item
   * shaped like a group is an option.
   */
  groupBy?: Optional<Accessor<NoInfer<Item>>>;
  /** Shows, lists and submits a value that is not among the options. Chips always do. */
  showUnlisted?: boolean;
}
