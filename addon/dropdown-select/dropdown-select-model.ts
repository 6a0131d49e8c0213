import { CompositeControl } from '../form/composite-control.ts';
import { loaderOf, type ItemLoader, type LoaderArgs } from '../search/item-loader.ts';
import { withDefaults } from '../speech/messages.ts';
import { cached } from '../values/cached.ts';
import { isPickable, type Item } from '../values/items.ts';
import { SELECT_LIMITS, type Limits } from '../values/lists.ts';
import { optional, type Optional } from '../values/optional.ts';
import { Selection } from '../values/selection.ts';
import { isEmptyValue } from '../values/unlisted.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { DROPDOWN_SELECT_MESSAGES, type DropdownSelectMessages } from './messages.ts';
import { OptionRegistry } from './option-registry.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { PopupArgs } from '../popup/popup-args.ts';
import type { Rows } from '../popup/rows.ts';
import type { Owner } from '../values/boundary.ts';
import type { AppFunction } from '../values/generics.ts';
import type { OptionSource } from '../values/source.ts';

const LIMITS: Limits = { ...SELECT_LIMITS, component: 'XDropdownSelect' };

type Handler = AppFunction<[value: unknown, event: Event]>;

type Args = AnyFormArgs &
  ValueStateArgs &
  LoaderArgs &
  PopupArgs & {
    multiple?: boolean;
    keepUnlisted?: boolean;
    allowEmpty?: boolean;
    autofocus?: boolean;
    placeholder?: Optional<string>;
    tabindex?: Optional<number | string>;
    title?: Optional<string>;
    messages?: Optional<Partial<DropdownSelectMessages>>;
    onClick?: Handler;
    onFocusOut?: Handler;
  };

/** The parts of an XDropdownSelect, and the rows that they give its popup. */
export class DropdownSelectModel implements Rows {
  readonly args: Args;
  readonly state: ValueState;
  /** The options of the block form, and then the items of `@options`. Absent when blockless. */
  readonly registry?: OptionRegistry;
  readonly source: OptionSource;
  readonly loader: () => ItemLoader | undefined;
  readonly selection: Selection;
  readonly control: CompositeControl;

  constructor(owner: Owner<Args>, hasBlock: boolean) {
    const args = (this.args = owner.args);
    const state = (this.state = new ValueState(owner, LIMITS));
    this.registry = hasBlock ? new OptionRegistry(state, args) : undefined;
    this.source = this.registry ?? state.options;
    this.loader = loaderOf(owner, state.limits, () => this.messages.loading);
    this.selection = new Selection(this, {
      isMultiple: () => !!args.multiple,
      showsUnlisted: (value) => !!args.showUnlisted && !isEmptyValue(value),
      showsWhileLoading: () => true,
      hasPlaceholder: () => optional(args.placeholder) !== undefined || !!args.allowEmpty,
      keepsUnlisted: () => !!args.keepUnlisted,
      submitsEmpty: true,
    });
    this.control = new CompositeControl(args, {
      component: 'XDropdownSelect',
      state,
      selection: this.selection,
    });
  }

  get messages(): DropdownSelectMessages {
    return withDefaults(DROPDOWN_SELECT_MESSAGES, this.args.messages, this.state.limits);
  }

  get blockCount(): number | undefined {
    return this.registry?.rows.length;
  }

  /** The rows. Those for values that no option has come first. */
  @cached
  get items(): readonly Item[] {
    const { registry, selection, source } = this;
    if (registry) return [...registry.rows, ...this.state.options.items];
    return selection.unlisted.length > 0 ? [...selection.unlisted, ...source.items] : source.items;
  }

  get matches(): readonly Item[] {
    return this.selection.optionsAmong(this.items);
  }

  get startItem(): Item | undefined {
    return this.items.find(this.isChosen) ?? this.items.find(this.canPick);
  }

  get mayStartElsewhere(): boolean {
    return this.state.isLoading || this.#awaitsBlock;
  }

  get isBusy(): boolean {
    return this.state.isPending || this.source.isBusy;
  }

  get isEmpty(): boolean {
    return this.items.length === 0 && !this.isBusy && !this.#awaitsBlock;
  }

  get statusMessage(): string | undefined {
    if (this.isEmpty) return this.messages.empty;
    return this.isBusy && this.source.items.length === 0 ? this.messages.loading : undefined;
  }

  canPick = isPickable;

  isChosen = (item: Item): boolean => this.selection.isChosen(item);

  /** The popup has just opened, and the block's options have yet to be read. */
  get #awaitsBlock(): boolean {
    return this.registry?.isComplete === false;
  }
}
