import { scheduleOnce } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { isServer } from '../dom/platform.ts';
import { cached } from '../values/cached.ts';
import { idOf, keyOf, lookAlike } from '../values/identity.ts';
import { checkCount } from '../values/lists.ts';
import { unwrap } from '../values/read.ts';
import { BlockContainer } from './block-container.ts';
import { BlockItem } from './block-item.ts';
import {
  readOptions,
  type Entry,
  type GroupSnapshot,
  type OptionSnapshot,
  type Rendered,
} from './read-options.ts';

import type { Item, Mapping } from '../values/items.ts';
import type { OptionSource } from '../values/source.ts';
import type { ValueState } from '../values/value-state.ts';

const isSame = (one: Entry, other?: Entry) =>
  (Object.keys(one) as (keyof Entry)[]).every((key) => other && Object.is(one[key], other[key]));

/**
 * The source of the block form: the options that the block has rendered, as items in page order,
 * and then the items of `@options`. While the popup is closed, few of the block's are rendered.
 */
export class OptionRegistry implements OptionSource {
  /** The options were last read in the open popup, and so are all there. */
  @tracked isComplete = false;
  @tracked private entries: Entry[] = [];
  /** The `heldKeys` whose options had rendered when the entries were read. */
  @tracked private readKeys?: ReadonlySet<unknown>;

  /** A server has no popup, and renders the block in the trigger. */
  readonly container = isServer ? undefined : new BlockContainer(() => this.readSoon());

  readonly #rendered: Rendered = { options: new WeakMap(), groups: new WeakMap() };
  readonly #onServer = new Map<object, OptionSnapshot>();
  #renderedKeys?: ReadonlySet<unknown>;

  constructor(
    private readonly state: ValueState,
    private readonly args: Mapping & { multiple?: boolean },
  ) {}

  /** The options, without the rows for unlisted values. */
  @cached
  get items(): Item[] {
    return [...this.#itemsWhere(({ isUnlisted }) => !isUnlisted), ...this.state.options.items];
  }

  /** The block's rows that the user can see. The `source` of each is its `xs.Option` component. */
  @cached
  get rows(): Item[] {
    return this.#itemsWhere(({ isHidden }) => !isHidden);
  }

  get marked(): Item[] {
    return this.#itemsWhere(({ isMarked }) => isMarked);
  }

  get isBehind(): boolean {
    const { readKeys } = this;
    return !!readKeys && !this.isComplete && [...this.heldKeys].some((key) => !readKeys.has(key));
  }

  get isBusy(): boolean {
    return this.state.options.isBusy;
  }

  /** The first entry of each group. */
  get groupStarts(): { heading: Element; group: string }[] {
    return this.entries.flatMap(({ heading, group }, i) =>
      heading && heading !== this.entries[i - 1]?.heading ? { heading, group: group! } : [],
    );
  }

  /** Whether an option with this `@value` could show the control's value. */
  couldBeChosen(value: unknown): boolean {
    const own = unwrap(value);
    // A copy of the value matches nothing, but has to be found for the warning that says so.
    if (macroCondition(isDevelopingApp())) {
      if (idOf(own) != null && this.heldIds.has(idOf(own))) return true;
    }
    return this.heldKeys.has(lookAlike(keyOf(own, this.state.by)));
  }

  itemOf(option: object): Item | undefined {
    return this.itemsByOption.get(option);
  }

  /** Nothing, for an item of `@options`. */
  entryOf(item: Item): Entry | undefined {
    return this.itemOf(item.source as object) === item ? this.entries[item.index] : undefined;
  }

  addOption(snapshot: OptionSnapshot, element?: HTMLElement): void {
    if (element) this.#rendered.options.set(element, snapshot);
    else this.#onServer.set(snapshot.option, snapshot);
    this.readSoon();
  }

  addGroup(snapshot: GroupSnapshot, element: HTMLElement): void {
    this.#rendered.groups.set(element, snapshot);
    this.readSoon();
  }

  /** Call this after each render of the closed block, with `heldKeys`. */
  followValue(keys: ReadonlySet<unknown>): void {
    this.#renderedKeys = keys;
    this.readSoon();
  }

  /** Reads the options again, once the render is over. */
  readSoon(): void {
    scheduleOnce('afterRender', this.#read);
  }

  @cached
  private get itemsByOption(): Map<unknown, Item> {
    const { by, limits } = this.state;
    const isOwnItem = !this.args.optionValue;
    const itemFor = (entry: Entry, i: number) =>
      new BlockItem(entry, i, { ...limits, by }, isOwnItem);
    return new Map(this.entries.map((entry, i) => [entry.option, itemFor(entry, i)]));
  }

  /** A pick that is being saved may yet give way to `@value`, so both count. */
  get #heldValues(): unknown[] {
    const { state } = this;
    const isMultiple = !!this.args.multiple;
    return [...state.values(isMultiple), ...state.storedValues(isMultiple)];
  }

  /** The keys of the value, loosely. An option with any of them could show it. */
  @cached
  get heldKeys(): ReadonlySet<unknown> {
    return new Set(this.state.keysOf(this.#heldValues).map(lookAlike));
  }

  @cached
  private get heldIds(): ReadonlySet<unknown> {
    return new Set(this.#heldValues.map(idOf));
  }

  #itemsWhere(isWanted: (entry: Entry) => boolean | undefined): Item[] {
    return this.entries.filter(isWanted).map(({ option }) => this.itemOf(option)!);
  }

  readonly #read = (): void => {
    const { container } = this;
    const isComplete = !!container?.isInPopup;
    const entries = container
      ? container.whileInPage(() => readOptions(container.element, this.#rendered, isComplete))
      : Array.from(this.#onServer.values(), (one) => ({ ...one, label: one.label ?? '' }));

    checkCount(entries.length, 'the block', this.state.limits);
    const isKnown =
      entries.length === this.entries.length &&
      entries.every((entry, i) => isSame(entry, this.entries[i]));
    if (!isKnown) this.entries = entries;
    if (this.#renderedKeys !== this.readKeys) this.readKeys = this.#renderedKeys;
    if (isComplete !== this.isComplete) this.isComplete = isComplete;
  };
}
