import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached, tracked } from '@glimmer/tracking';

import { assertManyValues } from './assertions.ts';
import { AsyncArguments, reportRejection, type ErrorArgs, type Owner } from './async-arguments.ts';
import { keyOf } from './identity.ts';
import { itemsOf, listItems, type Item, type Mapping, type Section } from './items.ts';
import { isList, toArray, type Limits } from './lists.ts';
import { assertNoItemAsValue } from './mismatches.ts';
import { isPair, isPromise } from './read.ts';

import type { AppFunction } from './generics.ts';

export interface ValueStateArgs extends Mapping, ErrorArgs {
  value?: unknown;
  defaultValue?: unknown;
  options?: unknown;
  onChange?: AppFunction<[value: unknown, event: Event]>;
}

/** A plain `multiple` attribute is known only to the element, so a list is read both whole and by member. */
interface Selection {
  whole: unknown;
  members?: readonly unknown[];
}

/** Values as the app's handlers receive them. */
export function toReported(values: readonly unknown[], multiple: boolean): unknown {
  return multiple ? [...values] : (values[0] ?? null);
}

/** What a control offers and what it should show, controlled or not. Knows nothing of the DOM. */
export class ValueState {
  /** Shown in place of the arguments: until a reset if uncontrolled, else while `@onChange` is at work. */
  @tracked private pick?: readonly unknown[];

  readonly #args: ValueStateArgs;
  readonly #limits: Limits;
  readonly #async: AsyncArguments;
  readonly #isControlled: boolean;
  readonly #hasDefault: boolean;

  constructor(component: Owner<ValueStateArgs>, limits: Limits) {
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

  @cached
  get items(): Item[] {
    return itemsOf(this.sections);
  }

  /** Reads every argument that may be a promise, and so starts to follow each. */
  get isPending(): boolean {
    const given = ['value', 'defaultValue', 'options'].map((name) => this.#async.read(name));
    const isSaving = this.#isControlled && this.pick !== undefined;
    return isSaving || given.some(({ isPending }) => isPending);
  }

  /** No argument and no pick says what to show, so the markup may. */
  get isUnset(): boolean {
    return !this.#isControlled && !this.#hasDefault && !this.pick;
  }

  @cached
  get selection(): Selection {
    if (this.pick) return { whole: this.pick[0], members: this.pick };
    return this.#read(this.#isControlled ? 'value' : 'defaultValue');
  }

  /** Exactly one value, which may be nothing, unless `multiple`. */
  values(multiple: boolean): readonly unknown[] {
    return this.#valuesOf(this.selection, multiple);
  }

  /** Undefined where the markup decides. */
  defaults(multiple: boolean): readonly unknown[] | undefined {
    if (!this.#isControlled && !this.#hasDefault) return undefined;
    return this.#valuesOf(this.#read(this.#hasDefault ? 'defaultValue' : 'value'), multiple);
  }

  keysOf(values: readonly unknown[]): unknown[] {
    const { by } = this.#args;
    return values.map((value) => keyOf(value, by));
  }

  /** Tells the app of a pick. */
  report(values: readonly unknown[], multiple: boolean, event: Event): void {
    const pick = values.filter((value) => multiple || value != null);
    this.pick = this.#isControlled ? undefined : pick;

    const result = this.#args.onChange?.(toReported(values, multiple), event);
    if (!isPromise(result)) return;

    const release = this.hold(pick);
    result.then(release, (error) => {
      release();
      reportRejection(this.#args, error);
    });
  }

  /** Shows a pick in place of `@value`, until the returned function is called. */
  hold(pick: readonly unknown[]): () => void {
    this.pick = pick;
    return () => {
      if (this.#isControlled && this.pick === pick) this.pick = undefined;
    };
  }

  reset(multiple: boolean, event: Event): void {
    this.pick = undefined;
    if (this.#isControlled && this.#hasDefault) {
      this.report(this.defaults(multiple)!, multiple, event);
    }
  }

  #read(name: 'value' | 'defaultValue'): Selection {
    const { value } = this.#async.read(name);
    return {
      whole: value,
      members: isList(value) ? toArray(value, '@value', this.#limits) : undefined,
    };
  }

  #valuesOf({ whole, members }: Selection, multiple: boolean): readonly unknown[] {
    const values = multiple ? (members ?? (whole == null ? [] : [whole])) : [whole];

    if (macroCondition(isDevelopingApp())) {
      const { component } = this.#limits;
      if (multiple && !members) assertManyValues(component, whole);

      const pairs = values.filter(isPair);
      if (pairs.length > 0) assertNoItemAsValue(component, pairs, this.items, this.#args.by);
    }
    return values;
  }
}
