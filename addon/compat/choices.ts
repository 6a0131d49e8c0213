import { keyOf } from '../values/identity.ts';
import { toReported } from '../values/value-state.ts';

import type { Choice } from '../values/matching.ts';

export interface CompatChoice extends Choice {
  element: HTMLOptionElement;
  /** A plain `<option>`, which reports `null` whatever its value attribute says. */
  isPlain: boolean;
  isMarked: boolean;
}

/** The arguments of each `xs.option`. */
export const registered = new WeakMap<Element, { value: unknown; isMarked: boolean }>();

export function choiceOf(element: HTMLOptionElement): CompatChoice {
  const option = registered.get(element);
  const value = option ? option.value : element.getAttribute('value') || null;

  return {
    element,
    value,
    key: keyOf(value, undefined),
    isPlain: !option,
    isMarked: option?.isMarked || element.defaultSelected,
  };
}

export function areSame(one: readonly CompatChoice[], other: readonly CompatChoice[]): boolean {
  return (
    one.length === other.length &&
    one.every(
      ({ element, key, isMarked }, i) =>
        element === other[i]!.element &&
        Object.is(key, other[i]!.key) &&
        isMarked === other[i]!.isMarked,
    )
  );
}

/** The options marked `selected`; in a single select, else the first that can be picked. */
export function defaultsAmong(choices: readonly CompatChoice[], multiple: boolean): CompatChoice[] {
  const marked = choices.filter(({ isMarked }) => isMarked);
  if (multiple) return marked;

  const choice =
    marked.at(-1) ??
    choices.find(({ element }) => !element.disabled && !element.closest('optgroup')?.disabled);
  return choice ? [choice] : [];
}

export function reportedFor(choices: readonly CompatChoice[], multiple: boolean): unknown {
  const values = choices.filter(({ isPlain }) => !isPlain).map(({ value }) => value);
  return toReported(values, multiple);
}
