import { scheduleOnce } from '@ember/runloop';

import { match } from '../values/matching.ts';

import type { SelectContext } from './context.ts';
import type { Entry } from './registry.ts';

/** Not the comment that Glimmer passes through a list, nor an option's content or the browser's copy of it. */
function mayChangeOptions({
  attributeName,
  target,
  addedNodes,
  removedNodes,
}: MutationRecord): unknown {
  const isComment = (addedNodes[0] ?? removedNodes[0]) instanceof Comment;
  return attributeName || !(isComment || (target as Element).closest('option,button'));
}

/** Reads and writes the selection of a `<select>`, with as few writes as can be. */
export class ShownSelection {
  /** While set, a pick is on its way to the listeners and nothing is written. */
  heldBy?: Event;
  /**
   * The pick as read at `input`, kept until `change` in case a listener moves
   * the options. Meanwhile only a new selection overrides it.
   */
  earlyPick?: unknown[];

  readonly #select: HTMLSelectElement;
  readonly #context: SelectContext;
  readonly #signal: AbortSignal;
  readonly #pickedAt = new WeakMap<Element, number>();
  #pickCount = 0;
  #written: readonly Entry[] = [];
  #isDisturbed = true;

  // The browser reselects whenever options are added, removed or moved, and a move runs no modifier.
  readonly #observer = new MutationObserver((records) => this.isDisturbed(records));

  constructor(select: HTMLSelectElement, context: SelectContext, signal: AbortSignal) {
    this.#select = select;
    this.#context = context;
    this.#signal = signal;
    this.#observer.observe(select, {
      childList: true,
      subtree: true,
      attributeFilter: ['value', 'multiple', 'size'],
    });
    signal.onabort = () => this.#observer.disconnect();
    context.registry.onChange = this.updateSoon;
  }

  /** Whether the browser may have reselected since the last write. */
  isDisturbed(records = this.#observer.takeRecords()): boolean {
    if (records.some(mayChangeOptions)) {
      this.#isDisturbed = true;
      this.#context.registry.invalidate();
    }
    return this.#isDisturbed;
  }

  /** The selected values, in page order. `isPick` makes their options win among equals. */
  read(isPick?: boolean): unknown[] {
    const picked = this.#entries.filter(({ element }) => element.selected);
    const values = picked.map(({ value }) => value);

    this.#pickCount++;
    if (isPick) for (const { element } of picked) this.#pickedAt.set(element, this.#pickCount);

    if (!this.#context.args.keepUnlisted || !this.#select.multiple) return values;
    const current = this.#context.state.values(true);
    const matches = this.#match(current);
    return values.concat(current.filter((_, i) => !matches[i]![0]));
  }

  /** Shows the selection, whatever the element shows now. */
  readonly restore = (): void => {
    this.#isDisturbed = true;
    this.earlyPick = undefined;
    this.update();
  };

  readonly updateSoon = (): void => void scheduleOnce('afterRender', this.update);

  readonly update = (): void => {
    if (this.heldBy || this.#signal.aborted) return;

    const select = this.#select;
    const { state } = this.#context;
    const entries = this.#entriesFor(state.values(select.multiple), state.isUnset);

    // With no news, leave the element alone: the user may be dragging, or browsing the open list.
    const isSame =
      entries.length === this.#written.length &&
      entries.every(({ element }, i) => element === this.#written[i]!.element);
    if (isSame && (!this.#isDisturbed || this.earlyPick)) return;

    this.#written = entries;
    this.#isDisturbed = false;
    this.earlyPick = undefined;

    const index = this.#entries.indexOf(entries[0]!);
    if (select.multiple) this.#flag('selected', entries);
    else if (select.selectedIndex !== index) select.selectedIndex = index;
  };

  /** Marks what a reset should land on, so that the form is right the moment it is reset. */
  prepareReset(): void {
    const values = this.#context.state.defaults(this.#select.multiple);
    if (values) this.#flag('defaultSelected', this.#entriesFor(values));

    this.restore();
  }

  /** The options that can be selected: a placeholder is no member of a multiple selection. */
  get #entries(): readonly Entry[] {
    this.isDisturbed();
    const entries = this.#context.registry.entriesOf(this.#select);
    return this.#select.multiple && this.#context.hasPlaceholder ? entries.slice(1) : entries;
  }

  #match(values: readonly unknown[]): Entry[][] {
    return match(
      this.#entries,
      this.#context.state.keysOf(values),
      ({ element }) => this.#pickedAt.get(element) ?? 0,
    );
  }

  #entriesFor(values: readonly unknown[], prefersMarkup?: boolean): Entry[] {
    const marked = prefersMarkup
      ? this.#entries.filter(({ element }) => element.defaultSelected)
      : [];
    const entries = marked[0] ? marked : this.#match(values).flat();

    if (this.#select.multiple) return entries;
    return (entries[0] || !this.#context.hasPlaceholder ? entries : this.#entries).slice(0, 1);
  }

  #flag(property: 'selected' | 'defaultSelected', entries: readonly Entry[]): void {
    const flagged = new Set(entries);
    for (const entry of this.#context.registry.entriesOf(this.#select)) {
      const isOn = flagged.has(entry);
      if (entry.element[property] !== isOn) entry.element[property] = isOn;
    }
  }
}
