import { click, fillIn, triggerKeyEvent } from '@ember/test-helpers';

import { inputOf } from './find-control.ts';
import { collapse, findByLabel, withLabel } from './select-option.ts';

export const rowsOf = (dropdown: Element): HTMLElement[] => [
  ...dropdown.querySelectorAll<HTMLElement>('.x-dropdown__row'),
];

/** What a row shows, and the label of its item, which a block may not show. */
export function labelsOf(row: HTMLElement): string[] {
  return [row.firstElementChild!.textContent, row.dataset['label']]
    .filter((text) => text !== undefined)
    .map(collapse);
}

export async function closeDropdown(dropdown: Element): Promise<void> {
  if (dropdown.querySelector('.x-dropdown')) {
    await triggerKeyEvent(inputOf(dropdown)!, 'keydown', 'Escape');
  }
}

/** Opens the dropdown, and searches if the row is not among those rendered. */
export async function findRow(dropdown: Element, label: string): Promise<HTMLElement> {
  const input = inputOf(dropdown)!;
  if (input.matches(':disabled, [readonly]')) {
    throw new Error(`selectOption: the control is ${input.readOnly ? 'read-only' : 'disabled'}.`);
  }

  if (!dropdown.querySelector('.x-dropdown')) await click(input);
  if (withLabel(label, rowsOf(dropdown), labelsOf).length === 0) await fillIn(input, label);
  return findByLabel('selectOption', 'option', label, rowsOf(dropdown), labelsOf);
}
