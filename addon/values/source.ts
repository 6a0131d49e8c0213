import { cached } from './cached.ts';
import { itemsOf, listItems, type Item, type Mapping, type Section } from './items.ts';

import type { AsyncArguments } from './async-arguments.ts';
import type { Limits } from './lists.ts';

/** Where a control's options come from: `@options`, a block, a filter or a server. */
export interface OptionSource {
  /** The items to list. */
  readonly items: readonly Item[];
  /** Every item that it has, where a query leaves some of them out of `items`. */
  readonly allItems?: readonly Item[];
  /** The items that the markup selects. */
  readonly marked?: readonly Item[];
  /** It has only some of the options at a time, so one that it lacks may still exist. */
  readonly isPartial?: boolean;
  /** It lists the items of a new value only after the next render. */
  readonly isBehind?: boolean;
  readonly isBusy: boolean;
  readonly failure?: { error: unknown };
  readonly hasMore?: boolean;
}

/** The items of `@options`, which may be a promise. */
export class PlainSource implements OptionSource {
  constructor(
    private readonly args: Mapping & { loading?: boolean },
    private readonly limits: Limits,
    private readonly asyncArgs: AsyncArguments,
    /** Gives the options to go on listing while their promise is pending. */
    private readonly meanwhile: () => Section[] | undefined,
  ) {}

  @cached
  get sections(): Section[] {
    const { value, isPending } = this.asyncArgs.read('options');
    return (isPending && this.meanwhile()) || listItems(value, this.args, this.limits);
  }

  @cached
  get items(): Item[] {
    return itemsOf(this.sections);
  }

  get isBusy(): boolean {
    return !!(this.asyncArgs.read('options').isPending || this.args.loading);
  }
}
