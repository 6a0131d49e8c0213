import { run, schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { acceptKey, isShortcut } from '../dom/keys.ts';
import { isDesktopLinuxWith } from '../dom/platform.ts';
import { onListKey } from '../popup/list-keys.ts';
import { activeText, PopupSpeech, statusText } from '../popup/popup-speech.ts';
import { Popup, type PopupOwner } from '../popup/popup.ts';
import { FocusAnnouncement, type Announcements } from '../speech/announcements.ts';
import { spokenText } from '../speech/spoken-text.ts';
import { changeMessageOf } from '../speech/value-changes.ts';
import { callHandler } from '../values/boundary.ts';
import { TypeAhead } from './type-ahead.ts';

import type { Blur } from '../dom/focus.ts';
import type { CompositeControl } from '../form/composite-control.ts';
import type { Cursor } from '../popup/cursor.ts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';

const OPENING_KEYS = ['Enter', ' ', 'ArrowDown', 'ArrowUp'];
const MOVING_KEYS = ['Home', 'End'];

/** The select-only combobox of the ARIA practices guide: a button that drives a popup. */
export class SelectButton implements PopupOwner {
  /**
   * A submit has failed on this control. A button cannot be invalid, so we show the validation
   * message ourselves.
   */
  @tracked private wasReported = false;

  /**
   * The last letter typed, if it left the active row as it was. The key has cut off a screen
   * reader, so the row is announced again.
   */
  @tracked private idleLetter?: Event;

  readonly popup: Popup;
  readonly #speech: PopupSpeech;
  /** In Firefox, Orca finds no value in a combobox whose text is in an element. */
  readonly #focusAnnouncement = new FocusAnnouncement(() => {
    const text = isDesktopLinuxWith('Firefox') && spokenText(this.popup.trigger);
    return text && !this.rows.selection.isBlank
      ? this.rows.messages.chosen([text])
      : text || undefined;
  });
  readonly #typeAhead = new TypeAhead();

  constructor(
    view: object,
    readonly rows: DropdownSelectModel,
  ) {
    this.popup = new Popup(view, this);
    this.#speech = new PopupSpeech(this.popup, () => rows.messages);
    rows.control.view.subscribe(view, this);
  }

  get args(): DropdownSelectModel['args'] {
    return this.rows.args;
  }

  get control(): CompositeControl {
    return this.rows.control;
  }

  get listLabel(): string {
    return this.rows.messages.list;
  }

  get isMultiple(): boolean {
    return this.rows.selection.isMultiple;
  }

  get shownValidationMessage(): string | undefined {
    return this.wasReported ? this.rows.control.validationMessage : undefined;
  }

  get announcements(): Announcements | undefined {
    if (!this.control.isTouched) return undefined;

    const { idleLetter, rows } = this;
    const { change } = rows.selection;
    const { list } = this.popup;
    return {
      focus: this.#focusAnnouncement.current,
      change: change && { cause: change, words: changeMessageOf(rows.selection, rows.messages) },
      opening: this.#speech.opening,
      row: this.#speech.row,
      name: list &&
        idleLetter && { cause: idleLetter, words: () => activeText(list), isGuidance: true },
      status: list && {
        cause: rows.statusMessage,
        words: rows.statusMessage && (() => statusText(list)),
        isGuidance: true,
      },
    };
  }

  readonly connect = (button: HTMLButtonElement): (() => void) => {
    this.popup.connect(button);
    button.addEventListener('keydown', this.#onKeyDown);
    button.addEventListener('focus', this.#focusAnnouncement.onFocus);
    button.addEventListener('click', this.#onClick);
    // Firefox clicks a button as Space is released, and Safari takes the focus from one that is pressed.
    button.addEventListener('keyup', (event) => event.key === ' ' && event.preventDefault());
    button.addEventListener(
      'mousedown',
      (event) => this.rows.control.hasFocus && event.preventDefault(),
    );
    // `@onFocusOut` is scheduled, since a render that removes or disables the button takes its
    // focus in mid-render.
    button.addEventListener('focusout', (event) =>
      schedule('actions', () => this.#notify('onFocusOut', event)),
    );
    return this.control.main(button);
  };

  readonly onReportValidity = (isFirst: boolean): void => {
    this.wasReported = true;
    if (isFirst) this.control.focus();
  };

  onPick(item: Item, event: Event): void {
    const { selection } = this.rows;
    this.#typeAhead.end();
    if (selection.isMultiple && selection.has(item)) selection.remove(item, event);
    else selection.add([item], event);
  }

  onSelect(values: readonly unknown[], event: Event): void {
    this.rows.selection.replace(values, event);
  }

  onTab(event: KeyboardEvent): void {
    this.popup.finish('Tab', event);
  }

  onOpen(): void {
    this.#focusAnnouncement.skip();
    this.rows.selection.forgetRemoved();
  }

  onClose(): void {
    this.#typeAhead.end();
    this.idleLetter = undefined;
  }

  onPartBlur(blur: Blur): void {
    if (this.popup.isLeftBy(blur)) this.popup.close('leave');
  }

  onReset(): void {
    this.popup.close('app');
    this.wasReported = false;
  }

  #notify(name: 'onClick' | 'onFocusOut', event: Event): void {
    if (!this.control.isInPage) return;
    callHandler(`@${name}`, () => this.args[name]?.(this.rows.selection.shownValue, event));
  }

  readonly #onClick = (event: MouseEvent): void => {
    if (this.popup.isOpen) this.popup.close('leave');
    else this.popup.open();
    this.#notify('onClick', event);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { popup } = this;
    if (!acceptKey(event, ' ') || isShortcut(event) || !popup.isInteractive) return;

    const isLetter = this.#typeAhead.takes(event);
    const wasOpen = popup.isOpen;
    if (!wasOpen) {
      const moves = isLetter || MOVING_KEYS.includes(event.key);
      if (!moves && !OPENING_KEYS.includes(event.key)) return;

      event.preventDefault();
      run(popup.open);
      if (!moves || !popup.isInteractive) return;
    }

    const { cursor } = popup.list!;
    const before = cursor.index;
    if (isLetter) this.#moveByName(event, cursor);
    this.idleLetter = isLetter && wasOpen && cursor.index === before ? event : undefined;
    if (isLetter) return event.preventDefault();

    // Any key ends type-ahead but Shift, which may be for a capital letter.
    if (event.key !== 'Shift') this.#typeAhead.end();
    onListKey(popup, event);
  };

  #moveByName(event: KeyboardEvent, cursor: Cursor): void {
    const { items, canPick, isChosen } = this.rows;
    // With no value, the first row is active, but the user has not passed it.
    const isAtRow = cursor.hasMoved || (!!cursor.item && isChosen(cursor.item));
    const index = this.#typeAhead.find(event, isAtRow ? cursor.index : -1, items.length, (i) =>
      canPick(items[i]!) ? items[i]!.labelIfAny : undefined,
    );
    if (index >= 0) cursor.moveTo(index);
  }
}
