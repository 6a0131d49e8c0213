import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { lookAlike } from './identity.ts';
import { isObject, isPair, toText } from './read.ts';
import { findRow, type RowPosition } from './row-position.ts';
import {
  hasOwnLabel,
  isEmptyValue,
  loadingItem,
  unlistedItem,
  type UnlistedArgs,
} from './unlisted.ts';
import { warnOfCreated } from './warnings.ts';

import type { Item } from './items.ts';
import type { Choice } from './matching.ts';
import type { OptionSource } from './source.ts';
import type { ValueState } from './value-state.ts';

/** The ways in which the controls differ about which values they show. */
export interface ShowingSettings {
  isMultiple(): boolean;
  /** Whether a value that no option has is shown and submitted, by its own label. */
  showsUnlisted(value: unknown): boolean;
  /** While the options load, so is a saved record. */
  showsWhileLoading?(): boolean;
  /** An empty value shows the placeholder, even if an option stands for nothing too. */
  hasPlaceholder?(): boolean;
}

/** What `@loadItems` has given, and the way to ask it for more. */
export interface Loader {
  /** What shows in place of an id meanwhile. */
  label(): string;
  itemOf(key: unknown): Item | undefined;
  /** The call for this key is over, though it may have failed or lacked the item. */
  hasAnswered(key: unknown): boolean;
  /** @param awaited gives the values that lack an item, or nothing while that is not known */
  follow(awaited: () => readonly Choice[] | undefined): void;
}

export interface ValueParts {
  readonly args: UnlistedArgs;
  readonly state: ValueState;
  readonly source: OptionSource;
  loader?(): Loader | undefined;
}

/** One value, and the item that shows it, if any does. */
export interface Member extends Choice {
  item?: Item;
  isListed?: boolean;
  /** `@loadItems` has yet to answer for it. */
  isAwaited?: boolean;
}

export const NOTHING: Choice = { value: null, key: null };

/** Finds the item of a value, and remembers it: a value outlives the answer that it came from. */
export class KnownItems {
  /** Of two rows with one value, the one that was picked shows. */
  @tracked private picks: readonly RowPosition[] = [];

  /** By key, each with the edition of the options that listed it. */
  readonly #items = new Map<unknown, { item: Item; edition?: unknown }>();

  constructor(
    private readonly parts: ValueParts,
    private readonly settings: ShowingSettings,
  ) {}

  get options(): readonly Item[] {
    return this.parts.source.allItems ?? this.parts.source.items;
  }

  find(values: readonly unknown[]): Member[] {
    const { options, parts, settings } = this;
    const keys = parts.state.keysOf(values);
    const pick = this.picks.find(({ item }) => item.key === keys[0]);
    const picked = options[findRow(options, pick)];
    const hasPlaceholder = !settings.isMultiple() && settings.hasPlaceholder?.();
    const choices = hasPlaceholder ? [NOTHING, ...options] : options;
    const matches = parts.state.match(values, choices, (choice) => Number(choice === picked));

    return matches.map(([choice], i) => {
      const listed = choice === NOTHING ? undefined : (choice as Item | undefined);
      const [value, key] = [values[i], keys[i]];
      if (listed) return { value, key, item: listed, isListed: true };

      const loader = !isEmptyValue(value) && parts.loader?.();
      return loader
        ? this.#loadedMember(value, key, loader)
        : { value, key, item: this.#unlistedItem(value, key) };
    });
  }

  /** The values, but for those that only an earlier edition of the options listed. */
  withoutReplaced(values: readonly unknown[]): readonly unknown[] {
    const { state, source } = this.parts;
    const { edition } = state;
    const keys = state.keysOf(values);
    const isOld = (key: unknown) => (this.#get(key)?.edition ?? edition) !== edition;
    if (!keys.some(isOld)) return values;

    const matches = state.match(values, source.isPartial ? state.options.items : this.options);
    return values.filter((_, i) => !isOld(keys[i]) || matches[i]!.length > 0);
  }

  remember(items: readonly Item[]): void {
    const { edition } = this.parts.state;
    for (const item of items) {
      if (!item.isUnlisted) this.#items.set(lookAlike(item.key), { item, edition });
    }
  }

  rememberPicked(items: readonly Item[]): void {
    const [item] = items;
    this.remember(items);
    if (!item || this.settings.isMultiple()) return;

    const others = this.picks.filter((pick) => pick.item.key !== item.key);
    this.picks = [...others, { item, index: this.options.indexOf(item) }];
  }

  /** Labels a new value by the text that it was made of, if it is only an id. */
  rememberCreated(value: unknown, text: string): void {
    const { args, source, state } = this.parts;
    if (macroCondition(isDevelopingApp())) warnOfCreated(state.limits.component, value);

    const hasIds = args.optionValue || isPair(this.options[0]?.source);
    const isId = hasIds ? !isObject(value) : source.isPartial && typeof value === 'number';
    if (!isId || toText(value).toLowerCase() === text.toLowerCase() || this.#get(value)) return;

    this.#items.set(lookAlike(value), { item: unlistedItem(value, args, state.limits, text) });
  }

  #get(key: unknown): { item: Item; edition?: unknown } | undefined {
    return this.#items.get(lookAlike(key));
  }

  /** Under `@loadItems` every value shows, and so is submitted: by its item, as loading, or else as it is. */
  #loadedMember(value: unknown, key: unknown, loader: Loader): Member {
    const known = this.#get(key)?.item;
    const found = known && !known.isUnlisted ? known : loader.itemOf(key);
    if (found) return { value, key, item: found };

    const { args, state } = this.parts;
    const isAwaited = !loader.hasAnswered(key);
    const own = known ?? unlistedItem(value, args, state.limits);
    const hasLabel = !isAwaited || known || hasOwnLabel(own);
    const item = hasLabel ? own : loadingItem(value, args, state.limits, loader.label());
    return { value, key, item, isAwaited };
  }

  #unlistedItem(value: unknown, key: unknown): Item | undefined {
    const { args, state, source } = this.parts;
    const { showsUnlisted, showsWhileLoading } = this.settings;
    const known = this.#get(key)?.item;
    if (known && (source.isPartial || known.isUnlisted)) return known;

    const item = unlistedItem(value, args, state.limits);
    // Among options that are plain words, another word is an item like them.
    const hasWords = !args.optionValue && !isObject(this.options[0]?.source ?? {});
    if (hasWords && !args.showUnlisted) item.isBare = false;

    const isSaved = () => source.isBusy && showsWhileLoading?.() && hasOwnLabel(item);
    return showsUnlisted(value) || isSaved() ? item : undefined;
  }
}
