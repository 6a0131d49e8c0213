import { checkCount, SELECT_LIMITS } from './lists.ts';
import { match, type Choice } from './matching.ts';

const NO_CHOICE: Choice = { value: null, key: Symbol() };

function plainChoice(element: HTMLOptionElement): Choice {
  // Without the attribute, the form would submit the text of an option that stands for nothing.
  if (!element.hasAttribute('value')) element.value = '';

  const value = element.value || null;
  return { value, key: value };
}

/** Knows the value behind each `<option>` of one select. */
export class Registry {
  /** Called when the options of a block change. */
  onRegister?: () => void;

  readonly #registered = new WeakMap<Element, Choice>();
  readonly #pickedAt = new WeakMap<Element, number>();
  #pickCount = 0;
  #items: readonly Choice[] = [];
  #hasPlaceholder = false;
  #table?: { elements: HTMLOptionElement[]; choices: Choice[] };

  register(element: Element, choice: Choice): void {
    this.#registered.set(element, choice);
    if (!this.#table) return;

    this.invalidate();
    this.onRegister?.();
  }

  /** Takes the items that were just rendered: newer ones might not line up with the DOM. */
  setRendered(items: readonly Choice[], hasPlaceholder: boolean): void {
    if (items !== this.#items || hasPlaceholder !== this.#hasPlaceholder) this.invalidate();
    this.#items = items;
    this.#hasPlaceholder = hasPlaceholder;
  }

  invalidate(): void {
    this.#table = undefined;
  }

  /** For each key, the options that show it. */
  find(select: HTMLSelectElement, keys: readonly unknown[]): HTMLOptionElement[][] {
    const { elements, choices } = this.#tableOf(select);
    const pickedAt = (position: number) => this.#pickedAt.get(elements[position]!) ?? 0;

    return match(choices, keys, pickedAt).map((positions) =>
      positions.map((position) => elements[position]!),
    );
  }

  /** The values of the selected options, in page order. `isPick` makes these options win among equals. */
  read(select: HTMLSelectElement, isPick?: boolean): unknown[] {
    const { elements, choices } = this.#tableOf(select);
    const values: unknown[] = [];
    this.#pickCount++;

    elements.forEach((element, position) => {
      if (!element.selected || choices[position] === NO_CHOICE) return;

      values.push(choices[position]!.value);
      if (isPick) this.#pickedAt.set(element, this.#pickCount);
    });
    return values;
  }

  elementsOf(select: HTMLSelectElement): readonly HTMLOptionElement[] {
    return this.#tableOf(select).elements;
  }

  #tableOf(select: HTMLSelectElement) {
    if (this.#table) return this.#table;

    const elements = [...select.options];
    checkCount(elements.length - Number(this.#hasPlaceholder), 'the block', SELECT_LIMITS);

    // Items render last and in order, so they need not register one by one.
    const firstItem = elements.length - this.#items.length;
    const choices = elements.map((element, position) =>
      position < firstItem
        ? (this.#registered.get(element) ?? plainChoice(element))
        : this.#items[position - firstItem]!,
    );
    if (this.#hasPlaceholder && select.multiple) choices[0] = NO_CHOICE;

    return (this.#table = { elements, choices });
  }
}
