import { later } from '@ember/runloop';

import { setHidden } from '../dom/display.ts';
import { isDropDown } from '../dom/events.ts';
import { isFocused } from '../dom/focus.ts';

import type { Entry } from './registry.ts';

/** Firefox does not open a list until the last one has gone. */
const REOPEN_MS = 50;

/**
 * The browser's open list keeps the position of its highlight, whatever the options and the
 * selection become, and Tab or Enter then picks what is there. So when either moves, it is opened anew.
 */
export class NativeList {
  #last?: { entries: readonly Entry[]; index: number };

  constructor(private readonly select: HTMLSelectElement) {}

  /** Call this after each write of the selection, and after a pick, which needs no new list. */
  follow(entries: readonly Entry[], isPick?: boolean): void {
    const last = this.#last;
    this.#last = { entries, index: this.select.selectedIndex };
    if (!last || isPick || !this.#hasFocus) return;

    const hasMoved = ({ element }: Entry, i: number) => element.text !== entries[i]?.element.text;
    if (last.index !== this.#last.index || last.entries.some(hasMoved)) this.#reopen();
  }

  get #hasFocus(): boolean {
    return isDropDown(this.select) && isFocused(this.select);
  }

  #reopen(): void {
    const { select } = this;
    // A browser without `:open` cannot tell, so there the list is closed in case, and stays so.
    const isOpen = select.matches(':is(:open)');
    if (!isOpen && CSS.supports('selector(:open)')) return;

    // A list closes when its select is laid out as hidden. Unlike a blur, that fires no event.
    const { cssText } = select.style;
    setHidden(select, true);
    void select.offsetWidth;
    select.style.cssText = cssText;
    if (isOpen) later(this.#open, REOPEN_MS);
  }

  readonly #open = (): void => {
    try {
      if (this.#hasFocus) this.select.showPicker();
    } catch {
      // The browser allows it only for some seconds after a key or a click.
    }
  };
}
