import { cached } from '../values/cached.ts';
import { isPickable, type Item } from '../values/items.ts';

import type { Rows } from '../popup/rows.ts';
import type { Selection } from '../values/selection.ts';
import type { OptionSource } from '../values/source.ts';
import type { ValueState } from '../values/value-state.ts';
import type { DropdownSelectMessages } from './messages.ts';
import type { OptionRegistry } from './option-registry.ts';

interface Parts {
  readonly state: ValueState;
  readonly registry?: OptionRegistry;
  readonly source: OptionSource;
  readonly selection: Selection;
  readonly messages: DropdownSelectMessages;
}

/** The rows of an XDropdownSelect that has no search. */
export class PlainRows implements Rows {
  constructor(private readonly model: Parts) {}

  get blockCount(): number | undefined {
    return this.model.registry?.rows.length;
  }

  /** The rows. Those for values that no option has come first. */
  @cached
  get items(): readonly Item[] {
    const { registry, selection, state } = this.model;
    const first = registry?.rows ?? selection.unlisted;
    return first.length > 0 ? [...first, ...state.options.items] : state.options.items;
  }

  get matches(): readonly Item[] {
    return this.model.selection.optionsAmong(this.items);
  }

  get startItem(): Item | undefined {
    return this.items.find(this.isChosen) ?? this.items.find(this.canPick);
  }

  get mayStartElsewhere(): boolean {
    return this.model.state.isLoading || this.#awaitsBlock;
  }

  get isBusy(): boolean {
    const { state } = this.model;
    return state.isPending || state.options.isBusy;
  }

  get isEmpty(): boolean {
    return this.items.length === 0 && !this.isBusy && !this.#awaitsBlock;
  }

  get statusMessage(): string | undefined {
    const { messages, source } = this.model;
    if (this.isEmpty) return messages.noOptions;
    return this.isBusy && source.items.length === 0 ? messages.loading : undefined;
  }

  canPick = isPickable;

  isChosen = (item: Item): boolean => this.model.selection.isChosen(item);

  /** The popup has just opened, and the block's options have yet to be read. */
  get #awaitsBlock(): boolean {
    return this.model.registry?.isComplete === false;
  }
}
