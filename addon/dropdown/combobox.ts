import { guidFor } from '@ember/object/internals';
import { run } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { isComposing, ROW_STEPS } from '../control/keys.ts';
import { focusedNear } from '../control/roots.ts';
import { Cursor } from './cursor.ts';
import { RowWindow } from './row-window.ts';

import type { Item } from '../values/items.ts';
import type { DropdownArgs, Source } from './source.ts';

type Args = DropdownArgs & { disabled?: boolean; readonly?: boolean };

/** What exists only while the popup is open. */
export interface OpenPopup {
  cursor: Cursor;
  window: RowWindow;
}

/** The editable combobox of the ARIA practices guide: when its popup opens, and what its keys do. */
export class Combobox {
  @tracked private opened?: OpenPopup;

  readonly listId = `x-dropdown-${guidFor(this)}`;
  /** Set once the input has rendered. */
  input?: HTMLInputElement;

  constructor(
    private readonly args: Args,
    readonly source: Source,
  ) {}

  get visit(): OpenPopup | undefined {
    return this.opened && !this.#isLocked ? this.opened : undefined;
  }

  get activeItem(): Item | undefined {
    return this.visit && this.source.rows.items[this.visit.cursor.index];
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
    if (this.opened || this.#isLocked || this.source.isBlank) return;

    const rows = () => this.source.rows;
    const cursor = new Cursor(rows);
    this.opened = { cursor, window: new RowWindow(rows, cursor) };
    this.source.onOpen?.();
    this.args.onToggle?.(true);
  };

  close = (): void => {
    if (!this.opened) return;
    this.opened = undefined;
    this.args.onToggle?.(false);
  };

  /** Locking hides the popup. This ends the visit too, and shows the value in place of a query. */
  closeIfLocked = (): void => {
    if (!this.opened || !this.#isLocked) return;
    this.close();
    if (!this.source.rows.createRow) this.source.restore();
  };

  /** The focus has left the input. */
  leave(event: Event): void {
    this.closeIfLocked();
    this.close();
    if (!this.#isLocked) this.source.settle(event);
  }

  pick(item: Item, event: Event): void {
    const { source } = this;
    if (!source.rows.canPick(item)) return;

    if (source.isMultiple && item !== source.rows.createRow) {
      this.opened?.cursor.hold();
      source.pick(item, event);
    } else {
      this.#closeAfter(() => source.pick(item, event));
    }
  }

  onClick = (): void => {
    if (this.opened) return;
    run(this.open);
    this.#selectLabel();
  };

  /** What a closed multiple control shows is a summary, not text to edit. */
  onBeforeInput = (): void => {
    if (this.source.isMultiple && !this.opened) this.#selectLabel();
  };

  onInput = (event: Event): void => {
    const input = this.input!;
    this.source.type(input.value, event);

    // Autofill types without the focus, and so never leaves.
    if (focusedNear(input) !== input) return this.leave(event);
    if (this.source.isBlank) return this.close();

    this.opened?.cursor.reset();
    this.open();
  };

  onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event) || event.defaultPrevented || this.#isLocked) return;

    const isHandled = this.visit
      ? this.#keyWhileOpen(event, this.visit.cursor)
      : this.#keyWhileClosed(event);
    if (isHandled) event.preventDefault();
  };

  get #isLocked(): boolean {
    return !!(this.args.disabled || this.args.readonly);
  }

  #keyWhileClosed({ key }: KeyboardEvent): boolean {
    // WebKit has chosen where a letter goes by the time of `beforeinput`.
    if (key.length === 1) this.onBeforeInput();
    if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
    this.onClick();
    return true;
  }

  #keyWhileOpen(event: KeyboardEvent, cursor: Cursor): boolean {
    const { key, altKey } = event;
    const step = ROW_STEPS[key];

    if (key === 'Tab' || (key === 'ArrowUp' && altKey)) {
      // At once, or Tab would move to a button in the popup.
      run(this.close);
      return key !== 'Tab';
    }
    if (key === 'Escape') {
      // A dialog that listens for the key must not close with the popup.
      event.stopPropagation();
      this.#closeAfter(() => this.source.restore());
    } else if (key === 'Enter') {
      this.#enter(event, cursor);
    } else if (step) {
      const before = cursor.index;
      cursor.step(step);
      if (step > 0 && cursor.index === before) this.source.rows.retry?.run();
    } else {
      return this.#moveAmongActions(event, cursor);
    }
    return true;
  }

  #enter(event: KeyboardEvent, cursor: Cursor): void {
    const { source, activeItem } = this;
    const action = this.actions[cursor.column - 1];

    if (action) action.click();
    else if (!cursor.hasMoved && source.enter?.(event)) this.#closeAfter(() => {});
    else if (activeItem) this.pick(activeItem, event);
    else source.rows.retry?.run();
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

  #closeAfter(change: () => void): void {
    run(() => {
      this.close();
      change();
    });
    this.#selectLabel();
  }

  /** So that typing replaces it. */
  #selectLabel(): void {
    if (!this.source.isEdited) {
      this.input?.setSelectionRange(0, this.input.value.length, 'backward');
    }
  }
}
