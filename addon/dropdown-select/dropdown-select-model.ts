import { tracked } from '@glimmer/tracking';

import { CompositeControl } from '../form/composite-control.ts';
import { withDefaults } from '../speech/messages.ts';
import { changeMessageOf, type Change } from '../speech/value-changes.ts';
import { cached } from '../values/cached.ts';
import { isPickable, type Item } from '../values/items.ts';
import { SELECT_LIMITS, type Limits } from '../values/lists.ts';
import { distinct, type Choice } from '../values/matching.ts';
import { optional, type Optional } from '../values/optional.ts';
import { findRow, type RowPosition } from '../values/row-position.ts';
import { hasOwnLabel } from '../values/unlisted.ts';
import { toReported, ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { DROPDOWN_SELECT_MESSAGES, type DropdownSelectMessages } from './messages.ts';
import { OptionRegistry } from './option-registry.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { PopupArgs } from '../popup/popup-args.ts';
import type { Rows } from '../popup/rows.ts';
import type { Announcement } from '../speech/announcements.ts';
import type { Owner } from '../values/async-arguments.ts';
import type { AppFunction } from '../values/generics.ts';

export const LIMITS: Limits = { ...SELECT_LIMITS, component: 'XDropdownSelect' };

/** As in XSelect, an empty value shows the placeholder, even if an option stands for nothing too. */
const PLACEHOLDER: Choice = { value: null, key: null };

type Handler = AppFunction<[value: unknown, event: Event]>;

type Args = AnyFormArgs &
  ValueStateArgs &
  PopupArgs & {
    multiple?: boolean;
    keepUnlisted?: boolean;
    allowEmpty?: boolean;
    loading?: boolean;
    autofocus?: boolean;
    placeholder?: Optional<string>;
    tabindex?: Optional<number | string>;
    title?: Optional<string>;
    messages?: Optional<Partial<DropdownSelectMessages>>;
    onClick?: Handler;
    onFocusOut?: Handler;
  };

/** The value of an XDropdownSelect, its rows, and the ways in which the user changes it. */
export class DropdownSelectModel implements Rows {
  /** Of two rows with one value, the one that was picked shows. */
  @tracked private picks: readonly RowPosition[] = [];

  @tracked private change?: Change;

  readonly args: Args;
  readonly state: ValueState;
  readonly control: CompositeControl;
  /** The options of the block form, with the items of `@options` among them. Absent when blockless. */
  readonly registry?: OptionRegistry;

  constructor(owner: Owner<Args>, hasBlock: boolean) {
    this.args = owner.args;
    this.state = new ValueState(owner, LIMITS);
    this.registry = hasBlock ? new OptionRegistry(owner.args, LIMITS) : undefined;
    this.control = new CompositeControl(owner.args, {
      component: 'XDropdownSelect',
      state: this.state,
      isMultiple: () => this.isMultiple,
      submittedValues: () => this.chosen.map(({ value }) => value),
    });
  }

  get isMultiple(): boolean {
    return !!this.args.multiple;
  }

  get messages(): DropdownSelectMessages {
    return withDefaults(DROPDOWN_SELECT_MESSAGES, this.args.messages);
  }

  get isAppRendered(): boolean {
    return !!this.registry;
  }

  get items(): readonly Item[] {
    return this.registry?.items ?? this.ownItems;
  }

  /** The items for values that no option has. They are listed first. */
  @cached
  get unlistedItems(): Item[] {
    const { args, state, registry } = this;
    if (!args.showUnlisted && !state.areOptionsLoading) return [];

    const unlistedItems = state.unlistedItems(this.control.values, registry?.listed ?? state.items);
    return args.showUnlisted ? unlistedItems : unlistedItems.filter(hasOwnLabel);
  }

  get startItem(): Item | undefined {
    const { items, chosen } = this;
    return (this.isMultiple ? items.find(this.isChosen) : chosen[0]) ?? items.find(this.canPick);
  }

  get isBusy(): boolean {
    return this.state.isPending || !!this.args.loading;
  }

  get isEmpty(): boolean {
    return this.items.length === 0 && !this.isBusy;
  }

  get statusMessage(): string | undefined {
    if (this.items.length > (this.isBusy ? this.unlistedItems.length : 0)) return undefined;
    return this.isBusy ? this.messages.loading : this.messages.empty;
  }

  /** The items that show the value, in its order. */
  @cached
  get chosen(): Item[] {
    const marked = this.state.isUnset ? (this.registry?.marked ?? []) : [];
    if (marked.length > 0) return this.isMultiple ? marked : marked.slice(-1);
    return distinct(this.#itemOfEach(this.control.values).filter((item) => item !== undefined));
  }

  /** The value as blocks and handlers receive it, without members that have no item. */
  get shownValue(): unknown {
    return toReported(
      this.chosen.map(({ value }) => value),
      this.isMultiple,
    );
  }

  get isBlank(): boolean {
    return this.chosen.every(({ value }) => value == null);
  }

  get canClear(): boolean {
    return !!this.args.allowEmpty && !this.args.readonly && !this.isBlank;
  }

  /** As in a native select, a disabled option is not submitted, and an emptied one is `""`. */
  get submitted(): { domValue: string; label: string; isWithheld?: boolean }[] {
    const { chosen, args } = this;
    if (chosen.length === 0 && args.allowEmpty && !this.isMultiple) {
      return [{ domValue: '', label: '' }];
    }
    return chosen.map((item) => ({
      domValue: item.domValue,
      label: item.labelIfAny,
      isWithheld: !isPickable(item),
    }));
  }

  get changeAnnouncement(): Announcement | undefined {
    const { change } = this;
    return change && { cause: change, words: changeMessageOf(change, this) };
  }

  canPick = (item: Item): boolean => isPickable(item) && !this.registry?.isHidden(item);

  isChosen = (item: Item): boolean =>
    this.isMultiple ? this.chosenKeys.has(item.key) : this.chosen[0] === item;

  pick(item: Item, event: Event): void {
    const isChosen = this.isChosen(item);
    this.change = isChosen && this.isMultiple ? { removed: item } : { added: [item] };
    if (this.isMultiple) {
      const others = this.#members.filter(({ key }) => key !== item.key);
      this.control.report(
        [...others, ...(isChosen ? [] : [item])].map(({ value }) => value),
        event,
      );
    } else if (!isChosen) {
      const others = this.picks.filter((pick) => pick.item.key !== item.key);
      this.picks = [...others, { item, index: this.items.indexOf(item) }];
      this.control.report([item.value], event);
    }
  }

  clear = (event: Event): void => {
    this.change = { cleared: this.chosen };
    this.control.report(this.isMultiple ? [] : [null], event);
  };

  @cached
  get chosenKeys(): ReadonlySet<unknown> {
    return new Set(this.chosen.map(({ key }) => key));
  }

  @cached
  private get ownItems(): Item[] {
    const { unlistedItems, state } = this;
    return unlistedItems.length > 0 ? [...unlistedItems, ...state.items] : state.items;
  }

  /** What a toggle leaves in a multiple value. */
  get #members(): Choice[] {
    if (!this.args.keepUnlisted || this.state.isUnset) return this.chosen;

    const { values } = this.control;
    const keys = this.state.keysOf(values);
    return distinct(
      this.#itemOfEach(values).map((item, i) => item ?? { value: values[i], key: keys[i] }),
    );
  }

  #itemOfEach(values: readonly unknown[]): (Item | undefined)[] {
    const { items, args } = this;
    const hasPlaceholder = optional(args.placeholder) !== undefined || !!args.allowEmpty;
    const choices: readonly Choice[] =
      hasPlaceholder && !this.isMultiple ? [PLACEHOLDER, ...items] : items;
    const [key] = this.state.keysOf(values);
    const picked =
      items[
        findRow(
          items,
          this.picks.find(({ item }) => item.key === key),
        )
      ];

    return this.state
      .match(values, choices, (choice) => Number(choice === picked))
      .map(([choice]) => (choice === PLACEHOLDER ? undefined : (choice as Item | undefined)));
  }
}
