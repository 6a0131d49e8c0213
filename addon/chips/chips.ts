import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached, tracked } from '@glimmer/tracking';

import { assertCount } from '../search/assertions.ts';
import { MANY_ITEMS } from '../search/catalogue.ts';
import { EntryQueue, type Batch } from '../search/entry-queue.ts';
import { Listing, type ListingArgs } from '../search/listing.ts';
import { distinct } from '../values/matching.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { regroup } from '../values/regroup.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';

import type { Owner } from '../values/async-arguments.ts';
import type { Item } from '../values/items.ts';
import type { Limits } from '../values/lists.ts';
import type { ChipMessages } from './messages.ts';

// Without a filter, the XSelect inside sets a lower limit.
const LIMITS: Limits = { component: 'XChipSelect', ...MANY_ITEMS };

export type ChipsArgs = ValueStateArgs & ListingArgs & { max?: Optional<Numeric> };

interface Outlets {
  report(values: readonly unknown[], event: Event): void;
  /** These texts gave no chip, and must not be lost. */
  refuse(texts: string[], event: Event): void;
}

/** What the user last did. */
interface Change {
  added?: Item[];
  removed?: Item;
  repeated?: Item[];
}

/** The values of an XChipSelect, as chips and as the options that remain. */
export class Chips {
  @tracked private change?: Change;

  readonly args: ChipsArgs;
  readonly state: ValueState;
  readonly listing: Listing;
  readonly additions: EntryQueue;
  readonly #outlets: Outlets;

  constructor(owner: Owner<ChipsArgs>, outlets: Outlets) {
    this.args = owner.args;
    this.#outlets = outlets;
    this.state = new ValueState(owner, LIMITS);
    this.listing = new Listing(owner, this.state, {
      limits: LIMITS,
      values: () => this.values,
      showsUnlisted: () => true,
      omitsChosen: true,
      isFull: () => this.isFull,
    });
    this.additions = new EntryQueue(owner, {
      isLoading: () => this.state.isLoading,
      resolversFor: (texts) => this.#resolversFor(texts),
      finish: (batch) => this.#finish(batch),
    });
  }

  get values(): readonly unknown[] {
    return this.state.values(true);
  }

  /** One for each value, in order. */
  get items(): Item[] {
    return this.listing.chosen;
  }

  get max(): number {
    const { max } = this.args;
    if (macroCondition(isDevelopingApp())) assertCount(LIMITS.component, '@max', max, 0);
    return optionalNumber(max) ?? Infinity;
  }

  /** Cached, as it is asked of every option. */
  @cached
  get isFull(): boolean {
    return this.values.length >= this.max;
  }

  /** The items without a chip, in the shape of `@options`. */
  @cached
  get remaining(): unknown[] {
    return regroup(
      this.state.items.filter((item) => !this.listing.isChosen(item)),
      (item) => item,
    );
  }

  /** Tells of the user's last change, once the value shows it. */
  announcement(messages: ChipMessages): string[] {
    const { added = [], removed, repeated = [] } = this.change ?? {};
    const { isChosen } = this.listing;
    const labelsOf = (items: Item[]) => items.map(({ label }) => label);

    return [
      added.length > 0 && added.every(isChosen) && messages.added(labelsOf(added)),
      removed && !isChosen(removed) && messages.removed(removed.label),
      repeated.length > 0 && repeated.every(isChosen) && messages.duplicate(labelsOf(repeated)),
    ].filter((message) => typeof message === 'string');
  }

  pick = (items: readonly Item[], event: Event): void => {
    const values = items.map(({ value }) => value);
    this.additions.add({ texts: items.map(({ label }) => label), values, event });
  };

  remove = (index: number, event: Event): void => {
    this.change = { removed: this.items[index] };
    this.#outlets.report(
      this.values.filter((_, i) => i !== index),
      event,
    );
  };

  /** `@onCreate` is not asked for a value that would have no room. */
  #resolversFor(texts: string[]): (() => unknown)[] {
    let room = this.max - this.values.length;

    return texts.map((text) => {
      const item = this.listing.itemNamed(text);
      if (!item || !this.listing.isChosen(item)) room--;
      return room < 0 && !item ? () => null : this.listing.resolverFor(text);
    });
  }

  #finish({ texts, values, event }: Required<Batch>): void {
    const items = this.listing.itemsFor(values);
    const given = items.filter(({ value }) => value != null);
    const added = distinct(given, this.listing.chosenKeys).slice(
      0,
      Math.max(0, this.max - this.values.length),
    );
    const kept = new Set([...this.listing.chosenKeys, ...added.map(({ key }) => key)]);
    const refused = texts.filter((_, i) => values[i] == null || !kept.has(items[i]!.key));

    this.change = { added, repeated: distinct(given.filter(this.listing.isChosen)) };
    if (refused.length > 0) this.#outlets.refuse(refused, event);
    if (added.length > 0) {
      this.#outlets.report([...this.values, ...added.map(({ value }) => value)], event);
    }
  }
}
