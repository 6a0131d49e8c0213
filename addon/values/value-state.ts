import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { assertManyValues, assertNoItemAsValue } from './assertions.ts';
import { AsyncArguments } from './async-arguments.ts';
import { callerFor, callHandler, reportRejection, type ErrorArgs, type Owner } from './boundary.ts';
import { cached } from './cached.ts';
import { warnOfCopies } from './copy-warning.ts';
import { guardBy, keyOf, type By } from './identity.ts';
import { isList, toArray, type Limits } from './lists.ts';
import { match, type Choice } from './matching.ts';
import { PendingPicks, type ArgsSnapshot, type PendingPick } from './pending-picks.ts';
import { isPair, isPromise } from './read.ts';
import { PlainSource } from './source.ts';

import type { AppFunction } from './generics.ts';
import type { UnlistedArgs } from './unlisted.ts';

export interface ValueStateArgs extends ErrorArgs, UnlistedArgs {
  loading?: boolean;
  value?: unknown;
  defaultValue?: unknown;
  options?: unknown;
  search?: unknown;
  onChange?: AppFunction<[value: unknown, event: Event]>;
}

/** A plain `multiple` attribute is known only to the element, so a list is read both whole and by member. */
interface Held {
  whole: unknown;
  members?: readonly unknown[];
}

/** Values as the app's handlers receive them. */
export function toReported(values: readonly unknown[], multiple: boolean): unknown {
  return multiple ? [...values] : (values[0] ?? null);
}

/** A transition that redirects is aborted, and the one that takes its place goes on loading. */
function lastOf(
  promise: PromiseLike<unknown> & { followRedirects?(): PromiseLike<unknown> },
): PromiseLike<unknown> {
  return 'followRedirects' in promise ? promise.followRedirects!() : promise;
}

/** The value that a control should show, controlled or not. Knows nothing of the DOM. */
export class ValueState {
  /** What an uncontrolled control holds, from the first pick until a reset. */
  @tracked private own?: readonly unknown[];

  readonly isControlled: boolean;
  readonly limits: Limits;
  /** They depend on the value only while they load, so that a change of value leaves them alone. */
  readonly options: PlainSource;
  readonly #args: ValueStateArgs;
  readonly #async: AsyncArguments;
  readonly #picks = new PendingPicks(
    () => this.#snapshot,
    (values) => this.keysOf(values),
  );

  constructor(component: Owner<ValueStateArgs>, limits: Limits) {
    this.#args = component.args;
    this.limits = { ...limits, ...callerFor(component, limits.component) };
    this.#async = new AsyncArguments(component);
    this.isControlled = 'value' in this.#args;
    this.options = new PlainSource(
      this.#args,
      this.limits,
      this.#async,
      () => this.#currentPick?.sections,
    );
  }

  @cached
  get by(): By {
    return guardBy(this.#args.by, this.limits);
  }

  /** Reads every argument that may be a promise, and so starts to follow each. */
  get isPending(): boolean {
    const readings = ['value', 'defaultValue', 'options'].map((name) => this.#async.read(name));
    const hasPendingPick = this.#picks.latest !== undefined;
    return (this.isControlled && hasPendingPick) || readings.some(({ isPending }) => isPending);
  }

  /** The value or the options are not known yet, and no pick stands in for them. */
  get isLoading(): boolean {
    const isValueLoading =
      !this.own && this.#async.read(this.isControlled ? 'value' : 'defaultValue').isPending;
    return !this.#currentPick && !!(isValueLoading || this.#async.read('options').isPending);
  }

  /** Changes when a load, or another `@search`, replaces the options. */
  get edition(): unknown {
    return this.#args.search || this.#async.loadCount;
  }

  /** The options are those that the last pick came from, or that it set loading. */
  get hasOptionsOfPick(): boolean {
    return (this.#picks.latest ?? this.#picks.last)?.edition === this.edition;
  }

  /** What shows is not the app's `@value`, and something else may have replaced its options since. */
  get mayPredateOptions(): boolean {
    return (!this.isControlled || !!this.#picks.latest) && !this.hasOptionsOfPick;
  }

  /** No argument and no pick says what to show, so the markup may. */
  get isUnset(): boolean {
    return !this.isControlled && !this.#hasDefault && !this.own;
  }

  @cached
  get held(): Held {
    const pick = this.isControlled ? this.#picks.latest?.values : this.own;
    if (pick) return { whole: pick[0], members: pick };
    return this.isControlled ? this.valueArgument : this.#read('defaultValue');
  }

  /** The values to show: exactly one, which may be nothing, unless `multiple`. */
  values(multiple: boolean): readonly unknown[] {
    return this.#valuesOf(this.held, multiple);
  }

  /** As `values`, but of `@value` alone. */
  storedValues(multiple: boolean): readonly unknown[] {
    return this.#valuesOf(this.valueArgument, multiple);
  }

  /** The values that a reset returns to, or `undefined` where the markup decides. */
  defaults(multiple: boolean): readonly unknown[] | undefined {
    if (this.#hasDefault) return this.#valuesOf(this.#read('defaultValue'), multiple);
    return this.isControlled ? this.storedValues(multiple) : undefined;
  }

  keysOf(values: readonly unknown[]): unknown[] {
    const { by } = this;
    return values.map((value) => keyOf(value, by));
  }

  /** For each value, the choices that show it. */
  match<C extends Choice>(
    values: readonly unknown[],
    choices: readonly C[],
    pickedAt?: (choice: C) => number,
  ): C[][] {
    const matches = match(choices, this.keysOf(values), pickedAt);
    if (macroCondition(isDevelopingApp())) {
      const unmatched = values.filter((_, i) => matches[i]!.length === 0);
      // XSelect's choices do not know their items.
      const options = () =>
        this.#args.optionValue ? [...choices, ...this.options.items] : choices;
      warnOfCopies(this.limits.component, unmatched, options, this.#args);
    }
    return matches;
  }

  /** Tells the app of a pick. It stays shown until whatever it set loading has settled. */
  report(values: readonly unknown[], multiple: boolean, event: Event): void {
    const pick = this.#begin(values, multiple);
    const value = toReported(values, multiple);
    const call = callHandler('@onChange', () => ({ result: this.#args.onChange?.(value, event) }));
    if (!call) return this.#picks.fail(pick);

    const { result } = call;
    this.#picks.advance(pick, isPromise(result));
    if (!isPromise(result)) return;

    lastOf(result).then(
      () => this.#picks.advance(pick, false),
      (error) => {
        this.#picks.fail(pick);
        reportRejection(this.#args, '@onChange', error, {
          value,
          isLatest: pick === this.#picks.last,
        });
      },
    );
  }

  /** Shows a pick in place of `@value`, until the returned function is called. */
  hold(values: readonly unknown[], multiple: boolean): () => void {
    const pick = this.#begin(values, multiple);
    return () => this.#picks.advance(pick, false);
  }

  /** Makes an uncontrolled control hold these values, and tells no one. */
  adopt(values: readonly unknown[]): void {
    if (!this.isControlled) this.own = values;
  }

  reset(multiple: boolean, event: Event): void {
    this.own = undefined;
    this.#picks.clear();
    if (this.isControlled && this.#hasDefault) {
      this.report(this.defaults(multiple)!, multiple, event);
    }
  }

  /** The pick that is on its way, unless its options have been replaced. */
  get #currentPick(): PendingPick | undefined {
    const pick = this.#picks.latest;
    return pick && this.hasOptionsOfPick ? pick : undefined;
  }

  get #hasDefault(): boolean {
    return this.#args.defaultValue !== undefined;
  }

  @cached
  private get valueArgument(): Held {
    return this.#read('value');
  }

  get #snapshot(): ArgsSnapshot {
    const [value, options] = [this.#async.read('value'), this.#async.read('options')];
    const { whole, members } = this.valueArgument;
    const keys = (multiple: boolean) => this.keysOf(multiple ? (members ?? []) : [whole]);

    return {
      loading: [value, options].filter(({ isPending }) => isPending).map(({ promise }) => promise),
      edition: this.edition,
      valuePromise: value.promise,
      keys: value.isPending ? undefined : keys,
    };
  }

  #begin(values: readonly unknown[], multiple: boolean): PendingPick {
    const picked = values.filter((value) => multiple || value != null);
    this.adopt(picked);
    return this.#picks.begin(picked, multiple, this.options.sections);
  }

  #read(name: 'value' | 'defaultValue'): Held {
    const { value } = this.#async.read(name);
    return {
      whole: value,
      members: isList(value) ? toArray(value, '@value', this.limits) : undefined,
    };
  }

  #valuesOf({ whole, members }: Held, multiple: boolean): readonly unknown[] {
    const values = multiple ? (members ?? (whole == null ? [] : [whole])) : [whole];

    if (macroCondition(isDevelopingApp())) {
      const { component } = this.limits;
      if (multiple && !members) assertManyValues(component, whole);

      const pairs = values.filter(isPair);
      if (pairs.length > 0) {
        assertNoItemAsValue(component, pairs, this.options.items, this.by);
      }
    }
    return values;
  }
}
