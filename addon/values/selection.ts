import { tracked } from '@glimmer/tracking';

import { cached, frozenWhile } from './cached.ts';
import { isPickable, type Item } from './items.ts';
import {
  KnownItems,
  NOTHING,
  type Member,
  type ShowingSettings,
  type ValueParts,
} from './known-items.ts';
import { areSameKeys, distinct, type Choice } from './matching.ts';
import { toReported } from './value-state.ts';

/** The ways in which the controls differ about what is chosen. */
export interface SelectionSettings extends ShowingSettings {
  /** The most values that the user may choose. */
  max?(): number;
  /** Whether the user may take a member out of the value. Default: any. */
  canRemove?(value: unknown): boolean;
  /** A toggle keeps the members that are not shown. */
  keepsUnlisted(): boolean;
  /** Members stay as the app gave them, with their repeats, and `"7"` where the option has `7`. */
  keepsAsGiven?: boolean;
  /** A value that is not shown can be cleared too. */
  clearsUnlisted?: boolean;
  /** A disabled choice is submitted, which in a native select it is not. */
  submitsDisabled?(): boolean;
  /** Under `@allowEmpty`, no choice is submitted as `""`, as a native placeholder is. */
  submitsEmpty?: boolean;
}

type Parts = ValueParts & {
  readonly args: { allowEmpty?: boolean; readonly?: boolean };
  readonly control: { report(values: readonly unknown[], event: Event): void };
};

/** What the user last asked to do to the value. */
export interface Change {
  added?: readonly Item[];
  /** The items that were to be added, but were chosen already. */
  repeated?: readonly Item[];
  removed?: Item;
  cleared?: readonly Item[];
}

/** One entry of the hidden field. */
export interface Submitted {
  domValue: string;
  label: string;
  isWithheld?: boolean;
}

const itemsIn = (members: Member[]) => members.flatMap(({ item }) => item ?? []);
const keysIn = (choices: readonly Choice[]) => choices.map(({ key }) => key);

/** Which items are chosen, what is submitted, and what a pick, a removal or a clear reports. */
export class Selection {
  @tracked change?: Change;
  /** The members as they were before the last removals, and the options at that time. */
  @tracked private before?: { members: Member[]; options: unknown };

  readonly known: KnownItems;

  /** The keys of what the app has added for the user, ahead of `add`. */
  readonly #expected = new Set<unknown>();

  /** They stay as they were while the source is behind, or the control would be blank for a render. */
  readonly #members: () => Member[];

  constructor(
    private readonly parts: Parts,
    private readonly settings: SelectionSettings,
  ) {
    this.known = new KnownItems(parts, settings);
    const lag = {
      get isOn() {
        return !!parts.source.isBehind;
      },
    };
    this.#members = frozenWhile([lag], () => this.#findMembers());
  }

  get isMultiple(): boolean {
    return this.settings.isMultiple();
  }

  /**
   * Every value, shown or not: exactly one, which may be nothing, unless there can be many. A pick
   * belongs to the options that it came from, and is left out once others have replaced them.
   */
  @cached
  get values(): readonly unknown[] {
    const { args, state } = this.parts;
    const values = state.values(this.isMultiple);
    if (args.showUnlisted || !state.mayPredateOptions) return values;

    const kept = this.known.withoutReplaced(values);
    if (kept.length === values.length) return values;
    if (state.isControlled) return state.storedValues(this.isMultiple);
    return this.isMultiple ? kept : [null];
  }

  /** The items that show the value, in its order. */
  @cached
  get chosen(): Item[] {
    const items = itemsIn(this.members);
    return this.settings.keepsAsGiven ? items : distinct(items);
  }

  /** The chosen items, and those just unticked, whose rows must not go from under the pointer. */
  @cached
  get recent(): Item[] {
    return itemsIn(this.#recentMembers);
  }

  /** Those of them that are not among the options. */
  @cached
  get unlisted(): Item[] {
    return distinct(itemsIn(this.#recentMembers.filter(({ isListed }) => !isListed)));
  }

  get shownValues(): unknown[] {
    return this.chosen.map(({ value }) => value);
  }

  /** The value as blocks and handlers receive it, without the members that are not shown. */
  get shownValue(): unknown {
    return toReported(this.shownValues, this.isMultiple);
  }

  /** The item of that value, as blocks receive it. Under `@multiple`, those that are known. */
  get shownItem(): unknown {
    const items = this.chosen.map(({ appItem }) => appItem);
    return this.isMultiple ? items.filter((item) => item !== undefined) : items[0];
  }

  get isBlank(): boolean {
    return this.chosen.every(({ value }) => value == null);
  }

  @cached
  get submitted(): Submitted[] {
    const { chosen, settings } = this;
    const isEmptied = chosen.length === 0 && this.parts.args.allowEmpty && !this.isMultiple;
    if (isEmptied && settings.submitsEmpty) return [{ domValue: '', label: '' }];

    return chosen.map((item) => ({
      domValue: item.domValue,
      label: item.labelIfAny,
      isWithheld: !settings.submitsDisabled?.() && !isPickable(item),
    }));
  }

  /** `@loadItems` has yet to answer for some of the value. */
  get isLoadingItems(): boolean {
    return !!this.parts.loader?.() && this.members.some(({ isAwaited }) => isAwaited);
  }

  get canClear(): boolean {
    const { allowEmpty, readonly } = this.parts.args;
    if (!allowEmpty || readonly) return false;
    return this.settings.clearsUnlisted ? this.values.some((one) => one != null) : !this.isBlank;
  }

  /** How many more values the user may add. Cached, as every row asks. */
  @cached
  get room(): number {
    const { max } = this.settings;
    return max ? max() - this.values.length : Infinity;
  }

  /** Whether an item's value is chosen. */
  has = ({ key }: Pick<Item, 'key'>): boolean => this.keys.has(key);

  /** Whether an item's row is ticked. */
  isChosen = (item: Item): boolean =>
    this.has(item) && (this.isMultiple || this.chosen[0] === item || this.unlisted.length > 0);

  /** Whether a row can be picked. That of a chosen member is unticked, which needs no room. */
  canPick = (item: Item): boolean =>
    isPickable(item) && (this.has(item) ? this.canRemove(item) : this.room > 0);

  canRemove = ({ key }: Item): boolean => !this.fixedMembers.has(key);

  /** The items that `add` would take: those that are new, as far as there is room. */
  newAmong(items: readonly Item[]): Item[] {
    if (!this.isMultiple) return items.filter((item) => !this.isChosen(item));
    return distinct(items, this.keys).slice(0, Math.max(0, this.room));
  }

  /** Adds items to a multiple value, or makes one the single value. */
  add(items: readonly Item[], event: Event): void {
    const added = this.newAmong(items);
    const present = distinct(items.filter(this.has));
    const stored = present.filter(({ key }) => this.#expected.delete(key));
    const repeated = present.filter((item) => !stored.includes(item));
    this.change = { added: this.isMultiple ? [...stored, ...added] : items, repeated };
    if (added.length === 0) return;

    this.known.rememberPicked(added);
    this.#report([...(this.isMultiple ? this.#kept : []), ...added], event);
  }

  /** The app has stored this item before `add` could. It is then announced as new, and not as a repeat. */
  expectAdded({ key }: Item): void {
    this.#expected.add(key);
  }

  /** @param index the member to remove, where a value may be there twice. Default: all that it shows */
  remove(item: Item, event: Event, index?: number): void {
    if (!this.canRemove(item)) return;

    const kept = this.#kept;
    const isGone = (member: Member, i: number) =>
      index === undefined ? member.item?.key === item.key : i === index;

    this.before = { members: this.#recentMembers, options: this.#optionsId };
    this.change = { removed: item };
    this.#report(
      kept.filter((member, i) => !isGone(member, i)),
      event,
    );
  }

  /** Reports a whole new value, unless it is the one that is chosen. What the user cannot remove stays. */
  replace(values: readonly unknown[], event: Event): void {
    const wanted = distinct(this.known.find(values));
    const wantedKeys = new Set(keysIn(itemsIn(wanted)));
    const fixed = [...this.fixedMembers].filter(([key]) => !wantedKeys.has(key));
    const members = [...fixed.map(([, member]) => member), ...wanted];
    if (areSameKeys(keysIn(members), keysIn(this.members))) return;

    const items = itemsIn(members);
    const keys = new Set(keysIn(items));
    const added = items.filter((item) => !this.has(item));
    const gone = this.chosen.filter(({ key }) => !keys.has(key));
    this.before = { members: this.#recentMembers, options: this.#optionsId };
    this.change = added.length > 0 ? { added } : { cleared: gone };
    this.#report(members, event);
  }

  /** Call this before the options that list these values go, as a server's answer does. */
  rememberItemsOf(values: readonly unknown[]): void {
    this.known.remember(itemsIn(this.known.find(values)));
  }

  /** Those of some rows that are options, and not there for an unlisted value. */
  optionsAmong(items: readonly Item[]): readonly Item[] {
    const keys = new Set(keysIn(this.unlisted));
    return keys.size > 0 ? items.filter(({ key }) => !keys.has(key)) : items;
  }

  /** Lets the rows of unticked items go. Call this for a new query or a new opening. */
  forgetRemoved(): void {
    if (this.before) this.before = undefined;
  }

  clear = (event: Event): void => {
    this.change = { cleared: this.chosen };
    this.#report(this.isMultiple ? [] : [NOTHING], event);
  };

  /** Call this after each render of the value, while its items are still among the options. */
  rememberChosen(): void {
    const listed = itemsIn(this.members.filter(({ isListed }) => isListed));
    // During a load, the rows may still be the old ones.
    if (!this.parts.state.options.isBusy) this.known.remember(listed);
  }

  /** Call this after each render of the value too. It has `@loadItems` asked for what no option has. */
  loadItems(): void {
    const { parts } = this;
    parts.loader?.()?.follow(() => {
      // The options that are on their way may well have the values.
      const isEarly = parts.state.options.isBusy || parts.source.isBehind;
      return isEarly ? undefined : this.members.filter(({ isAwaited }) => isAwaited);
    });
  }

  @cached
  private get members(): Member[] {
    return this.#members();
  }

  #findMembers(): Member[] {
    const { state, source } = this.parts;
    const marked = (state.isUnset && source.marked) || [];
    if (marked.length === 0) return this.known.find(this.values);

    const items = this.isMultiple ? marked : marked.slice(-1);
    return items.map((item) => ({ value: item.value, key: item.key, item, isListed: true }));
  }

  @cached
  private get keys(): ReadonlySet<unknown> {
    return new Set(keysIn(this.chosen));
  }

  /** The members that the user cannot remove, by the keys of their items. */
  @cached
  private get fixedMembers(): ReadonlyMap<unknown, Member> {
    const { canRemove } = this.settings;
    const fixed = canRemove
      ? this.members.filter(({ item, value }) => item && !canRemove(value))
      : [];
    return new Map(fixed.map((member) => [member.item!.key, member]));
  }

  /** Changes with the options, but not with a server's pages. */
  get #optionsId(): unknown {
    return this.parts.source.isPartial ? this.parts.state.edition : this.known.options;
  }

  get #recentMembers(): Member[] {
    const { before, members } = this;
    return before && before.options === this.#optionsId
      ? distinct([...before.members, ...members])
      : members;
  }

  /** The members that a toggle starts from. */
  get #kept(): Member[] {
    const { keepsUnlisted, keepsAsGiven } = this.settings;
    const members = this.members.filter(({ item }) => item || keepsUnlisted());
    if (keepsAsGiven) return members;

    const asShown = ({ item, value, key }: Member) =>
      item ? { item, value: item.value, key: item.key } : { value, key };
    return distinct(members.map(asShown));
  }

  #report(members: readonly Choice[], event: Event): void {
    this.parts.control.report(
      members.map(({ value }) => value),
      event,
    );
  }
}
