import { next, schedule } from '@ember/runloop';

import { isFocused } from '../dom/focus.ts';
import { placeCaret } from '../dom/input-text.ts';
import { acceptKey, isCharacter, isShortcut } from '../dom/keys.ts';
import { onListKey } from '../popup/list-keys.ts';
import { keepSize } from '../popup/popup-size.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { Popup } from '../popup/popup.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { Item } from '../values/items.ts';
import type { Entry } from './picker-entries.ts';
import type { PickerSearch } from './picker-search.ts';

/** The text input at the top of a button's popup: its focus, its keys, and what Enter does in it. */
export class SearchBox {
  /** A tap opened the popup. The focus would raise a keyboard over the rows, so it stays on the button. */
  isOpenedByTap = false;

  constructor(
    private readonly popup: Popup,
    readonly search: PickerSearch,
  ) {}

  get announcements(): Announcements {
    const { rows, text, entry, messages } = this.search;
    const { list } = this.popup;
    return {
      refused: { words: entry.refusedMessage },
      listing: list && rows.announcementOf(list, text),
      // A screen reader goes straight to the active row, and says nothing of the box.
      prompt: list && { cause: list, words: !text && messages.prompt, isGuidance: true },
    };
  }

  /** Sets up the input, which is a new one for each opening. */
  readonly connect = (input: HTMLInputElement, list: OpenList): (() => void) => {
    const { popup } = this;
    const life = new AbortController();
    const { signal } = life;

    list.parts.search = input;
    input.addEventListener('keydown', this.#onKeyDown);
    input.addEventListener('input', this.#onInput);
    // The query is no value, so a form that listens for changes does not hear of it.
    for (const type of ['input', 'change']) {
      input.addEventListener(type, (event) => event.stopPropagation());
    }
    for (const part of [input, popup.trigger]) {
      part.addEventListener('focus', () => popup.moveCombobox(part), { signal });
    }

    const isCurrent = () => !signal.aborted && popup.isInteractive && list === popup.list;
    const takeFocus = () => {
      if (isCurrent() && !this.isOpenedByTap && isFocused(popup.trigger)) this.#focus();
    };
    // The popup is shown only after its children have rendered.
    schedule('afterRender', () => {
      if (isCurrent()) this.search.source.ask();
      takeFocus();
    });
    // In WebKit a label focuses its button only after it has clicked it.
    next(takeFocus);

    return () => {
      life.abort();
      schedule('actions', () => input.isConnected || this.#onRemoved(input, list));
    };
  };

  /** Takes a key that was pressed on the button, and that begins some text. */
  takeKey(event: KeyboardEvent): void {
    const input = this.#input;
    if (!input) return;

    this.#focus();
    // An accent or an input method goes on in the input by itself.
    if (!isCharacter(event)) return;

    event.preventDefault();
    input.setRangeText(event.key, input.selectionStart!, input.selectionEnd!, 'end');
    this.#onInput();
  }

  /** Enter before the answer is in waits for it. Returns false to have the active row picked. */
  enterText(event: Event): boolean {
    const { search } = this;
    if (!search.isAwaited) return search.source.isStale;

    this.popup.list!.cursor.reset();
    this.#enter({ text: search.query }, event);
    return true;
  }

  /** Takes over a pick that has to wait, and returns whether it has. */
  deferPick(item: Item, event: Event): boolean {
    const { selection, state } = this.search;
    // A value that is still loading would be lost if a row were added to it now.
    const isEarly = selection.isMultiple && state.isLoading && !selection.has(item);

    if (item.newWord) this.#enter({ text: item.newWord, mayCreate: true }, event);
    else if (isEarly) this.#enter({ text: item.labelIfAny, item }, event);
    return !!item.newWord || isEarly;
  }

  /** Call this as the popup closes. */
  close(): void {
    this.isOpenedByTap = false;
    this.search.end();
  }

  /** Selects the query, so that what is typed next replaces it. */
  selectText(): void {
    const input = this.#input;
    // In Safari, selecting would take the focus.
    if (input && isFocused(input)) input.select();
  }

  get #input(): HTMLInputElement | undefined {
    return this.popup.searchInput;
  }

  #enter(entry: Omit<Entry, 'onEnd'>, event: Event): void {
    this.search.entry.add({ ...entry, onEnd: (item) => this.#finish(entry.text, item, event) });
    this.selectText();
  }

  #focus(): void {
    this.#input!.focus({ preventScroll: true });
    // A window that is not in front fires no `focus`.
    if (isFocused(this.#input!)) this.popup.moveCombobox(this.#input!);
  }

  /** The input has gone: with its popup, or from an open one as `@searchable` turned false. */
  #onRemoved(input: HTMLInputElement, list: OpenList): void {
    const { popup } = this;
    if (list.parts.search !== input) return;

    list.parts.search = undefined;
    if (!popup.isInteractive || list !== popup.list) return;

    popup.moveCombobox(popup.trigger);
    this.search.end();
    list.cursor.reset();
  }

  #finish(text: string, item: Item | undefined, event: Event): void {
    const { popup, search } = this;
    if (!popup.owner.control.isInPage) return;

    const isCurrent = text === search.query;
    const add = () => search.selection.add([item!], event);
    if (!item) {
      if (isCurrent && this.#input) placeCaret(this.#input);
    } else if (isCurrent) popup.closeOnSelect(add);
    else add();
    popup.reportClosing();
  }

  readonly #onInput = (): void => {
    const { list, isInteractive } = this.popup;
    if (!list || !isInteractive) return;

    keepSize(list.parts.box!);
    if (this.search.type(this.#input!.value)) list.cursor.reset();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    // A space that opened the popup, and is still held, types nothing.
    if (!acceptKey(event, ' ') || isShortcut(event) || !this.popup.isInteractive) return;
    onListKey(this.popup, event);
  };
}
