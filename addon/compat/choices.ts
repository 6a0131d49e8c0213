import { markBoundPrompt } from '../dom/bound-prompt.ts';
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
  if (!option) markBoundPrompt(element);
  const value = option ? option.value : element.getAttribute('value') || null;

  return {
    element,
    value,
    key: keyOf(value, undefined),
    isPlain: !option,
    isMarked: option?.isMarked || element.defaultSelected,
  };
}

/** Whether two lists have the same options, marked or not. */
export function areSame(one: readonly CompatChoice[], other: readonly CompatChoice[]): boolean {
  return (
    one.length === other.length &&
    one.every(
      ({ element, key }, i) => element === other[i]!.element && Object.is(key, other[i]!.key),
    )
  );
}

export function markedAmong(choices: readonly CompatChoice[]): CompatChoice[] {
  return choices.filter(({ isMarked }) => isMarked);
}

export function optionForNull(choices: readonly CompatChoice[]): CompatChoice | undefined {
  return choices.find(({ value, isPlain }) => value === null && !isPlain);
}

/** What shows for a value that has no option of its own. */
export function defaultsAmong(
  choices: readonly CompatChoice[],
  multiple: boolean,
  value: unknown,
): CompatChoice[] {
  const marked = markedAmong(choices);
  if (multiple) return marked;

  const forNull = value == null ? optionForNull(choices) : undefined;
  const choice =
    (value === null ? forNull : undefined) ??
    marked.at(-1) ??
    forNull ??
    choices.find(({ element }) => !element.disabled && !element.closest('optgroup')?.disabled);
  return choice ? [choice] : [];
}

export function reportedFor(choices: readonly CompatChoice[], multiple: boolean): unknown {
  const values = choices.filter(({ isPlain }) => !isPlain).map(({ value }) => value);
  return toReported(values, multiple);
}
