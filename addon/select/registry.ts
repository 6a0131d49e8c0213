import { warn } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { markBoundPrompt } from '../dom/bound-prompt.ts';
import { checkCount, SELECT_LIMITS } from '../values/lists.ts';
import { watchSelected } from './silent-moves.ts';

import type { Choice } from '../values/matching.ts';

/** What the registry needs to know of an option. */
export interface OptionData extends Choice {
  domValue: string;
  disabled: boolean;
  /** The option has no `@value`, so it stands for its `value` attribute. */
  isPlain?: boolean;
  /** Absent where a block gives the text. */
  label?: string;
}

export interface Entry extends Choice, Partial<Omit<OptionData, keyof Choice>> {
  element: HTMLOptionElement;
}

/** Knows the value behind each `<option>` of one select. */
export class Registry {
  /** Called when the entries go out of date. */
  onChange?: () => void;

  readonly #byElement = new WeakMap<Element, Entry>();
  #entries?: Entry[];

  /**
   * Notes an option's value, and writes what changed to its element: a template
   * binding for each attribute would cost more than the element itself.
   * Returns whether an option that was known became disabled or enabled.
   */
  register(
    element: HTMLOptionElement,
    { value, key, domValue, disabled, label, isPlain }: OptionData,
  ): boolean {
    const last = this.#byElement.get(element);
    const isToggled = disabled !== !!last?.disabled;
    const isKnown =
      last &&
      !isToggled &&
      Object.is(value, last.value) &&
      Object.is(key, last.key) &&
      domValue === last.domValue &&
      label === last.label &&
      isPlain === last.isPlain;
    if (isKnown) return false;

    // A `value` attribute that was not written here is the app's, and wins.
    if (domValue !== last?.domValue && element.getAttribute('value') === (last?.domValue ?? null)) {
      element.value = domValue;
    }
    if (label !== last?.label) element.text = label!;
    if (isToggled) element.disabled = disabled;

    this.#byElement.set(element, { element, value, key, domValue, disabled, label, isPlain });
    this.invalidate();
    return isToggled && !!last;
  }

  invalidate(): void {
    if (!this.#entries) return;
    this.#entries = undefined;
    this.onChange?.();
  }

  /** One entry for each option, in page order. */
  entriesOf(select: HTMLSelectElement): readonly Entry[] {
    if (this.#entries) return this.#entries;

    if (macroCondition(isDevelopingApp())) warnOfValuelessOptions(select);
    this.#entries = Array.from(select.options, (element, position) => {
      // A placeholder may come on top of the limit.
      checkCount(position, 'the block', SELECT_LIMITS);
      const entry = this.#byElement.get(element);
      return entry && !entry.isPlain ? entry : plainEntry(element);
    });
    return this.#entries;
  }
}

function warnOfValuelessOptions(select: HTMLSelectElement): void {
  const valueless = [...select.querySelectorAll('option:not([value], .x-option, :disabled)')];
  warn(
    `XSelect: the plain options ${valueless.map(({ textContent }) => `"${textContent.trim()}"`).join(', ')} have no value attribute, so each stands for null, not for its text. Give them one, or use xs.Option.`,
    valueless.length < 2,
    { id: 'ember-native-select.options-without-value' },
  );
}

function plainEntry(element: HTMLOptionElement): Entry {
  // Without the attribute, the form would submit the text of an option that stands for nothing.
  if (!element.hasAttribute('value')) element.value = '';
  markBoundPrompt(element);
  watchSelected(element);

  const value = element.value || null;
  return { element, value, key: value };
}
