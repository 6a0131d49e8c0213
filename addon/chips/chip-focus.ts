import { arrowsIn } from '../dom/direction.ts';
import { isTag } from '../dom/events.ts';

import type { CompositeControl } from '../form/composite-control.ts';

/** Moves the focus among the chips, and between them and the input or select that adds one. */
export class ChipFocus {
  /** The list of chips, once it has rendered. */
  list!: HTMLElement;

  constructor(private readonly control: CompositeControl) {}

  /** Focuses a chip's button by its position among them, or past the last one, what adds chips. */
  moveTo(position: number): void {
    const button = this.#buttons[Math.max(0, position)];
    if (button) button.focus();
    else this.control.focus();
  }

  /** From the select, or the start of the text, Backspace and the arrow lead to the last chip. */
  goBackBy(event: KeyboardEvent): void {
    const part = event.target as Element;
    const isAtStart = isTag(part, 'input') ? part.selectionEnd === 0 : event.key === 'Backspace';
    if (!isAtStart || event.repeat || event.defaultPrevented) return;

    if (['Backspace', arrowsIn(part).backwards].includes(event.key)) {
      event.preventDefault();
      this.#buttons.at(-1)?.focus();
    }
  }

  /** A removed chip may leave its button for a moment, without its label. */
  get #buttons(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>(':scope > li > span + button')];
  }
}
