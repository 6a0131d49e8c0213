import { tracked } from '@glimmer/tracking';

import { cached } from './cached.ts';
import { lookAlike } from './identity.ts';
import { isPickable, type Item } from './items.ts';
import { distinct, match, type Choice } from './matching.ts';
import { isObject, isPair, toText } from './read.ts';
import { findRow, type RowPosition } from './row-position.ts';
import { hasOwnLabel, unlistedItem, type UnlistedArgs } from './unlisted.ts';
import { toReported, type ValueState } from './value-state.ts';

import type { OptionSource } from './source.ts';

/** The ways in which the controls differ about what is chosen. */
export interface SelectionSettings {
  isMultiple(): boolean;
  /** Whether a value that no option has is shown and submitted, by its own label. */
  showsUnlisted(value: unknown): boolean;
  /** While the options load, so is a saved record. */
  showsWhileLoading?(): boolean;
  /** An empty value shows the placeholder, even if an option stands for nothing too. */
  hasPlaceholder?(): boolean;
  /** The most values that the user may choose. */
  max?(): number;
  /** A toggle keeps the members that are not shown. */
  keepsUnlisted(): boolean;
  /** Members stay as the app gave them, with their repeats, and `"7"` where the option has `7`. */
  keepsAsGiven?: boolean;
  /** A value that is not shown can be cleared too. */
  clearsUnlisted?: boolean;
  /** A disabled choice is submitted, which in a native select it is not. */
  submitsDisabled?: boolean;
  /** Under `@allowEmpty`, no choice is submitted as `""`, as a native placeholder is. */
  submitsEmpty?: boolean;
}

/** The other parts of the control. */
interface Parts {
  readonly args: UnlistedArgs & { allowEmpty?: boolean; readonly?: boolean };
  readonly state: ValueState;
  readonly source: OptionSource;
  readonly control: { report(values: readonly unknown[], event: Event): void };
}

/** One value, and the item that shows it, if any does. */
interface Member extends Choice {
  item?: Item;
  isListed?: boolean;
}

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

const PLACEHOLDER: Choice = { value: null, key: null };

const itemsIn = (members: Member[]) => members.flatMap(({ item }) => item ?? []);

/** Which items are chosen, what is submitted, and what a pick, a removal or a clear reports. */
export class Selection {
  @tracked change?: Change;
  /** Of two rows with one value, the one that was picked shows. */
  @tracked private picks: readonly RowPosition[] = [];

  /** The members as they were before the last removals, and the options at that time. */
  @tracked private before?: { members: Member[]; options: unknown };

  /**
   * The item of each value that has been chosen, which a later answer of a server may lack, and the
   * edition of the options that listed it.
   */
  readonly #known = new Map<unknown, { item: Item; edition?: unknown }>();

  constructor(
    private readonly parts: Parts,
    private readonly settings: SelectionSettings,
  ) {}

  get isMultiple(): boolean {
    return this.settings.isMultiple();
  }

  /**
   * Every value, shown or not: exactly one, which may be nothing, unless there can be many. A pick
   * belongs to the options that it came from, and is left out once others have replaced them.
   */
  @cached
  get values(): readonly unknown[] {
    const { args, state, source } = this.parts;
    const values = state.values(this.isMultiple);
    if (args.showUnlisted || !state.mayPredateOptions) return values;

    const { edition } = state;
    const keys = state.keysOf(values);
    const isOld = (key: unknown) =>
      (this.#known.get(lookAlike(key))?.edition ?? edition) !== edition;
    if (!keys.some(isOld)) return values;

    const matches = match(source.isPartial ? state.options.items : this.#options, keys);
    const kept = values.filter((_, i) => !isOld(keys[i]) || matches[i]!.length > 0);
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

  get isBlank(): boolean {
    return this.chosen.every(({ value }) => value == null);
  }

  get submitted(): Submitted[] {
    const { chosen, settings } = this;
    const isEmptied = chosen.length === 0 && this.parts.args.allowEmpty && !this.isMultiple;
    if (isEmptied && settings.submitsEmpty) return [{ domValue: '', label: '' }];

    return chosen.map((item) => ({
      domValue: item.domValue,
      label: item.labelIfAny,
      isWithheld: !settings.submitsDisabled && !isPickable(item),
    }));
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
  has = (item: Item): boolean => this.keys.has(item.key);

  /** Whether an item's row is ticked. */
  isChosen = (item: Item): boolean =>
    this.has(item) && (this.isMultiple || this.chosen[0] === item || this.unlisted.length > 0);

  canPick = (item: Item): boolean => isPickable(item) && this.room > 0;

  /** The items that `add` would take: those that are new, as far as there is room. */
  newAmong(items: readonly Item[]): Item[] {
    if (!this.isMultiple) return items.filter((item) => !this.isChosen(item));
    return distinct(items, this.keys).slice(0, Math.max(0, this.room));
  }

  /** Adds items to a multiple value, or makes one the single value. */
  add(items: readonly Item[], event: Event): void {
    const added = this.newAmong(items);
    const repeated = distinct(items.filter(this.has));
    this.change = { added: this.isMultiple ? added : items, repeated };
    if (added.length === 0) return;

    this.remember(added);
    this.#report([...(this.isMultiple ? this.#kept : []), ...added], event);
  }

  /** @param index the member to remove, where a value may be there twice. Default: all that it shows */
  remove(item: Item, event: Event, index?: number): void {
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

  /** Lets the rows of unticked items go. Call this for a new query or a new opening. */
  forgetRemoved(): void {
    if (this.before) this.before = undefined;
  }

  clear = (event: Event): void => {
    this.change = { cleared: this.chosen };
    this.#report(this.isMultiple ? [] : [PLACEHOLDER], event);
  };

  /** For each value, the item that would show it. */
  itemsFor(values: readonly unknown[]): (Item | undefined)[] {
    return this.#membersFor(values).map(({ item }) => item);
  }

  /** Call this after each render of the value, while its items are still among the options. */
  rememberChosen(): void {
    const { members } = this;
    // During a load, the rows may still be the old ones.
    if (!this.parts.state.options.isBusy) {
      this.#keep(itemsIn(members.filter((one) => one.isListed)));
    }
  }

  /** Labels a new value by the text that it was made of, if it is only an id. */
  rememberCreated(value: unknown, text: string): void {
    const { args, source, state } = this.parts;
    const hasIds =
      args.optionValue ||
      isPair(this.#options[0]?.source) ||
      (source.isPartial && typeof value === 'number');
    if (!hasIds || isObject(value) || toText(value).toLowerCase() === text.toLowerCase()) return;

    const item = unlistedItem(value, args, state.limits, text);
    if (!this.#known.has(lookAlike(item.key))) this.#known.set(lookAlike(item.key), { item });
  }

  /** Keeps items that are being picked. */
  remember(items: readonly Item[]): void {
    this.#keep(items.filter(({ isUnlisted }) => !isUnlisted));

    const [item] = items;
    if (!item || this.isMultiple) return;

    const others = this.picks.filter((pick) => pick.item.key !== item.key);
    this.picks = [...others, { item, index: this.#options.indexOf(item) }];
  }

  @cached
  private get members(): Member[] {
    const { state, source } = this.parts;
    const marked = (state.isUnset && source.marked) || [];
    if (marked.length === 0) return this.#membersFor(this.values);

    const items = this.isMultiple ? marked : marked.slice(-1);
    return items.map((item) => ({ value: item.value, key: item.key, item, isListed: true }));
  }

  @cached
  private get keys(): ReadonlySet<unknown> {
    return new Set(this.chosen.map(({ key }) => key));
  }

  get #options(): readonly Item[] {
    const { source } = this.parts;
    return source.allItems ?? source.items;
  }

  /** Changes with the options, but not with a server's pages. */
  get #optionsId(): unknown {
    return this.parts.source.isPartial ? this.parts.state.edition : this.#options;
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

  #keep(items: readonly Item[]): void {
    const { edition } = this.parts.state;
    for (const item of items) this.#known.set(lookAlike(item.key), { item, edition });
  }

  #membersFor(values: readonly unknown[]): Member[] {
    const { state } = this.parts;
    const options = this.#options;
    const keys = state.keysOf(values);
    const hasPlaceholder = !this.isMultiple && this.settings.hasPlaceholder?.();
    const pick = this.picks.find(({ item }) => item.key === keys[0]);
    const picked = options[findRow(options, pick)];
    const choices = hasPlaceholder ? [PLACEHOLDER, ...options] : options;
    const matches = state.match(values, choices, (choice) => Number(choice === picked));

    return values.map((value, i) => {
      const [choice] = matches[i]!;
      const listed = choice === PLACEHOLDER ? undefined : (choice as Item | undefined);
      const item = listed ?? this.#unlistedItem(value, keys[i]);
      return { value, key: keys[i], item, isListed: !!listed };
    });
  }

  #unlistedItem(value: unknown, key: unknown): Item | undefined {
    const { args, state, source } = this.parts;
    const { showsUnlisted, showsWhileLoading } = this.settings;
    const known = this.#known.get(lookAlike(key))?.item;
    if (known && (source.isPartial || known.isUnlisted)) return known;

    const item = unlistedItem(value, args, state.limits);
    // Among options that are plain words, another word is an item like them.
    const [sample] = this.#options;
    if (sample && !isObject(sample.source) && !args.optionValue && !args.showUnlisted) {
      item.isBare = false;
    }

    const isSaved = () => source.isBusy && showsWhileLoading?.() && hasOwnLabel(item);
    return showsUnlisted(value) || isSaved() ? item : undefined;
  }

  #report(members: readonly Choice[], event: Event): void {
    this.parts.control.report(
      members.map(({ value }) => value),
      event,
    );
  }
}
