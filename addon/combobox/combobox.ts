import { run } from '@ember/runloop';

import { afterDispatch } from '../dom/events.ts';
import { isFocused, type Blur } from '../dom/focus.ts';
import { acceptKey, isShortcut, isTab } from '../dom/keys.ts';
import { onListKey } from '../popup/list-keys.ts';
import { PopupSpeech } from '../popup/popup-speech.ts';
import { Popup, type PopupOwner } from '../popup/popup.ts';
import { isOnArrow } from '../popup/trigger-geometry.ts';
import { PhoneKeyboard } from './phone-keyboard.ts';
import { ShownLabel } from './shown-label.ts';

import type { ControlListener } from '../form/behaviour.ts';
import type { CompositeControl } from '../form/composite-control.ts';
import type { OpenList } from '../popup/open-list.ts';
import type { Rows } from '../popup/rows.ts';
import type { Draft } from '../search/draft.ts';
import type { Announcement, Announcements } from '../speech/announcements.ts';
import type { VALUE_MESSAGES } from '../speech/messages.ts';
import type { Item } from '../values/items.ts';

/** What a combobox needs of its component's model. */
export interface ComboboxModel {
  readonly args: PopupOwner['args'] & { disabled?: boolean; readonly?: boolean };
  readonly control: CompositeControl;
  readonly messages: typeof VALUE_MESSAGES;
  /** The announcements about the value. */
  readonly announcements: Announcements;
  readonly entry: {
    readonly draft: Draft;
    /** The text has been committed, and the input only goes on showing it. */
    readonly isTextCommitted?: boolean;
    /** Leaving clears the value, and so removes the Clear button. */
    readonly isEmptied?: boolean;
    type(text: string, event: Event): void;
    /** The user has left the input: commits the typed text, or drops it. */
    leave(event: Event, isByClick?: boolean): void;
    /** The control became disabled or read-only while the user was typing. */
    abandon?(): void;
  };
}

/** What differs between the comboboxes. */
export interface ComboboxRules extends Pick<
  PopupOwner,
  'rows' | 'onPick' | 'onSelect' | 'onOpen' | 'onEscape'
> {
  /** The accessible name of the list. */
  listLabel(): string;
  /** What the input shows. */
  text(): string;
  isMultiple?(): boolean;
  isBlank?(): boolean;
  /** What is announced as the popup opens, and whenever typing pauses. */
  listAnnouncement(list: OpenList): Announcement | undefined;
  /** Handles Enter, unless the user has moved to a fresh row. Returns false to have the active row picked. */
  enterText(event: Event): boolean;
}

/** The editable combobox of the ARIA practices guide: a text input that drives a popup. */
export class Combobox implements PopupOwner, ControlListener {
  readonly popup: Popup;

  readonly label: ShownLabel = new ShownLabel({
    // Committed text that is waiting for an answer stays selected, as a label does.
    isShown: () => this.model.entry.draft.is('untouched', 'waiting'),
    // A multiple control shows a summary, which cannot be edited. A press places no caret if it opens
    // the popup, raises a phone's keyboard or is on the arrow.
    mayPlaceCaret: (event) =>
      !this.isMultiple &&
      (event.type === 'keydown' ||
        (this.popup.isOpen &&
          !this.#keyboard.isRaisedByTap &&
          !isOnArrow(event as MouseEvent, this.popup.anchor))),
    onSpace: () => this.popup.open(),
  });

  readonly #speech: PopupSpeech;
  readonly #keyboard: PhoneKeyboard;
  #lastReached?: Item;
  #isAutofilling = false;
  #isTabbing = false;

  constructor(
    view: object,
    readonly model: ComboboxModel,
    private readonly rules: ComboboxRules,
  ) {
    this.popup = new Popup(view, this);
    this.#speech = new PopupSpeech(this.popup, () => model.messages);
    this.#keyboard = new PhoneKeyboard(this.popup);
    model.control.view.subscribe(view, this);
  }

  get args(): ComboboxModel['args'] {
    return this.model.args;
  }

  get control(): CompositeControl {
    return this.model.control;
  }

  get listLabel(): string {
    return this.rules.listLabel();
  }

  get rows(): Rows {
    return this.rules.rows;
  }

  get text(): string {
    return this.rules.text();
  }

  get query(): string {
    return this.model.entry.draft.query;
  }

  get hasDraft(): boolean {
    return !this.model.entry.draft.is('untouched');
  }

  get isMultiple(): boolean {
    return !!this.rules.isMultiple?.();
  }

  get isBlank(): boolean {
    return !!this.rules.isBlank?.();
  }

  /** The row that the user has moved to since typing. It outlasts the popup, which closes before a blur. */
  get reached(): Item | undefined {
    const cursor = this.popup.list?.cursor;
    if (!cursor) return this.#lastReached;
    return cursor.hasMoved ? cursor.item : undefined;
  }

  get announcements(): Announcements | undefined {
    if (!this.control.isTouched) return undefined;

    const { list } = this.popup;
    return {
      ...this.model.announcements,
      opening: this.#speech.opening,
      row: this.#speech.row,
      listing: list && this.rules.listAnnouncement(list),
    };
  }

  onPick(item: Item, event: Event): void {
    this.rules.onPick(item, event);
  }

  onSelect(values: readonly unknown[], event: Event): void {
    this.rules.onSelect(values, event);
  }

  /**
   * Tab is handled on blur, once the focus has moved. Text that changed while the input had the
   * focus would draw a screen reader back to it.
   */
  onTab(event: KeyboardEvent): void {
    // The focus must not move to a Clear button that is about to go.
    if (this.model.entry.isEmptied) return this.#leaveByTab(event);

    // There is no blur if the focus has nowhere to go.
    afterDispatch(event, () => {
      if (this.popup.isInteractive && this.popup.isOpen) this.#leaveByTab(event);
    });
  }

  enterText(event: KeyboardEvent): boolean {
    return this.rules.enterText(event);
  }

  onOpen(): void {
    this.rules.onOpen?.();
  }

  onClose(): void {
    this.#lastReached = this.reached;
    this.label.select();
  }

  onForcedClose(): void {
    this.model.entry.abandon?.();
  }

  onEscape(): void {
    this.rules.onEscape?.();
  }

  onDismiss(): void {
    this.model.entry.draft.discard();
  }

  onPartBlur(blur: Blur): void {
    if (!this.popup.isLeftBy(blur)) return;

    if (this.#isTabbing) this.#leaveByTab(blur.event);
    else this.popup.close('leave', () => this.#leaveText(blur.event, true));
  }

  isInPopup(element: Element | null): boolean {
    return this.popup.contains(element);
  }

  onPointerUp(event: PointerEvent): void {
    this.#keyboard.onPointerUp(event);
  }

  onReset(): void {
    this.popup.close('app');
  }

  onInput = (event: Event): void => {
    const { popup } = this;
    const input = this.#input;
    // Autofill types with no key, mostly without the focus, and never leaves.
    const isAutofill = this.#isAutofilling || !isFocused(input);

    this.#isAutofilling = false;
    this.model.entry.type(input.value, event);
    this.#lastReached = undefined;
    if (!popup.isInteractive) return;

    popup.list?.cursor.reset();
    if (isAutofill) popup.close('leave', () => this.#leaveText(event));
    else if (this.isBlank) popup.close('leave');
    else popup.open();
  };

  onKeyDown = (event: KeyboardEvent): void => {
    this.#isAutofilling = event.key === undefined;
    if (isTab(event)) {
      this.#isTabbing = true;
      afterDispatch(event, () => (this.#isTabbing = false));
    }
    const { popup } = this;
    if (!acceptKey(event) || isShortcut(event) || !popup.isInteractive) return;

    if (this.#opensBy(event)) {
      run(popup.open);
      this.label.select();
      event.preventDefault();
    } else if (popup.isOpen) {
      onListKey(popup, event);
      const isCommitted =
        event.key === 'Enter' && popup.isInteractive && this.model.entry.isTextCommitted;
      if (isCommitted) this.#input.select();
    }
  };

  get #input(): HTMLInputElement {
    return this.popup.combobox as HTMLInputElement;
  }

  #leaveText(event: Event, isByClick?: boolean): void {
    if (this.popup.isInteractive) this.model.entry.leave(event, isByClick);
  }

  #leaveByTab(event: Event): void {
    this.popup.finish('Tab', event, () => this.#leaveText(event));
  }

  #opensBy({ key }: KeyboardEvent): boolean {
    if (key === ' ') return this.label.isReplaced || !this.text;
    return !this.popup.isOpen && (key === 'ArrowDown' || key === 'ArrowUp');
  }
}
