import { guidFor } from '@ember/object/internals';
import { run, schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { arrowsIn } from '../dom/direction.ts';
import { isByKeyOrReader } from '../dom/events.ts';
import { focusedNear, isFocused, type Blur } from '../dom/focus.ts';
import { ROW_STEPS } from '../dom/keys.ts';
import { PressHold } from '../dom/press-hold.ts';
import { ScreenReaderPause } from '../speech/screen-reader-pause.ts';
import { callHandler } from '../values/boundary.ts';
import { frozenWhile } from '../values/cached.ts';
import { findRow } from '../values/row-position.ts';
import { markAgainForOrca, unmarkActive } from './active-descendant.ts';
import { OpenList } from './open-list.ts';
import { buttonsOf, FOCUSABLE, HEADER_OR_FOOTER } from './row-elements.ts';
import { isOnArrow } from './trigger-geometry.ts';

import type { Item } from '../values/items.ts';
import type { PopupArgs } from './popup-args.ts';
import type { Rows } from './rows.ts';

/**
 * How long a closed popup stays for a screen reader. It is in nobody's way, so this allows for a
 * busy machine.
 */
const LINGER_MS = 600;

/** The control that a popup belongs to. */
export interface PopupOwner {
  readonly args: PopupArgs & { disabled?: boolean; readonly?: boolean };
  readonly rows: Rows;
  /** Rows toggle, and the popup stays open. */
  readonly isMultiple: boolean;
  /** The popup would be empty, and so does not open. */
  readonly isBlank?: boolean;
  /** What the user has typed. */
  readonly query?: string;
  /** A row was picked. */
  onPick(item: Item, event: Event): void;
  onOpen?(): void;
  /** The popup is about to close. */
  onClose?(): void;
  /** The user has cancelled, by Escape or by `popup.close` in a header or a footer. */
  onDismiss?(): void;
  /** The user has pressed Escape, which is about to dismiss the popup. */
  onEscape?(): void;
  /** The popup has closed because the control became disabled or read-only. */
  onForcedClose?(): void;
}

/** A list that drops down from a control: being open, the ways to close, and the keys that move in it. */
export class Popup {
  @tracked private opened?: OpenList;

  readonly listId = `x-dropdown-${guidFor(this)}`;
  readonly press = new PressHold();
  readonly pause = new ScreenReaderPause();
  /** While either hold is on, the popup and its rows stay as they were rendered. */
  readonly holds = [this.press, this.pause];
  /** The input or button that has the focus while the popup is open. It is set as it renders. */
  control?: HTMLElement;
  /** The list that `@defaultOpen` opened. */
  openedByDefault?: OpenList;

  readonly #shown = frozenWhile(this.holds, () => this.list);

  constructor(readonly owner: PopupOwner) {}

  /** The open list, or nothing while the popup is closed. */
  get list(): OpenList | undefined {
    const { opened, owner } = this;
    return opened && !owner.args.disabled && !owner.args.readonly ? opened : undefined;
  }

  get isOpen(): boolean {
    return !!this.list;
  }

  /**
   * The list to render, which outlasts the click that closes the popup. It is in an array, so that
   * each opening gets its own elements.
   */
  get shown(): OpenList[] {
    const list = this.#shown();
    return list ? [list] : [];
  }

  get query(): string {
    return this.owner.query ?? '';
  }

  /** The header or the footer has something for Tab to go to. */
  get hasTabStops(): boolean {
    return this.#headerAndFooterControls.some(
      (part) => part.tabIndex >= 0 && !part.matches(':disabled') && part.offsetParent,
    );
  }

  get #headerAndFooterControls(): HTMLElement[] {
    return [
      ...(this.#element?.querySelectorAll<HTMLElement>(`${HEADER_OR_FOOTER} :is(${FOCUSABLE})`) ??
        []),
    ];
  }

  get #element(): Element | undefined {
    return this.opened?.element?.parentElement ?? undefined;
  }

  /** The element that the popup is positioned at: the chips' box, else the control itself. */
  get box(): HTMLElement {
    return this.control!.closest<HTMLElement>('[data-anchor]') ?? this.control!;
  }

  /**
   * The control is in the page, enabled and not read-only. The DOM is asked first: it knows of a
   * `<fieldset>`, and arguments must not be read after teardown.
   */
  get isInteractive(): boolean {
    const { control, owner } = this;
    if (!control?.isConnected || control.matches(':disabled, [readonly]')) return false;
    return !owner.args.disabled && !owner.args.readonly;
  }

  /** Call this as the control first renders. */
  connect(control: HTMLElement): void {
    this.control = control;
    schedule('afterRender', () => {
      if (!this.isInteractive || !this.owner.args.defaultOpen) return;

      // A hidden control takes no focus, and then nothing would close its popup.
      control.focus();
      if (isFocused(control)) this.open();
      this.openedByDefault = this.opened;
    });
  }

  /** The focus was in the control or the popup, and is now in neither. */
  isLeftBy({ from, to }: Blur): boolean {
    const isOwn = (part: Element | null) => part === this.control || this.#element?.contains(part);
    return !!isOwn(from) && !isOwn(to);
  }

  readonly open = (): void => {
    if (!this.isInteractive) return;

    const control = this.control!;
    if (!isFocused(control)) control.focus({ preventScroll: true });
    if (this.opened || this.owner.isBlank) return;

    this.pause.end();
    this.opened = new OpenList(this.owner.rows, this.holds);
    this.owner.onOpen?.();
    callHandler('@onToggle', () => this.owner.args.onToggle?.(true));
  };

  readonly close = (): void => {
    if (!this.opened || !this.control!.isConnected) return;

    const { isInteractive } = this;
    if (this.#element?.contains(focusedNear(this.control!))) {
      this.#linger();
      this.control!.focus({ preventScroll: true });
    }
    this.owner.onClose?.();
    this.opened = undefined;
    if (!isInteractive) this.owner.onForcedClose?.();
    callHandler('@onToggle', () => this.owner.args.onToggle?.(false));
  };

  /** Closes the popup and drops what was typed, as Escape does. */
  readonly dismiss = (): void => {
    if (!this.opened || !this.isInteractive) return;

    this.owner.onDismiss?.();
    this.closeWith();
  };

  /**
   * Keeps the popup rendered for a moment after Tab. To a screen reader the active row has the
   * focus, so it must outlast the key.
   */
  lingerAfter(key: KeyboardEvent): void {
    if (isByKeyOrReader(key)) this.#linger();
  }

  /**
   * A control that becomes disabled hides its popup at once. This closes it too, so that it does
   * not come back.
   */
  readonly closeUnlessInteractive = (): void => {
    if (!this.isInteractive) this.close();
  };

  readonly onBoxClick = (event: MouseEvent): void => {
    if (this.opened && isOnArrow(event, this.box)) this.close();
    else this.open();
  };

  /** Picks the item that a row shows, if it is still listed and enabled. */
  pick(index: number, event: Event): void {
    const { owner, opened } = this;
    const shown = opened?.items()[index];
    if (!shown || !this.isInteractive) return;

    const { rows } = owner;
    const item = rows.items[findRow(rows.items, { item: shown, index })];
    if (!item || !rows.canPick(item)) return;

    const report = () => owner.onPick(item, event);
    if (this.#closesOnSelect) return this.closeWith(report);

    const isToggle = owner.isMultiple && item !== rows.createRow;
    opened.cursor.moveTo(index);
    report();
    if (isToggle && this.isInteractive) markAgainForOrca(opened, this.control!, event);
  }

  /** Closes the popup for a value that was typed and has no row, if a pick would close it. */
  closeOnSelect(change?: () => void): void {
    if (this.#closesOnSelect) this.closeWith(change);
    else change?.();
  }

  get #closesOnSelect(): boolean {
    return this.owner.args.closeOnSelect ?? !this.owner.isMultiple;
  }

  /**
   * Closes the popup and makes a change, and renders both at once: the same key may go on to move
   * the focus.
   */
  closeWith(change?: () => void): void {
    run(() => {
      this.close();
      change?.();
    });
  }

  /**
   * Handles the keys of every open popup: Escape, Alt+Up, Enter, the arrows and the page keys.
   * Returns whether it used the key.
   */
  onKeyDown(event: KeyboardEvent): boolean {
    const { list } = this;
    const { key, altKey } = event;
    const step = ROW_STEPS[key];
    if (!list) return false;

    if (key === 'Escape' || (key === 'ArrowUp' && altKey)) {
      // A dialog that listens for the key must not close with the popup.
      event.stopPropagation();
      if (key === 'Escape') this.#escape();
      else this.closeWith();
    } else if (key === 'Enter') {
      if (list.activeButton) list.activeButton.click();
      else if (list.cursor.item) this.pick(list.cursor.index, event);
      else this.owner.rows.retry?.run(event);
    } else if (step) {
      const before = list.cursor.index;
      list.cursor.step(step);
      if (step > 0 && list.cursor.index === before) this.owner.rows.retry?.run(event);
    }
    return key === 'Escape' || key === 'Enter' || !!step;
  }

  #escape(): void {
    this.owner.onEscape?.();
    this.dismiss();
  }

  #linger(): void {
    this.pause.start(LINGER_MS);
    unmarkActive(this.control!);
    // A quick second Tab must not go back into the header or the footer.
    for (const part of this.#headerAndFooterControls) part.tabIndex = -1;
  }

  /** Moves among the buttons of the active row. Returns whether it used the key. */
  moveAmongButtons({ key }: KeyboardEvent, mayEnter: boolean): boolean {
    const { list } = this;
    const count = key?.startsWith('Arrow') ? buttonsOf(list?.activeRow).length : 0;
    if (!list || count === 0) return false;

    const { cursor } = list;
    const { forwards, backwards } = arrowsIn(this.control!);
    if (key === backwards && cursor.column > 0) cursor.column--;
    else if (key === forwards && mayEnter) cursor.column = Math.min(cursor.column + 1, count);
    else return false;
    return true;
  }
}
