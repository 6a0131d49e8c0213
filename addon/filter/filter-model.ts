import { tracked } from '@glimmer/tracking';

import { CompositeControl, type TypedText } from '../control/composite-control.ts';
import { withDefaults } from '../control/messages.ts';
import { MANY_ITEMS } from '../search/catalogue.ts';
import { EntryQueue } from '../search/entry-queue.ts';
import { Listing, type ListingArgs } from '../search/listing.ts';
import { FILTER_MESSAGES, type FilterMessages } from '../search/messages.ts';
import { distinct } from '../values/matching.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { FilterCombobox } from './filter-combobox.ts';

import type { AnyFormArgs } from '../control/form-args.ts';
import type { DropdownArgs } from '../dropdown/source.ts';
import type { Owner } from '../values/async-arguments.ts';
import type { Item } from '../values/items.ts';
import type { Limits } from '../values/lists.ts';
import type { Optional } from '../values/optional.ts';

const LIMITS: Limits = { component: 'XFilterSelect', ...MANY_ITEMS };

export type FilterArgs = AnyFormArgs &
  ValueStateArgs &
  DropdownArgs &
  ListingArgs & {
    multiple?: boolean;
    allowEmpty?: boolean;
    messages?: Optional<Partial<FilterMessages>>;
  };

/** The value of an XFilterSelect, and the ways in which the user changes it. */
export class FilterModel {
  @tracked private refusedQuery?: string;

  readonly state: ValueState;
  readonly listing: Listing;
  readonly control: CompositeControl;
  readonly additions: EntryQueue;
  readonly dropdown: FilterCombobox;
  readonly args: FilterArgs;

  constructor(owner: Owner<FilterArgs>) {
    const { args } = owner;
    this.args = args;
    this.state = new ValueState(owner, LIMITS);
    this.listing = new Listing(owner, this.state, {
      limits: LIMITS,
      values: () => this.control.values,
      // A server's list is never complete, and a created value is in none.
      showsUnlisted: () => !!(args.search || args.onCreate),
    });
    this.control = new CompositeControl(args, {
      state: this.state,
      isMultiple: () => this.isMultiple,
      submittedValues: () => this.listing.chosen.map(({ value }) => value),
      typed: () => this.#typed,
      onPartBlur: ({ event }) => {
        if (args.dropdown) this.dropdown.combobox.leave(event);
      },
      onReset: () => {
        this.additions.cancel();
        this.dropdown.combobox.close();
        this.dropdown.restore();
      },
    });
    this.dropdown = new FilterCombobox(this);
    this.additions = new EntryQueue(owner, {
      // A single value replaces whatever is loading.
      isLoading: () => this.isMultiple && this.state.isLoading,
      resolversFor: (texts) => texts.map((text) => this.listing.resolverFor(text)),
      finish: ({ texts, values, event }) => this.#finishAddition(texts[0]!, values, event),
    });
  }

  get isMultiple(): boolean {
    return !!this.args.multiple;
  }

  get messages(): FilterMessages {
    return withDefaults(FILTER_MESSAGES, this.args.messages);
  }

  get canClear(): boolean {
    const { allowEmpty, readonly } = this.args;
    return !!allowEmpty && !readonly && this.control.values.some((value) => value != null);
  }

  /** The query, if `@onCreate` could make a new value of it. */
  get newWord(): string | undefined {
    const { query } = this.listing;
    const canCreate = this.args.onCreate && !this.args.readonly && query && !this.listing.isSpent;
    return canCreate && !this.additions.pending.includes(query) && !this.listing.named
      ? query
      : undefined;
  }

  /** What became of the last creation, unless it went well. */
  get notice(): string | undefined {
    const { query } = this.listing;
    if (this.additions.pending.length > 0) return this.messages.loading;
    return query === this.refusedQuery ? this.messages.refused([query]) : undefined;
  }

  take = (items: readonly Item[], event: Event): void => {
    const fresh = distinct(items, this.listing.chosenKeys);
    const values = fresh.map(({ value }) => value);
    this.listing.isSpent = true;
    this.listing.remember(values);

    // A pick replaces a single value, so it also replaces one that is being created.
    if (!this.isMultiple) this.additions.cancel();
    if (fresh.length > 0) {
      this.additions.add({ texts: fresh.map(({ label }) => label), values, event });
    }
  };

  drop = (item: Item, event: Event): void => {
    const matches = this.state.match(this.control.values, [item]);
    this.listing.isSpent = true;
    this.control.report(
      this.control.values.filter((_, i) => matches[i]!.length === 0),
      event,
    );
  };

  clear = (event: Event): void => {
    this.additions.cancel();
    this.control.report(this.isMultiple ? [] : [null], event);
  };

  create = (event: Event): void => {
    this.refusedQuery = undefined;
    this.additions.add({ texts: [this.listing.query], event });
  };

  /** The list is the form's own element, so the browser announces this change. */
  followList = (value: unknown, event: Event): void => {
    const values = this.isMultiple ? (value as unknown[]) : [value];
    this.listing.isSpent = true;
    this.listing.remember(values);
    if (!this.isMultiple) this.additions.cancel();
    this.state.report(values, this.isMultiple, event);
  };

  get #typed(): TypedText {
    const { messages, additions, listing } = this;
    const { query } = listing;

    if (additions.pending.length > 0) return { problem: messages.pending(additions.pending) };
    if (this.args.dropdown && this.dropdown.hasTextToTake) {
      return {
        reminder: messages.unfinished(query),
        take: (event) => this.dropdown.combobox.leave(event),
      };
    }
    if (!this.args.onCreate || !query || listing.isSpent) return {};
    return { problem: this.notice ?? messages.unfinished(query) };
  }

  #finishAddition(text: string, values: unknown[], event: Event): void {
    const { listing } = this;
    const items = listing.itemsFor(values);
    const wasCreated = listing.query === text && !listing.isSpent;

    if (items.length === 0) {
      this.refusedQuery = text;
      return;
    }
    if (wasCreated) listing.ask('');

    const fresh = distinct(items, listing.chosenKeys).map(({ value }) => value);
    if (fresh.length > 0) {
      this.control.report([...(this.isMultiple ? this.control.values : []), ...fresh], event);
    }
  }
}
