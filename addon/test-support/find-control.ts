import { find } from '@ember/test-helpers';

/** A control, a part of one, or an element with just one inside; or a selector for any of those. */
export type Target = string | Element;

const COMPOSITE_CONTROLS = '.x-chip-select, .x-dropdown-select, .x-filter-select, .x-time-select';

export function findTarget(target: Target, helper: string): Element {
  const element = typeof target === 'string' ? find(target) : target;
  if (!element) throw new Error(`${helper}: found no element for "${target as string}".`);
  return element;
}

/** The control other than XSelect that a target is, is part of, or holds as its only one. */
export function findCompositeControl(target: Target, helper: string): Element | undefined {
  const element = findTarget(target, helper);
  // Half of a time, and a select in a block of the app's, are selects in their own right.
  if (
    element.matches('.x-time-select__selects *, :is(.x-filter-select__actions, .x-chip) .x-select')
  ) {
    return undefined;
  }

  const outermost = (part: Element) =>
    part.closest('.x-chip-select') ?? part.closest(COMPOSITE_CONTROLS);
  const around = outermost(element);
  if (around) return around;

  const controls = new Set(
    [...element.querySelectorAll(`${COMPOSITE_CONTROLS}, select`)].map(
      (part) => outermost(part) ?? part,
    ),
  );
  const [only] = controls;
  return controls.size === 1 && only!.matches(COMPOSITE_CONTROLS) ? only : undefined;
}

export function inputOf(control: Element | undefined): HTMLInputElement | undefined {
  return control?.querySelector<HTMLInputElement>('input[class*="select__input"]') ?? undefined;
}

export const isDropdown = (control?: Element): control is HTMLDivElement =>
  !!control?.hasAttribute('data-dropdown');

/** What has the focus while a dropdown is open: its input, or its button. */
export const comboboxOf = (dropdown: Element): HTMLElement =>
  dropdown.querySelector<HTMLElement>('[role=combobox]')!;

/** A `<select>`, the input that controls one, or the only one inside the target. */
export function findSelect(target: Target, helper: string): HTMLSelectElement {
  const element = findTarget(target, helper);
  if (element instanceof HTMLSelectElement) return element;

  const root = element.getRootNode() as Partial<Document>;
  const controlled = root.getElementById?.(element.getAttribute('aria-controls') ?? '');
  if (controlled instanceof HTMLSelectElement) return controlled;

  const selects = element.querySelectorAll('select');
  if (selects.length === 1) return selects[0]!;
  throw new Error(
    `${helper}: the target is a <${element.localName}> with ${selects.length} selects in it. Name one select.`,
  );
}
