import { guidFor } from '@ember/object/internals';
import { run } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { isComposing, ROW_STEPS } from '../control/keys.ts';
import { focusedNear } from '../control/roots.ts';
import { ShownLabel } from '../control/shown-label.ts';
import { isOnArrow } from './arrow.ts';
import { Cursor } from './cursor.ts';
import { RowWindow } from './row-window.ts';

import type { CompositeControl } from '../control/composite-control.ts';
import type { Blur } from '../control/focus.ts';
import type { Draft } from '../search/draft.ts';
import type { Item } from '../values/items.ts';
import type { DropdownArgs, Rows } from './types.ts';

/** What a combobox needs of its component's model. */
export interface ComboboxModel {
  readonly args: DropdownArgs & { disabled?: boolean; readonly?: boolean };
  readonly control: CompositeControl;
  /** The input's text has changed. */
  type(text: string, event: Event): void;
  /** The user has left: takes what was typed, or drops it. */
  leave(event: Event): void;
  /** The control was locked in mid-typing. */
  abandon?(): void;
  readonly draft: Draft;
}

/** What exists only while the popup is open. */
export interface OpenPopup {
  cursor: Cursor;
  window: RowWindow;
}

/** The editable combobox of the ARIA practices guide: when its popup opens, and what its keys do. */
export abstract class Combobox<Model extends ComboboxModel = ComboboxModel> {
  @tracked private opened?: OpenPopup;

  readonly listId = `x-dropdown-${guidFor(this)}`;
  /** Set once the input has rendered. */
  input?: HTMLInputElement;
  #lastReached?: Item;

  readonly label: ShownLabel = new ShownLabel({
    isShown: () => this.model.draft.is('untouched'),
    // What a multiple control shows is a summary. A press that opens, or one on the arrow, is not for the text.
    mayPlaceCaret: (event) =>
      !this.isMultiple &&
      (event.type === 'keydown' || (!!this.opened && !isOnArrow(event as MouseEvent, this.input!))),
    onSpace: () => this.open(),
  });

  abstract readonly rows: Rows;
  /** What the input shows. */
  abstract readonly text: string;

  constructor(readonly model: Model) {
    model.control.view = this;
  }

  /** Rows toggle, and the popup stays open. */
  get isMultiple(): boolean {
    return false;
  }

  get visit(): OpenPopup | undefined {
    return this.opened && !this.#isLocked ? this.opened : undefined;
  }

  get activeItem(): Item | undefined {
    return this.visit && this.rows.items[this.visit.cursor.index];
  }

  /** The row that the user has moved to since typing. It outlasts the popup, which closes before a blur. */
  get reached(): Item | undefined {
    if (!this.opened) return this.#lastReached;
    return this.opened.cursor.hasMoved ? this.activeItem : undefined;
  }

  rowId = (index: number): string => `${this.listId}-${index}`;

  /** The buttons of the active row. */
  get actions(): HTMLElement[] {
    const row =
      this.visit &&
      this.input?.parentElement!.querySelector(`#${this.rowId(this.visit.cursor.index)}`);
    return [
      ...(row?.querySelectorAll<HTMLElement>('.x-dropdown__actions :is(button:enabled, a[href])') ??
        []),
    ];
  }

  open = (): void => {
    if (this.opened || this.#isLocked || this.isBlank) return;

    const rows = () => this.rows;
    const cursor = new Cursor(rows);
    this.opened = { cursor, window: new RowWindow(rows, cursor) };
    this.onOpen();
    this.model.args.onToggle?.(true);
  };

  close = (): void => {
    if (!this.opened) return;
    this.#lastReached = this.reached;
    this.opened = undefined;
    this.model.args.onToggle?.(false);
  };

  /** Locking hides the popup. This ends the visit too, and shows the value in place of a query. */
  closeIfLocked = (): void => {
    if (!this.opened || !this.#isLocked) return;
    this.close();
    this.model.abandon?.();
  };

  /** The focus has left the input. */
  leave(event: Event): void {
    this.closeIfLocked();
    this.close();
    if (!this.#isLocked) this.model.leave(event);
  }

  onPartBlur({ event, from }: Blur): void {
    if (from === this.input) this.leave(event);
  }

  onReset(): void {
    this.close();
  }

  pick(item: Item, event: Event): void {
    if (!this.rows.canPick(item)) return;

    if (this.isMultiple && item !== this.rows.createRow) {
      this.opened?.cursor.hold();
      this.take(item, event);
    } else {
      this.closeAfter(() => this.take(item, event));
    }
  }

  onInput = (event: Event): void => {
    const input = this.input!;
    this.model.type(input.value, event);
    this.#lastReached = undefined;

    // Autofill types without the focus, and so never leaves.
    if (focusedNear(input) !== input) return this.leave(event);
    if (this.isBlank) return this.close();

    this.opened?.cursor.reset();
    this.open();
  };

  onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event) || event.defaultPrevented || this.#isLocked) return;

    const { key } = event;
    const isBlankSpace = key === ' ' && (this.label.isReplaced || !this.text);
    const opens = isBlankSpace || (!this.visit && (key === 'ArrowDown' || key === 'ArrowUp'));

    if (opens) {
      run(this.open);
      this.label.select();
    }
    if (opens || (this.visit && this.#keyWhileOpen(event, this.visit.cursor))) {
      event.preventDefault();
    }
  };

  /** The popup would have nothing to say. */
  protected get isBlank(): boolean {
    return false;
  }

  /** The text has been taken, and stays only to be seen. */
  protected get isEntered(): boolean {
    return false;
  }

  /** What picking a row does. */
  protected abstract take(item: Item, event: Event): void;

  /** Enter, before the user has moved to a row. Returns false to have the active row picked. */
  protected abstract enterText(event: Event): boolean;

  protected onOpen(): void {}

  protected closeAfter(change: () => void): void {
    run(() => {
      this.close();
      change();
    });
    this.label.select();
  }

  get #isLocked(): boolean {
    return !!(this.model.args.disabled || this.model.args.readonly);
  }

  #keyWhileOpen(event: KeyboardEvent, cursor: Cursor): boolean {
    const { key, altKey } = event;
    const step = ROW_STEPS[key];

    if (key === 'Tab' || (key === 'ArrowUp' && altKey)) {
      // At once, or Tab would move to a button that is about to go.
      run(() => (key === 'Tab' ? this.leave(event) : this.close()));
      return key !== 'Tab';
    }
    if (key === 'Escape') {
      // A dialog that listens for the key must not close with the popup.
      event.stopPropagation();
      this.closeAfter(() => this.model.draft.discard());
    } else if (key === 'Enter') {
      this.#enter(event, cursor);
      if (this.isEntered) this.input!.select();
    } else if (step) {
      const before = cursor.index;
      cursor.step(step);
      if (step > 0 && cursor.index === before) this.rows.retry?.run();
    } else {
      return this.#moveAmongActions(event, cursor);
    }
    return true;
  }

  #enter(event: KeyboardEvent, cursor: Cursor): void {
    const action = this.actions[cursor.column - 1];
    if (action) return action.click();
    if (!cursor.hasMoved && this.enterText(event)) return;

    if (this.activeItem) this.pick(this.activeItem, event);
    else this.rows.retry?.run();
  }

  /** Forwards from the end of the text, and back. Elsewhere these keys move the caret. */
  #moveAmongActions({ key, shiftKey }: KeyboardEvent, cursor: Cursor): boolean {
    const input = this.input!;
    const [forwards, backwards] = input.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];

    if (key === backwards && cursor.column > 0) {
      cursor.column--;
      return true;
    }
    if (
      key !== forwards ||
      shiftKey ||
      input.selectionEnd !== input.value.length ||
      this.actions.length === 0
    ) {
      return false;
    }

    cursor.column = Math.min(cursor.column + 1, this.actions.length);
    return true;
  }
}
