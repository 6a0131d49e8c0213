import { find } from '@ember/test-helpers';

import { collapse } from './choice.ts';

/** A control, a part of one, or an element with just one inside; or a selector for any of those. */
export type Target = string | Element;

const COMPOSITE_CONTROLS = '.x-chip-select, .x-dropdown-select, .x-filter-select, .x-time-select';

export function findTarget(target: Target, helper: string): Element {
  const element = typeof target === 'string' ? find(target) : target;
  if (!element) throw new Error(`${helper}: found no element for "${target as string}".`);
  return element;
}

/** The blocks in which an app may have put a select of its own. */
const APP_BLOCKS = '.x-dropdown, .x-filter-select__actions, .x-chip';

/** The nearest control around an element. The search of the inline chips is a part of those. */
function controlAround(part: Element): Element | undefined {
  const nearest = part.closest(COMPOSITE_CONTROLS) ?? undefined;
  const isAdder = nearest?.parentElement!.matches('.x-chip-select__adder');
  return isAdder ? controlAround(nearest!.parentElement!) : nearest;
}

/** Half of a time, and an XSelect in a block of the app's, are selects in their own right. */
function isOwnSelect(part: Element): boolean {
  const block = part.matches('.x-select') ? part.closest(APP_BLOCKS) : null;
  return part.matches('.x-time-select__selects *') || !!controlAround(part)?.contains(block);
}

/** The control other than XSelect that a target is, is part of, or holds as its only one. */
export function findCompositeControl(target: Target, helper: string): Element | undefined {
  const element = findTarget(target, helper);
  if (isOwnSelect(element)) return undefined;

  const around = controlAround(element);
  if (around) return around;

  const all = [...element.querySelectorAll(`${COMPOSITE_CONTROLS}, select`)];
  const outermost = all.filter((one) => !all.some((other) => other !== one && other.contains(one)));
  const [only] = outermost;
  return outermost.length === 1 && only!.matches(COMPOSITE_CONTROLS) ? only : undefined;
}

/** The elements of a control that match, without those of another control inside it. */
export function partsOf<Part extends HTMLElement>(control: Element, selector: string): Part[] {
  return [...control.querySelectorAll<Part>(selector)].filter(
    (part) => controlAround(part) === control,
  );
}

export function inputOf(control: Element | undefined): HTMLInputElement | undefined {
  return (
    control &&
    partsOf<HTMLInputElement>(
      control,
      'input[class*="select__input"], .x-dropdown .x-dropdown__search',
    )[0]
  );
}

/** An XDropdownSelect with `@searchable`, which has its input only while it is open. */
export const isPicker = (control?: Element): boolean =>
  isDropdown(control) && comboboxOf(control).hasAttribute('data-searchable');

export const isDropdown = (control?: Element): control is HTMLDivElement =>
  !!control?.hasAttribute('data-dropdown');

export const isA = (
  control: Element | undefined,
  kind: 'chip' | 'time',
): control is HTMLDivElement => !!control?.matches(`.x-${kind}-select`);

/** What opens a dropdown: its input, or its button. */
export const comboboxOf = (dropdown: Element): HTMLElement =>
  partsOf(dropdown, '[role=combobox]')[0]!;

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

export const chipsOf = (control: Element): HTMLElement[] =>
  partsOf(control, '.x-chip:not([data-pending], [data-refused])');

export const chipLabelOf = (chip: Element): string =>
  collapse(chip.querySelector('.x-chip__label')!.textContent);

export const removeButtonOf = (chip: Element): Element | null =>
  chip.querySelector(':scope > .x-chip__remove:enabled');

export const hiddenFieldOf = (control: Element): HTMLSelectElement =>
  control.querySelector<HTMLSelectElement>(':scope > [data-x-value]')!;
