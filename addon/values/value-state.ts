import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached, tracked } from '@glimmer/tracking';

import { assertManyValues, assertNoItemAsValue } from './assertions.ts';
import { AsyncArguments, reportRejection, type ErrorArgs, type Owner } from './async-arguments.ts';
import { keyOf } from './identity.ts';
import { listItems, type Mapping, type Section } from './items.ts';
import { isList, toArray, type Limits } from './lists.ts';
import { isPromise } from './read.ts';

interface Args extends Mapping, ErrorArgs {
  value?: unknown;
  defaultValue?: unknown;
  options?: unknown;
  onChange?: (value: never, event: never) => unknown;
}

/** Values as the app's handlers receive them. */
export function toReported(values: readonly unknown[], multiple: boolean): never {
  return (multiple ? [...values] : (values[0] ?? null)) as never;
}

/** What a control offers and what it should show, controlled or not. Knows nothing of the DOM. */
export class ValueState {
  /** Shown in place of the arguments: until a reset if uncontrolled, else while `@onChange` is at work. */
  @tracked private pick?: readonly unknown[];

  readonly #args: Args;
  readonly #limits: Limits;
  readonly #async: AsyncArguments;
  readonly #isControlled: boolean;
  readonly #hasDefault: boolean;

  constructor(component: Owner<Args>, limits: Limits) {
    this.#args = component.args;
    this.#limits = limits;
    this.#async = new AsyncArguments(component);
    this.#isControlled = 'value' in this.#args;
    this.#hasDefault = 'defaultValue' in this.#args;
  }

  /** Never reads `@value`, so that a change of value leaves the options alone. */
  @cached
  get sections(): Section[] {
    return listItems(this.#async.read('options').value, this.#args, this.#limits);
  }

  /** Reads every argument that may be a promise. */
  get isPending(): boolean {
    const pending = ['value', 'defaultValue', 'options'].filter(
      (name) => this.#async.read(name).isPending,
    );
    return !!pending[0] || (this.#isControlled && !!this.pick);
  }

  /** No argument and no pick says what to show, so the markup may. */
  get isUnset(): boolean {
    return !this.#isControlled && !this.#hasDefault && !this.pick;
  }

  /** A plain `multiple` attribute is known only to the element, so a list is read both whole and by member. */
  @cached
  get selection(): [whole: unknown, members?: readonly unknown[]] {
    return this.pick ? [this.pick[0], this.pick] : this.#read(this.#isControlled);
  }

  /** Exactly one value, which may be nothing, unless `multiple`. */
  values(multiple: boolean, [whole, members] = this.selection): readonly unknown[] {
    const values = multiple ? (members ?? (whole == null ? [] : [whole])) : [whole];

    if (macroCondition(isDevelopingApp())) {
      if (multiple && !members) assertManyValues(this.#limits.component, whole);
      assertNoItemAsValue(this.#limits.component, values, this);
    }
    return values;
  }

  /** Undefined where the markup decides. */
  defaults(multiple: boolean): readonly unknown[] | undefined {
    if (this.#isControlled || this.#hasDefault) {
      return this.values(multiple, this.#read(!this.#hasDefault));
    }
  }

  keysOf(values: readonly unknown[]): unknown[] {
    const { by } = this.#args;
    return values.map((value) => keyOf(value, by));
  }

  /** Tells the app of a pick. */
  report(values: readonly unknown[], multiple: boolean, event: Event): void {
    const pick = values.filter((value) => multiple || value != null);
    this.pick = this.#isControlled ? undefined : pick;

    const result = this.#args.onChange?.(toReported(values, multiple), event as never);
    if (!isPromise(result)) return;

    const finish = () => {
      if (this.#isControlled && this.pick === pick) this.pick = undefined;
    };
    this.pick = pick;
    result.then(finish, (error) => {
      finish();
      reportRejection(this.#args, error);
    });
  }

  reset(multiple: boolean, event: Event): void {
    this.pick = undefined;
    if (this.#isControlled && this.#hasDefault) {
      this.report(this.defaults(multiple)!, multiple, event);
    }
  }

  #read(fromValue: boolean): ValueState['selection'] {
    const { value } = this.#async.read(fromValue ? 'value' : 'defaultValue');
    return isList(value) ? [value, toArray(value, '@value', this.#limits)] : [value];
  }
}
