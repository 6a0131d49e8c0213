import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached, tracked } from '@glimmer/tracking';

import { assertManyValues } from './assertions.ts';
import { AsyncArgument, reportRejection, type ErrorHost } from './async-argument.ts';

import { isList, toArray, type Limits } from './lists.ts';
import { isPromise, unwrap } from './read.ts';

interface Host {
  args: ErrorHost['args'] & {
    value?: unknown;
    defaultValue?: unknown;
    onChange?: (value: never, event: Event) => unknown;
  };
}

/** Values as the app's handlers receive them. */
export function toReported(values: readonly unknown[], multiple: boolean): unknown {
  return multiple ? [...values] : (values[0] ?? null);
}

/** Which values a control should show, controlled or not. Knows nothing of options or the DOM. */
export class Selection {
  /** Shown in place of the arguments: until a reset if uncontrolled, else while `@onChange` is at work. */
  @tracked private pick?: readonly unknown[];

  readonly #value: AsyncArgument;
  readonly #defaultValue: AsyncArgument;

  constructor(
    private readonly host: Host,
    private readonly limits: Limits,
  ) {
    this.#value = new AsyncArgument(host, 'value');
    this.#defaultValue = new AsyncArgument(host, 'defaultValue');
  }

  get isControlled(): boolean {
    return 'value' in this.host.args;
  }

  get hasDefault(): boolean {
    return 'defaultValue' in this.host.args;
  }

  /** No argument and no pick says what to show, so the markup may. */
  get isUnset(): boolean {
    return !this.isControlled && !this.hasDefault && !this.pick;
  }

  get isPending(): boolean {
    // Both are read, so that both are followed from the first render on.
    const reads = [this.#value.read(), this.#defaultValue.read()];
    return reads.some(({ isPending }) => isPending) || (this.isControlled && !!this.pick);
  }

  /** A plain `multiple` attribute is known only to the element, so both readings are kept. */
  @cached
  get given(): { whole: unknown; members?: readonly unknown[] } {
    return this.#read(this.isControlled);
  }

  /** Exactly one value, which may be nothing, unless `multiple`. */
  values(multiple: boolean): readonly unknown[] {
    const { pick, given } = this;
    if (pick) return multiple ? pick : [pick[0]];
    return this.#valuesOf(given, multiple);
  }

  valuesAfterReset(multiple: boolean): readonly unknown[] {
    return this.#valuesOf(this.#read(!this.hasDefault), multiple);
  }

  /** Tells the app of a pick. */
  report(values: readonly unknown[], multiple: boolean, event: Event): void {
    const pick = multiple ? [...values] : values.filter((value) => value != null);
    this.#show(this.isControlled ? undefined : pick);

    const result = this.host.args.onChange?.(toReported(values, multiple) as never, event);
    if (!isPromise(result)) return;

    this.#show(pick);
    const finish = () => {
      if (this.isControlled && this.pick === pick) this.#show(undefined);
    };
    result.then(finish, (error) => {
      finish();
      reportRejection(this.host, error);
    });
  }

  reset(multiple: boolean, event: Event): void {
    this.#show(undefined);
    if (this.isControlled && this.hasDefault)
      this.report(this.valuesAfterReset(multiple), multiple, event);
  }

  #show(pick?: readonly unknown[]): void {
    if (pick !== this.pick) this.pick = pick;
  }

  #read(fromValue: boolean): Selection['given'] {
    const whole = (fromValue ? this.#value : this.#defaultValue).read().value;
    return {
      whole,
      members: isList(whole) ? toArray(whole, '@value', this.limits).map(unwrap) : undefined,
    };
  }

  #valuesOf({ whole, members }: Selection['given'], multiple: boolean): readonly unknown[] {
    if (!multiple) return [whole];

    if (macroCondition(isDevelopingApp())) assertManyValues(this.limits.component, whole);
    return members ?? (whole == null ? [] : [whole]);
  }
}
