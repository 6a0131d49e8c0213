import { next } from '@ember/runloop';

import { isFocused } from '../dom/focus.ts';

interface Rules {
  /** The input shows a label, and nothing that was typed. */
  isShown(): boolean;
  /** Whether this key or press may mean that the user wants to edit the label. Default: yes. */
  mayPlaceCaret?(event: Event): boolean;
  /** A space was kept from replacing the label. */
  onSpace?(): void;
}

/** With Control, macOS moves the caret by letters. */
const movesCaret = ({ key, ctrlKey }: KeyboardEvent) =>
  (ctrlKey && /^[ebf]$/.test(key)) || /^(ArrowLeft|ArrowRight|Home|End)$/.test(key);

const EVENTS = [
  'focus',
  'blur',
  'mousedown',
  'click',
  'keydown',
  'beforeinput',
  'paste',
  'compositionstart',
  'input',
];

/**
 * A label in an input is not text that the user typed. It stays selected, so that typing replaces
 * it, until the user puts the caret in it.
 */
export class ShownLabel {
  readonly #rules: Rules;
  #input?: HTMLInputElement;
  /** The label that has the caret. Another that arrives is selected again. */
  #beingEdited?: string;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** What is typed next takes the label's place. */
  get isReplaced(): boolean {
    return this.#rules.isShown() && this.#beingEdited !== this.#input?.value;
  }

  /** Listens to the input, after any listener that may use an arrow key itself. */
  readonly connect = (input: HTMLInputElement): void => {
    this.#input = input;
    for (const type of EVENTS) input.addEventListener(type, this);
  };

  /** Selects the whole label again, though the user had put the caret in it. */
  select(): void {
    this.#beingEdited = undefined;
    this.keepSelected();
  }

  /** Call this when the input's text may have changed. */
  readonly keepSelected = (): void => {
    const input = this.#input;
    if (!input || !isFocused(input) || !this.isReplaced) return;

    if (this.#selectedLength < input.value.length) {
      input.setSelectionRange(0, input.value.length, 'backward');
    }
  };

  handleEvent(event: Event): void {
    const input = this.#input!;
    const { type } = event;

    if (type === 'input' || (type === 'blur' && !isFocused(input))) {
      this.#beingEdited = undefined;
    } else if (type === 'mousedown' || (type === 'keydown' && movesCaret(event as KeyboardEvent))) {
      if (event.defaultPrevented) return;
      this.#beingEdited = (this.#rules.mayPlaceCaret?.(event) ?? true) ? input.value : undefined;
    } else if (type === 'beforeinput' && this.#erasesLabel(event as InputEvent)) {
      event.preventDefault();
      this.#rules.onSpace?.();
    } else if (type !== 'focus' && this.#isPartSelected) {
      // A browser may collapse a selection unasked, but only a user selects a part.
      this.#beingEdited = input.value;
    } else {
      // The label is selected at `keydown` too, as by `beforeinput` WebKit has chosen where the
      // letter goes.
      this.keepSelected();
      // A click on selected text collapses the selection once it is over.
      if (type === 'click') next(this.keepSelected);
    }
  }

  /**
   * Whether a space would replace the label. Space opens a native select, so it must not empty this
   * one. `beforeinput` tells, as a phone's keyboard names no keys.
   */
  #erasesLabel({ data }: InputEvent): boolean {
    const isWhole = this.isReplaced || this.#selectedLength === this.#input!.value.length;
    return !!data && !data.trim() && this.#rules.isShown() && isWhole;
  }

  get #selectedLength(): number {
    return this.#input!.selectionEnd! - this.#input!.selectionStart!;
  }

  get #isPartSelected(): boolean {
    return this.#selectedLength > 0 && this.#selectedLength < this.#input!.value.length;
  }
}
