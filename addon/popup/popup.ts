import { guidFor } from '@ember/object/internals';
import { run, schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { isByKeyOrReader } from '../dom/events.ts';
import { focusedNear, isFocused, type Blur } from '../dom/focus.ts';
import { PressHold } from '../dom/press-hold.ts';
import { ScreenReaderPause } from '../speech/screen-reader-pause.ts';
import { frozenWhile } from '../values/cached.ts';
import { findRow } from '../values/row-position.ts';
import { markActive, markAgainForOrca, unmarkActive } from './active-descendant.ts';
import { OpenList } from './open-list.ts';
import { ToggleReporter } from './toggle-reporter.ts';
import { isOnArrow } from './trigger-geometry.ts';

import type { CompositeControl } from '../form/composite-control.ts';
import type { Item } from '../values/items.ts';
import type { CloseReason, PopupArgs } from './popup-args.ts';
import type { Rows } from './rows.ts';

/**
 * How long a closed popup stays for a screen reader. It is in nobody's way, so this allows for a
 * busy machine.
 */
const LINGER_MS = 600;

/** The control that a popup belongs to. */
export interface PopupOwner {
  readonly args: PopupArgs;
  readonly control: CompositeControl;
  readonly rows: Rows;
  /** The name of the list. */
  readonly listLabel: string;
  /** Rows toggle, and the popup stays open. */
  readonly isMultiple: boolean;
  /** The popup would be empty, and so does not open. */
  readonly isBlank?: boolean;
  /** The popup has a search box above its list. */
  readonly hasSearchBox?: boolean;
  /** What the user has typed. */
  readonly query?: string;
  /** Leaving the control may change the value, as text has been typed or deleted. */
  readonly hasDraft?: boolean;
  /**
   * A value that the user has asked for is on its way. The app hears of a closing only after that,
   * when the owner calls `reportClosing`.
   */
  readonly awaitsChange?: boolean;
  /** A row was picked. */
  onPick(item: Item, event: Event): void;
  /** The app has called `popup.select`, for the user. A single value is a list of one. */
  onSelect(values: readonly unknown[], event: Event): void;
  /** Tab is about to take the focus away. Call `finish`, now or once it has. */
  onTab(event: KeyboardEvent): void;
  /** Gives Enter to the typed text. Returns false to leave the key to the active row. */
  enterText?(event: KeyboardEvent): boolean;
  onOpen?(): void;
  /** The popup is about to close. */
  onClose?(reason: CloseReason): void;
  /** The user has cancelled, by Escape or by `popup.close` in a header or a footer. */
  onDismiss?(): void;
  /** The user has pressed Escape, which is about to dismiss the popup. */
  onEscape?(): void;
  /** The popup has closed because the control became disabled or read-only. */
  onForcedClose?(): void;
}

/** The popup that each control's element last opened, for the test helpers. */
export const popups = new WeakMap<Element, Popup>();

/** Where a view's popup goes. The component at the root renders it there, with the app's blocks. */
export interface PopupBlock {
  popup: [popup: Popup, list: OpenList];
}

/** A list that drops down from a control: being open, picking a row, and the ways to close. */
export class Popup {
  @tracked private opened?: OpenList;

  /** The element that the popup sits at. */
  anchor!: HTMLElement;
  /** The element that opens the popup, and gets the focus back. */
  trigger!: HTMLElement;
  /** The element that has the focus and `aria-activedescendant` while the popup is open. */
  combobox!: HTMLElement;

  readonly press = new PressHold();
  readonly pause: ScreenReaderPause;
  /** While either hold is on, the popup and its rows stay as they were rendered. */
  readonly holds: [PressHold, ScreenReaderPause];
  /** The list that `@defaultOpen` opened. */
  openedByDefault?: OpenList;

  readonly #shown: () => OpenList | undefined;
  readonly #toggles: ToggleReporter;

  /** @param view the component that renders the popup */
  constructor(
    view: object,
    readonly owner: PopupOwner,
  ) {
    this.pause = new ScreenReaderPause(view);
    this.#toggles = new ToggleReporter(view);
    this.holds = [this.press, this.pause];
    this.#shown = frozenWhile(this.holds, () => this.list);
  }

  get listId(): string {
    return `x-dropdown-${guidFor(this)}`;
  }

  /** The open list, or nothing while the popup is closed. */
  get list(): OpenList | undefined {
    return this.opened && !this.owner.control.isLocked ? this.opened : undefined;
  }

  get isOpen(): boolean {
    return !!this.list;
  }

  /**
   * The list to render, which outlasts the click that closes the popup. It is in an array, so that
   * each opening gets its own elements.
   */
  get shown(): OpenList[] {
    const list = this.owner.control.isTouched && this.#shown();
    return list ? [list] : [];
  }

  get searchInput(): HTMLInputElement | undefined {
    return this.opened?.parts.search as HTMLInputElement | undefined;
  }

  get query(): string {
    return this.owner.query ?? '';
  }

  /** `@dropdown` may have taken the trigger away, and left the control. */
  get isInteractive(): boolean {
    return this.trigger.isConnected && this.owner.control.isInteractive;
  }

  /** Call this as the trigger first renders. It has the other two roles until another takes them. */
  connect(trigger: HTMLElement): void {
    this.anchor = this.trigger = this.combobox = trigger;
    schedule('afterRender', () => {
      if (!trigger.isConnected || !this.owner.args.defaultOpen || !this.isInteractive) return;

      // A hidden control takes no focus, and then nothing would close its popup.
      trigger.focus();
      if (isFocused(trigger)) this.open();
      this.openedByDefault = this.opened;
    });
  }

  /** Gives the role of the combobox to the trigger or to the search box, whichever has the focus. */
  moveCombobox(element: HTMLElement): void {
    const { combobox, opened } = this;
    if (element === combobox || !opened) return;

    unmarkActive(combobox);
    this.combobox = element;
    this.#rescueFocusOf(combobox);
    if (opened.isInPage) markActive(opened, element);
  }

  contains(element: Element | null): boolean {
    return !!this.opened?.parts.box?.contains(element);
  }

  /** The focus was on the trigger or in the popup, and is now in neither. */
  isLeftBy({ from, to }: Blur): boolean {
    const isOwn = (part: Element | null) => part === this.trigger || this.contains(part);
    return isOwn(from) && !isOwn(to);
  }

  readonly open = (): void => {
    if (!this.isInteractive) return;

    if (!isFocused(this.combobox)) this.combobox.focus({ preventScroll: true });
    if (this.opened || this.owner.isBlank) return;

    this.#toggles.flush();
    // The app may have removed the control as it heard of the last closing.
    if (!this.isInteractive) return;

    this.owner.control.touch();
    popups.set(this.owner.control.element, this);
    this.pause.end();
    this.opened = new OpenList(this.owner, this.holds);
    this.owner.onOpen?.();
    this.#toggles.report(true, this.owner.args.onToggle);
  };

  /** Opens for a click. One that no pointer made, as by `element.click()`, may find the control out of view. */
  openBy(click: MouseEvent): void {
    if (!click.detail && this.isInteractive) this.anchor.scrollIntoView({ block: 'nearest' });
    this.open();
  }

  /** Closes the popup, and makes a change that the app hears of before `@onToggle`. */
  close(reason: CloseReason, change?: () => void): void {
    if (!this.owner.control.isInPage) return;

    // The change may remove the control, whose arguments are then not safe to read.
    const { onToggle } = this.owner.args;
    this.hide(reason);
    change?.();
    if (this.owner.control.isInPage && this.owner.awaitsChange) this.#toggles.defer(onToggle);
    else this.#toggles.report(!!this.opened, onToggle);
  }

  /** Call this once a change that was on its way has come, or will not. */
  reportClosing(): void {
    if (!this.owner.awaitsChange) this.#toggles.flush();
  }

  /** As `close`, and renders at once: the same key may go on to move the focus. */
  closeNow(reason: CloseReason, change?: () => void): void {
    run(() => this.close(reason, change));
  }

  /** Closes the popup, but leaves it to a later `close` to tell the app. */
  hide(reason: CloseReason): void {
    const { opened, trigger, combobox, isInteractive } = this;
    if (!opened) return;

    const hasFocus = this.contains(focusedNear(trigger));
    if (hasFocus && opened.isUsedByKeyOrReader) this.#linger();
    this.combobox = trigger;
    if (hasFocus) trigger.focus({ preventScroll: true });
    else this.#rescueFocusOf(combobox);

    this.owner.onClose?.(reason);
    this.opened = undefined;
    this.#toggles.reason = isInteractive ? reason : 'app';
    if (!isInteractive && trigger.isConnected) this.owner.onForcedClose?.();
  }

  /** Call this after `hide`. It tells the app after a delay, unless `close` has by then. */
  closeLater(delay: number): void {
    if (!this.opened) this.#toggles.ifUnreported(delay, () => this.close('leave'));
  }

  /** Closes the popup and drops what was typed, as Escape does. */
  dismiss(reason: CloseReason): void {
    if (!this.opened || !this.isInteractive) return;

    this.owner.onDismiss?.();
    this.closeNow(reason);
  }

  /**
   * Closes the popup for Tab or Alt+Up. Where there is one value, it picks a row that keys moved to.
   *
   * @param otherwise the change to make where there is no such row
   */
  finish(key: 'Tab' | 'Alt+Up', event: Event, otherwise?: () => void): void {
    const { args, control, rows } = this.owner;
    const mayPick =
      this.isInteractive &&
      !control.selection.isMultiple &&
      !rows.isStale &&
      (key !== 'Tab' || (args.selectOnTab ?? true));
    const item = mayPick ? this.#pickableAt(this.list?.cursor.tabTarget ?? -1) : undefined;
    const reason = item && key !== 'Tab' ? 'select' : 'leave';
    this.closeNow(reason, item ? () => this.owner.onPick(item, event) : otherwise);
  }

  /**
   * Keeps the popup rendered for a moment after Tab. To a screen reader the active row has the
   * focus, so it must outlast the key.
   */
  lingerAfter(key: KeyboardEvent): void {
    if (isByKeyOrReader(key)) this.#linger();
  }

  /**
   * A control that becomes disabled or inline takes its popup away at once. This closes it too, so
   * that the app hears of it, and it does not come back.
   */
  readonly closeUnlessInteractive = (): void => {
    if (this.opened && !this.isInteractive) this.close('app');
  };

  readonly onAnchorClick = (event: MouseEvent): void => {
    if (this.opened && isOnArrow(event, this.anchor)) this.close('leave');
    else this.openBy(event);
  };

  /** Picks the item that a row shows, if it is still listed and enabled. */
  pick(index: number, event: Event): void {
    const { owner, opened } = this;
    const item = this.isInteractive && this.#pickableAt(index);
    if (!item || !opened) return;

    const report = () => owner.onPick(item, event);
    // A search box stays for the answer of `@onCreate`, since its text would be lost if that refuses.
    const isAwaited = owner.hasSearchBox && item.newWord;
    if (this.#closesOnSelect && !isAwaited) return this.closeNow('select', report);

    const isToggle = owner.isMultiple && item !== owner.rows.createRow;
    opened.cursor.restOn(index);
    report();
    if (isToggle && this.isInteractive) markAgainForOrca(opened, this.combobox, event);
  }

  /** Closes the popup for a value that came from no row, if a pick would close it. */
  closeOnSelect(change?: () => void): void {
    if (this.#closesOnSelect) this.closeNow('select', change);
    else change?.();
  }

  get #closesOnSelect(): boolean {
    return this.owner.args.closeOnSelect ?? !this.owner.isMultiple;
  }

  #pickableAt(index: number): Item | undefined {
    const { rows } = this.owner;
    const shown = this.opened?.items()[index];
    const item = shown && rows.items[findRow(rows.items, { item: shown, index })];
    return item && rows.canPick(item) ? item : undefined;
  }

  /** A search box that a render has removed leaves the focus nowhere. */
  #rescueFocusOf(gone: HTMLElement): void {
    const { activeElement, body } = gone.ownerDocument;
    if (!gone.isConnected && activeElement === body) this.trigger.focus({ preventScroll: true });
  }

  #linger(): void {
    this.pause.start(LINGER_MS);
    unmarkActive(this.combobox);
    // A quick second Tab must not go back into the popup.
    const { parts, tabStops } = this.opened!;
    for (const stop of parts.search ? [parts.search, ...tabStops] : tabStops) stop.tabIndex = -1;
  }
}
