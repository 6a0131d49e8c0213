import { run, schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { acceptKey, isShortcut, startsText } from '../dom/keys.ts';
import { isTouch } from '../dom/touch.ts';
import { showsErrors } from '../form/one-error.ts';
import { SearchBox } from '../picker/search-box.ts';
import { onListKey } from '../popup/list-keys.ts';
import { Popup, type PopupOwner } from '../popup/popup.ts';
import { callHandler } from '../values/boundary.ts';
import { ButtonSpeech } from './button-speech.ts';
import { TypeAhead } from './type-ahead.ts';

import type { Blur } from '../dom/focus.ts';
import type { CompositeControl } from '../form/composite-control.ts';
import type { Cursor } from '../popup/cursor.ts';
import type { CloseReason } from '../popup/popup-args.ts';
import type { Rows } from '../popup/rows.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';

const OPENING_KEYS = ['Enter', ' ', 'ArrowDown', 'ArrowUp'];
const MOVING_KEYS = ['Home', 'End'];

/**
 * The select-only combobox of the ARIA practices guide: a button that drives a popup. Under
 * `@searchable` it hands the focus and the letters to the popup's `SearchBox`.
 */
export class SelectButton implements PopupOwner {
  /**
   * A submit has failed on this control. A button cannot be invalid, so we show the validation
   * message ourselves.
   */
  @tracked private wasReported = false;

  readonly popup: Popup;
  readonly #speech: ButtonSpeech;
  readonly #typeAhead = new TypeAhead();
  #searchBox?: SearchBox;
  /** What last pressed the button. A click does not tell that in every browser. */
  #pointerType?: string;

  constructor(
    view: object,
    private readonly model: DropdownSelectModel,
  ) {
    this.popup = new Popup(view, this);
    this.#speech = new ButtonSpeech(model, this.popup);
    model.control.view.subscribe(view, this);
  }

  get args(): DropdownSelectModel['args'] {
    return this.model.args;
  }

  get control(): CompositeControl {
    return this.model.control;
  }

  get rows(): Rows {
    return this.model.rows;
  }

  /** There under `@searchable`, once the user has come to the control. */
  get searchBox(): SearchBox | undefined {
    if (!this.control.isTouched || !this.args.searchable) return undefined;
    return (this.#searchBox ??= new SearchBox(this.popup, this.model.search));
  }

  get hasSearchBox(): boolean {
    return !!this.args.searchable;
  }

  get query(): string | undefined {
    return this.searchBox?.search.query;
  }

  /** An entry goes on waiting though `@searchable` has turned false. */
  get awaitsChange(): boolean {
    return !!(this.searchBox ?? this.#searchBox)?.search.entry.isLookingUp;
  }

  get listLabel(): string {
    return this.model.messages.list;
  }

  get isMultiple(): boolean {
    return this.model.selection.isMultiple;
  }

  /** A field's errors are the app's own words for the same fault, so they come first. */
  get shownValidationMessage(): string | undefined {
    const { control } = this;
    return this.wasReported && !showsErrors(control.field) ? control.validationMessage : undefined;
  }

  get announcements(): Announcements | undefined {
    if (!this.control.isTouched) return undefined;
    return this.#speech.announcements(this.searchBox?.announcements);
  }

  readonly connect = (button: HTMLButtonElement): (() => void) => {
    this.popup.connect(button);
    button.addEventListener('keydown', this.#onKeyDown);
    button.addEventListener('focus', this.#speech.focus.onFocus);
    button.addEventListener('pointerdown', ({ pointerType }) => (this.#pointerType = pointerType));
    button.addEventListener('click', this.#onClick);
    // Firefox clicks a button as Space is released, and Safari takes the focus from one that is pressed.
    button.addEventListener('keyup', (event) => event.key === ' ' && event.preventDefault());
    button.addEventListener(
      'mousedown',
      (event) => (this.control.hasFocus || this.popup.isOpen) && event.preventDefault(),
    );
    button.addEventListener('focusout', this.onFocusOut);
    return this.control.main(button);
  };

  /** The button and its search box count as one element. */
  readonly onFocusOut = (event: FocusEvent): void => {
    const { trigger, searchInput } = this.popup;
    if (event.relatedTarget === trigger || event.relatedTarget === searchInput) return;

    // The call is scheduled, since a render that removes or disables the button takes its focus in
    // mid-render.
    schedule('actions', () => this.#notify('onFocusOut', event));
  };

  readonly onReportValidity = (isFirst: boolean): void => {
    this.wasReported = true;
    if (isFirst) this.control.focus();
  };

  onPick(item: Item, event: Event): void {
    const { selection } = this.model;
    const box = this.searchBox;
    this.#typeAhead.end();
    if (box?.deferPick(item, event)) return;

    // A pick replaces a single value, and so also an entry that is on its way.
    if (!selection.isMultiple) this.#cancelEntries();
    box?.selectText();
    if (selection.isMultiple && selection.has(item)) selection.remove(item, event);
    else selection.add([item], event);
  }

  onSelect(values: readonly unknown[], event: Event): void {
    this.#cancelEntries();
    this.#searchBox?.selectText();
    this.model.selection.replace(values, event);
  }

  readonly clear = (event: Event): void => {
    this.#cancelEntries();
    this.popup.close('select', () => this.model.selection.clear(event));
  };

  enterText(event: KeyboardEvent): boolean {
    return !!this.searchBox?.enterText(event);
  }

  onTab(event: KeyboardEvent): void {
    this.popup.finish('Tab', event);
  }

  onOpen(): void {
    this.#speech.focus.skip();
    this.model.selection.forgetRemoved();
  }

  onClose(reason: CloseReason): void {
    // The focus has come back from the popup, and the pick is about to be announced.
    if (reason === 'select') this.#speech.focus.skip();
    this.#typeAhead.end();
    this.#speech.idleLetter = undefined;
    this.#searchBox?.close();
  }

  onEscape(): void {
    this.#cancelEntries();
  }

  onPartBlur(blur: Blur): void {
    if (this.popup.isLeftBy(blur)) this.popup.close('leave');
  }

  /** The app's own controls in a header or a footer may change what `@search` gives. */
  isInPopup(element: Element | null): boolean {
    return this.popup.contains(element) && element !== this.popup.searchInput;
  }

  onReset(): void {
    this.#cancelEntries();
    this.popup.close('app');
    this.wasReported = false;
  }

  #cancelEntries(): void {
    this.#searchBox?.search.entry.cancel();
  }

  #notify(name: 'onClick' | 'onFocusOut', event: Event): void {
    if (!this.control.isInPage) return;
    callHandler(`@${name}`, () => this.args[name]?.(this.model.selection.shownValue, event));
  }

  readonly #onClick = (event: MouseEvent): void => {
    if (this.popup.isOpen) this.popup.close('leave');
    else this.#openBy(event);
    this.#pointerType = undefined;
    this.#notify('onClick', event);
  };

  #openBy(click: MouseEvent): void {
    // A tap on the label reaches the button only as a click.
    const isTap = [this.#pointerType, (click as PointerEvent).pointerType].some(isTouch);
    this.popup.openBy(click);
    if (this.popup.isOpen && this.searchBox) this.searchBox.isOpenedByTap = isTap;
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { popup } = this;
    if (!acceptKey(event, ' ') || isShortcut(event) || !popup.isInteractive) return;

    if (this.hasSearchBox && startsText(event)) {
      run(popup.open);
      return this.searchBox?.takeKey(event);
    }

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
    this.#speech.idleLetter = isLetter && wasOpen && cursor.index === before ? event : undefined;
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
