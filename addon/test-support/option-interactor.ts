import { collapse } from './choice.ts';

/** The option at one position, looked up on each use. */
export class OptionInteractor {
  readonly #select: () => HTMLSelectElement;
  readonly #index: number;

  constructor(select: () => HTMLSelectElement, index: number) {
    this.#select = select;
    this.#index = index;
  }

  get #element(): HTMLOptionElement {
    const { options } = this.#select();
    const option = options[this.#index];
    if (!option) {
      throw new Error(`Interactor: there is no option ${this.#index} among ${options.length}.`);
    }
    return option;
  }

  get isPresent(): boolean {
    return this.#index < this.#select().options.length;
  }

  get text(): string {
    return collapse(this.#element.text);
  }

  get value(): string {
    return this.#element.value;
  }

  get name(): string | null {
    return this.#element.getAttribute('name');
  }

  get title(): string | null {
    return this.#element.getAttribute('title');
  }

  get isSelected(): boolean {
    return this.#element.selected;
  }

  get isDisabled(): boolean {
    return this.#element.disabled;
  }

  get hasSelectedClass(): boolean {
    return this.#element.classList.contains('is-selected');
  }
}
