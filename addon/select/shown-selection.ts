import { next, scheduleOnce } from '@ember/runloop';

import { afterDispatch } from '../dom/events.ts';
import { missingMessage, setValidationMessage } from '../form/validity.ts';
import { NativeList } from './native-list.ts';
import { watchOptions } from './option-changes.ts';
import { PickProgress } from './pick-progress.ts';

import type { SelectContext } from './context.ts';
import type { Entry } from './registry.ts';

function areSame(entries: readonly Entry[], others: readonly Entry[]): boolean {
  if (entries.length !== others.length) return false;

  const elements = new Set(entries.map(({ element }) => element));
  return others.every(({ element }) => elements.has(element));
}

/** Reads and writes the selection of a `<select>`, with as few writes as can be. */
export class ShownSelection {
  /** Tells the watchers of the element's properties that a write is this object's own. */
  isWriting = false;

  readonly #select: HTMLSelectElement;
  readonly #context: SelectContext;
  readonly #signal: AbortSignal;
  readonly #progress = new PickProgress();
  readonly #list: NativeList;
  readonly #noticeOptionChanges: () => void;
  readonly #pickedAt = new WeakMap<Element, number>();
  #pickCount = 0;
  #hasNewMark = false;
  #hasScriptChosen = false;
  #isUpdateDue = false;
  #written: readonly Entry[] = [];
  /** The element may no longer show what was last written. */
  #isStale = true;

  constructor(select: HTMLSelectElement, context: SelectContext, signal: AbortSignal) {
    this.#select = select;
    this.#context = context;
    this.#signal = signal;
    this.#list = new NativeList(select);
    this.#noticeOptionChanges = watchOptions(select, signal, () => {
      this.#isStale = true;
      context.registry.invalidate();
    });
    context.registry.onChange = this.updateSoon;
    // Watching each plain item's `selected` would slow a long list down.
    context.itemOptions.beforeRender = () => {
      if (!context.state.isControlled && this.hasMoved) this.followScript();
    };
  }

  /** The selected values, in page order. */
  read(): unknown[] {
    return this.#valuesOf(this.#selected);
  }

  /** Keeps the user's pick on the element while `input` is dispatched. */
  holdForInput(event: Event): void {
    this.#progress.beginInput(event, this.#readPick());
    next(() => {
      if (!this.#progress.end(event)) return;

      // No `change` has followed, so it was a script's move.
      const values = this.#progress.valuesAtInput;
      if (values) this.#context.state.adopt(values);
      this.restore();
      this.#progress.waitForChange(values);
    });
  }

  /** Keeps the user's pick on the element while `change` is dispatched, and returns it. */
  holdForChange(event: Event): unknown[] {
    this.#noticeOptionChanges();
    const { valuesAtInput } = this.#progress;
    const isUndone = this.#isStale || areSame(this.#selected, this.#written);
    const values = (isUndone && valuesAtInput) || this.#readPick();

    this.#list.follow(this.#entries, true);
    this.#progress.beginChange(event);
    afterDispatch(event, () => {
      if (this.#progress.end(event)) this.restore();
    });
    return values;
  }

  /** Something that fired no event has changed the selection, and no change of options explains it. */
  get hasMoved(): boolean {
    if (this.#progress.isDispatching || this.#signal.aborted) return false;

    const selected = this.#selected;
    return !this.#isStale && !areSame(selected, this.#written);
  }

  /**
   * After a move that is no pick, a controlled select goes back to its value, and an uncontrolled
   * one keeps what it shows.
   */
  readonly reconcile = (): void => {
    if (!this.hasMoved) return;

    const { state } = this.#context;
    if (!state.isControlled) state.adopt(this.#readPick());
    this.restore();
  };

  /** The next update keeps what is selected now, though options have changed by then. */
  followScript(): void {
    this.#hasScriptChosen = !this.#context.state.isControlled;
    // The script may go on to submit, which a message about the old selection would stop.
    if (this.#select.validity.customError) this.#reflect(this.#selected);
  }

  /** Treats a `selected` that a render has set as the attribute that it was written as. */
  followMark(option: HTMLOptionElement, isOn: boolean): void {
    this.#hasNewMark ||= isOn && !option.defaultSelected;
    if (option.defaultSelected !== isOn) option.defaultSelected = isOn;
    scheduleOnce('afterRender', this.#settleMarks);
  }

  /**
   * A new `selected` attribute replaces the pick of an uncontrolled select. With no pick, the
   * attributes show anyway.
   */
  readonly #settleMarks = (): void => {
    const { state } = this.#context;
    if (this.#hasNewMark && !state.isUnset && !state.isControlled) state.adopt(this.#readPick());
    this.#hasNewMark = false;
    this.restore();
  };

  /** Shows the selection, whatever the element shows now. */
  readonly restore = (): void => {
    this.#isStale = true;
    this.#hasScriptChosen = false;
    this.#progress.overrule();
    this.update();
  };

  readonly updateSoon = (): void => {
    this.#isUpdateDue = true;
    scheduleOnce('afterRender', this.#updateIfDue);
  };

  /** The update may not be due any more, as the end of a pick updates in the same render. */
  readonly #updateIfDue = (): void => {
    if (this.#isUpdateDue) this.update();
  };

  readonly update = (): void => {
    if (this.#progress.isDispatching || this.#signal.aborted) return;
    this.#isUpdateDue = false;

    const { state } = this.#context;
    if (this.#hasScriptChosen) state.adopt(this.#readPick());
    this.#hasScriptChosen = false;

    const entries = this.#entriesFor(state.values(this.#select.multiple), state.isUnset);

    // With no change, leave the element alone: the user may be dragging, or browsing the open list.
    if (this.#isStale || !areSame(entries, this.#written)) this.#write(entries);
    this.#reflect(entries);
  };

  /** Marks what a reset should land on, so that the form is right the moment it is reset. */
  prepareReset(): void {
    const values = this.#context.state.defaults(this.#select.multiple);
    if (values) {
      this.#context.itemOptions.prepareFor(this.#select, values);
      this.#flag('defaultSelected', this.#entriesFor(values));
    }

    this.restore();
  }

  /** The options that can be selected: a placeholder is no member of a multiple selection. */
  get #entries(): readonly Entry[] {
    this.#noticeOptionChanges();
    const entries = this.#context.registry.entriesOf(this.#select);
    return this.#select.multiple && this.#context.hasPlaceholder ? entries.slice(1) : entries;
  }

  get #selected(): Entry[] {
    return this.#entries.filter(({ element }) => element.selected);
  }

  /** As `read`, and makes the picked options win among equals. */
  #readPick(): unknown[] {
    const picked = this.#selected;
    this.#pickCount++;
    for (const { element } of picked) this.#pickedAt.set(element, this.#pickCount);
    this.#reflect(picked);
    return this.#valuesOf(picked);
  }

  #valuesOf(entries: readonly Entry[]): unknown[] {
    const values = entries.map(({ value }) => value);
    if (!this.#context.args.keepUnlisted || !this.#select.multiple) return values;

    const current = this.#context.state.values(true);
    const matches = this.#match(current);
    return values.concat(current.filter((_, i) => matches[i]!.length === 0));
  }

  #match(values: readonly unknown[]): Entry[][] {
    const pickedAt = ({ element }: Entry) => this.#pickedAt.get(element) ?? 0;
    return this.#context.state.match(values, this.#entries, pickedAt);
  }

  #entriesFor(values: readonly unknown[], prefersMarkup?: boolean): Entry[] {
    const marked = prefersMarkup
      ? this.#entries.filter(({ element }) => element.defaultSelected)
      : [];
    const entries = marked.length > 0 ? marked : this.#match(values).flat();
    // A value may hold the same member twice.
    if (this.#select.multiple) return [...new Set(entries)];

    const showsPlaceholder = entries.length === 0 && this.#context.hasPlaceholder;
    return (showsPlaceholder ? this.#entries : entries).slice(0, 1);
  }

  #write(entries: readonly Entry[]): void {
    const select = this.#select;
    this.#written = entries;
    this.#isStale = false;
    this.#progress.overrule();

    this.isWriting = true;
    if (select.multiple) {
      this.#flag('selected', entries);
    } else {
      const index = entries[0] ? this.#entries.indexOf(entries[0]) : -1;
      if (select.selectedIndex !== index) select.selectedIndex = index;
      this.#list.follow(this.#entries);
    }
    this.isWriting = false;
  }

  /** Tells the form and the styles whether these options are a value. */
  #reflect(entries: readonly Entry[]): void {
    const select = this.#select;
    const { args, control } = this.#context;
    const isBlank = entries.every(({ value }) => value == null);
    const { valueMissing } = select.validity;
    // The browser takes any selected option for a value, unless it is a drop-down's first.
    const isMissing = (valueMissing || (isBlank && select.required)) && !args.readonly;
    const message = () =>
      this.#context.missingMessage || (valueMissing ? '' : missingMessage('select'));

    select.toggleAttribute('data-blank', isBlank && entries.length > 0);
    setValidationMessage(select, control.customValidity ?? (isMissing ? message() : ''));
  }

  #flag(property: 'selected' | 'defaultSelected', entries: readonly Entry[]): void {
    const flagged = new Set(entries);
    for (const entry of this.#context.registry.entriesOf(this.#select)) {
      const isOn = flagged.has(entry);
      if (entry.element[property] !== isOn) entry.element[property] = isOn;
    }
  }
}
