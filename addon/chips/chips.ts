import { cached, tracked } from '@glimmer/tracking';

import { MANY_ITEMS } from '../search/catalogue.ts';
import { type Item, type Mapping } from '../values/items.ts';
import { distinct } from '../values/matching.ts';
import { regroup } from '../values/regroup.ts';
import { standInFor } from '../values/stand-in.ts';

import type { Limits } from '../values/lists.ts';
import type { ValueState } from '../values/value-state.ts';

// Without `@filterable`, the XSelect inside sets a lower limit.
export const LIMITS: Limits = { component: 'XChipSelect', ...MANY_ITEMS };

type Report = (values: readonly unknown[], event: Event) => void;

interface Owner {
  args: Mapping;
}

/** The values of an XChipSelect, as chips and as the options that remain. */
export class Chips {
  /** The user's last change. It is announced once the value shows it. */
  @tracked private change?: { items: Item[]; isAddition: boolean };

  readonly state: ValueState;
  readonly #args: Owner['args'];
  readonly #report: Report;

  constructor(owner: Owner, state: ValueState, report: Report) {
    this.#args = owner.args;
    this.state = state;
    this.#report = report;
  }

  get offered(): Item[] {
    return this.state.items;
  }

  get mapping(): Mapping {
    return this.#args;
  }

  /** One for each value, in order. */
  @cached
  get items(): Item[] {
    return this.itemsFor(this.state.values(true));
  }

  @cached
  private get keys(): Set<unknown> {
    return new Set(this.items.map(({ key }) => key));
  }

  /** The items without a chip, in the shape of `@options`. */
  @cached
  get remaining(): unknown[] {
    const { keys } = this;
    return regroup(
      this.offered.filter(({ key }) => !keys.has(key)),
      (item) => item.source,
    );
  }

  get lastChange(): { labels: string[]; isAddition: boolean } | undefined {
    const { change, keys } = this;
    const isShown = change?.items.every((item) => keys.has(item.key) === change.isAddition);
    return isShown
      ? { labels: change!.items.map(({ label }) => label), isAddition: change!.isAddition }
      : undefined;
  }

  itemsFor(values: readonly unknown[]): Item[] {
    return this.state
      .match(values, this.offered)
      .map(([item], i) => item ?? standInFor(values[i], this.#args, LIMITS));
  }

  add(values: readonly unknown[], event: Event): void {
    const items = distinct(this.itemsFor(values), this.keys);
    if (!items.length) return;

    this.change = { items, isAddition: true };
    this.#report([...this.state.values(true), ...items.map(({ value }) => value)], event);
  }

  remove = (index: number, event: Event): void => {
    this.change = { items: [this.items[index]!], isAddition: false };
    this.#report(
      this.state.values(true).filter((_, i) => i !== index),
      event,
    );
  };
}
