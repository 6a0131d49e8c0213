import type { AppFunction } from './generics.ts';
import type { Optional } from './optional.ts';

/** A property path such as `"author.name"`, or a function of the item. */
export type Accessor<Source, Result = unknown> = string | ((source: Source) => Result);

/** An accessor of the app's, seen from inside. */
export type AnyAccessor = string | AppFunction<[source: unknown]>;

type MaybePromise<T> = T | PromiseLike<T>;
type IsNever<T> = [T] extends [never] ? true : false;

/** `toArray` admits Ember's ArrayProxy, which is not iterable. */
type List<T> = Iterable<T> | { toArray(): T[] };

/** What `@options` takes. */
export type Options = MaybePromise<List<unknown> | null | undefined>;

type MemberOf<L> = L extends string ? string : L extends List<infer Member> ? Member : never;

type Ungrouped<Entry> = Entry extends { options: List<infer Item> } & (
  { groupName: unknown } | { label: unknown }
)
  ? Item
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

/** The type of one value in `@value`. */
type GivenValue<Given, Multiple> = NonNullable<
  Multiple extends true ? MemberOf<Awaited<Given>> : Awaited<Given>
>;

/** The type of one value: the options decide it, else `@value`. `never` if neither says. */
export type ValueOf<Given, Multiple, Offered> =
  IsNever<NonNullable<Offered>> extends true
    ? GivenValue<Given, Multiple>
    : Exclude<Offered, null | undefined>;

/** Where no argument says what the values are, any will do. */
export type OrUnknown<T> = IsNever<T> extends true ? unknown : T;

/** What the handlers receive. */
export type Reported<Value, Multiple> = Multiple extends true ? Value[] : Value | null;

type Overlaps<A, B> =
  IsNever<A> extends true ? true : [A] extends [B] ? true : [B] extends [A] ? true : false;

/** `unknown` where `@value` suits `@multiple` and the options, else `never`. */
type Suits<Given, Multiple, Value> = [
  Multiple,
  NonNullable<Awaited<Given>> extends List<unknown> & object ? true : false,
] extends [true, false]
  ? never
  : Overlaps<GivenValue<Given, Multiple>, Value> extends true
    ? unknown
    : never;

export interface ValueArgs<Given, Multiple, Value> {
  /** The selection, or a promise of it. Passing it at all makes the control controlled. */
  value?: Given & NoInfer<Suits<Given, Multiple, Value>>;
  /** The first selection when uncontrolled, and what a form reset returns to. */
  defaultValue?: Given & NoInfer<Suits<Given, Multiple, Value>>;
  /** The user picked. Return a promise to keep the pick shown until it settles. */
  onChange?: (value: NoInfer<Reported<Value, Multiple>>, event: Event) => unknown;
  /** A promise was rejected. Without this the rejection surfaces as unhandled. */
  onError?: (error: unknown) => unknown;
  /** An object's identity, for values and options alike. */
  by?: Optional<Accessor<NoInfer<OrUnknown<Value>>>>;
}

export interface ListArgs<O, Path, Result> {
  /** An iterable of items and groups, a promise of one, or space-separated words. */
  options?: O;
  /** What an item stands for. Default: the `value` of a `{ value, label }` item, else the item. */
  optionValue?: Optional<Path | ((item: NoInfer<NonNullable<ItemOf<O>>>) => Result)>;
  /** An item's text. Default: its `label`, `name`, `title` or `value`, else the item as a string. */
  optionLabel?: Optional<Accessor<NoInfer<NonNullable<ItemOf<O>>>>>;
  /** Whether an item cannot be picked. Default: its `disabled`. */
  optionDisabled?: Optional<Accessor<NoInfer<NonNullable<ItemOf<O>>>>>;
  /** The label of an item's group, if it has one. `false`: no entry is a group, whatever its shape. */
  groupBy?: Optional<Accessor<NoInfer<NonNullable<ItemOf<O>>>>>;
}
