import { cached, tracked } from '@glimmer/tracking';

import { lookAlike } from './identity.ts';

import type { Section } from './items.ts';

/** What the app's arguments say at one moment. */
export interface ArgsSnapshot {
  /** The promises in `@value` and `@options` that have yet to settle. */
  loading: readonly unknown[];
  /** Tells one set of options from the one that replaces it. */
  edition: unknown;
  /** The promise in `@value`, settled or not. */
  valuePromise?: object;
  /** The keys of `@value`, unless it is loading. */
  keys?: (multiple: boolean) => unknown[];
}

export interface PendingPick {
  readonly values: readonly unknown[];
  readonly multiple: boolean;
  /** The options that the pick was made from. */
  readonly sections: Section[];
  /** The promises that were loading before the pick, and so are not its doing. */
  readonly loadingBefore: readonly unknown[];
  /** The edition of the options that the pick came from, or that it has set loading. */
  edition: unknown;
  /** `@onChange`, or its promise, has yet to finish. */
  isSaving: boolean;
  /** `@onChange` has yet to return. */
  isCalling?: boolean;
  /** The app has just heard of the pick, or saved it, so a load that begins now is the pick's doing. */
  isFresh: boolean;
  /**
   * The pick may be shown. One that was overruled is kept while it is saving, to explain the value
   * that it stores.
   */
  isOpen: boolean;
}

function areAlike(keys: readonly unknown[], others: readonly unknown[]): boolean {
  const setOf = (list: readonly unknown[]) => new Set(list.map(lookAlike));
  const [one, other] = [setOf(keys), setOf(others)];
  return one.size === other.size && [...one].every((key) => other.has(key));
}

/** The picks whose outcome the app has yet to give, and which of them to show meanwhile. */
export class PendingPicks {
  @tracked private picks: readonly PendingPick[] = [];

  /** The last pick, whatever became of it. */
  last?: PendingPick;

  readonly #read: () => ArgsSnapshot;
  readonly #keysOf: (values: readonly unknown[]) => unknown[];
  /** The picks that a render has found to be finished. */
  readonly #done = new WeakSet<PendingPick>();
  #lastSnapshot?: ArgsSnapshot;

  constructor(read: () => ArgsSnapshot, keysOf: (values: readonly unknown[]) => unknown[]) {
    this.#read = read;
    this.#keysOf = keysOf;
  }

  /**
   * The pick to show. This getter has to write: only a render sees what a pick did to the
   * arguments, so this is where picks end.
   */
  @cached
  get latest(): PendingPick | undefined {
    const picks = this.#inFlight;
    if (picks.some(({ isOpen }) => isOpen)) this.#closeEnded(picks, this.#read());

    for (const pick of picks) if (!pick.isOpen && !pick.isSaving) this.#done.add(pick);
    return picks.findLast(({ isOpen }) => isOpen);
  }

  /** Call this before the app hears of the pick. */
  begin(values: readonly unknown[], multiple: boolean, sections: Section[]): PendingPick {
    const earlier = this.latest;
    if (!earlier) this.#lastSnapshot = this.#read();

    const { loading, edition } = this.#lastSnapshot!;
    const loadingBefore = earlier?.loadingBefore ?? loading;
    const stage = { isCalling: true, isSaving: true, isFresh: true, isOpen: true };
    this.last = { values, multiple, sections, loadingBefore, edition, ...stage };
    this.picks = [...this.#inFlight, this.last];
    return this.last;
  }

  /** `@onChange` has returned, or its promise has resolved. */
  advance(pick: PendingPick, isSaving: boolean): void {
    Object.assign(pick, { isSaving, isCalling: false, isFresh: true });
    this.picks = this.#inFlight;
  }

  /** An earlier pick that is still being saved shows again. */
  fail(pick: PendingPick): void {
    this.picks = this.#inFlight.filter((other) => other !== pick);
  }

  clear(): void {
    this.last = undefined;
    for (const pick of this.picks) pick.isOpen = false;
    this.picks = this.#inFlight;
  }

  get #inFlight(): PendingPick[] {
    return this.picks.filter((pick) => !this.#done.has(pick));
  }

  #closeEnded(picks: PendingPick[], snapshot: ArgsSnapshot): void {
    const isInValue = ({ values, multiple }: PendingPick) =>
      !!snapshot.keys &&
      areAlike(snapshot.keys(multiple), this.#keysOf(multiple ? values : [values[0]]));
    const close = (ended: PendingPick[]) => ended.forEach((pick) => (pick.isOpen = false));

    const last = this.#lastSnapshot!;
    const { multiple } = picks.at(-1)!;
    const isNewValue =
      !!snapshot.keys &&
      (last.keys
        ? !areAlike(snapshot.keys(multiple), last.keys(multiple))
        : snapshot.valuePromise !== last.valuePromise);
    const isStored = isNewValue && picks.some(isInValue);
    // An empty value tells nothing, as an app also empties it when it replaces the options.
    const isOwnLoad = picks.some(
      (pick) => pick.isFresh || (isNewValue && pick.values.length > 0 && isInValue(pick)),
    );
    this.#lastSnapshot = snapshot.keys ? snapshot : { ...last, edition: snapshot.edition };

    for (const [position, pick] of picks.entries()) {
      if (isOwnLoad && pick.edition === last.edition) pick.edition = snapshot.edition;
      pick.isFresh = !!pick.isCalling;

      const isLoading =
        pick.edition === snapshot.edition &&
        snapshot.loading.some((promise) => !pick.loadingBefore.includes(promise));
      if (!pick.isOpen || pick.isSaving || isLoading) continue;

      // Once a pick is stored, those before it are out of date.
      pick.isOpen = false;
      if (position > 0 && isInValue(pick)) close(picks.slice(0, position));
    }
    if (isNewValue && !isStored) close(picks);
  }
}
