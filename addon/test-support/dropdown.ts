import { click, fillIn, triggerEvent, triggerKeyEvent } from '@ember/test-helpers';

import { comboboxOf, inputOf } from './find-control.ts';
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
    await triggerKeyEvent(comboboxOf(dropdown), 'keydown', 'Escape');
  }
}

/** With nothing to search in, a user scrolls. Returns every row that was passed. */
async function scrollTo(dropdown: Element, label: string): Promise<HTMLElement[]> {
  const list = dropdown.querySelector('.x-dropdown__list')!;
  const passed = new Map<string | undefined, HTMLElement>();

  for (
    let top = 0, count = -1;
    count < passed.size;
    top = rowsOf(dropdown).at(-1)?.offsetTop ?? 0
  ) {
    count = passed.size;
    list.scrollTop = top;
    await triggerEvent(list, 'scroll');
    if (withLabel(label, rowsOf(dropdown), labelsOf).length > 0) return rowsOf(dropdown);
    for (const row of rowsOf(dropdown)) passed.set(row.dataset['row'], row);
  }
  return [...passed.values()];
}

/** Opens the dropdown, and searches or scrolls if the row is not among those rendered. */
export async function findRow(dropdown: Element, label: string): Promise<HTMLElement> {
  const [combobox, input] = [comboboxOf(dropdown), inputOf(dropdown)];
  const isReadOnly = combobox.matches('[readonly], [aria-readonly=true]');
  if (isReadOnly || combobox.matches(':disabled')) {
    throw new Error(`selectOption: the control is ${isReadOnly ? 'read-only' : 'disabled'}.`);
  }

  if (!dropdown.querySelector('.x-dropdown')) await click(combobox);
  const isRendered = withLabel(label, rowsOf(dropdown), labelsOf).length > 0;
  if (!isRendered && input) await fillIn(input, label);

  const rows = isRendered || input ? rowsOf(dropdown) : await scrollTo(dropdown, label);
  return findByLabel('selectOption', 'option', label, rows, labelsOf);
}
