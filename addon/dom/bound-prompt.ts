const seen = new WeakSet<HTMLOptionElement>();

/**
 * Glimmer sets a bound `selected` as a property, and leaves no attribute. No browser selects a
 * disabled option by itself, so one that is selected when it is first seen gets the attribute.
 */
export function markBoundPrompt(option: HTMLOptionElement): void {
  if (seen.has(option)) return;

  seen.add(option);
  if (option.disabled && option.selected) option.defaultSelected = true;
}
