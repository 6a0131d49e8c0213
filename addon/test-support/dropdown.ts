import { click, fillIn, triggerEvent, triggerKeyEvent } from '@ember/test-helpers';

import {
  collapse,
  findChoice,
  isText,
  matching,
  otherLabels,
  type Choice,
  type Naming,
} from './choice.ts';
import { comboboxOf, inputOf } from './find-control.ts';

export const rowsOf = (dropdown: Element): HTMLElement[] => [
  ...dropdown.querySelectorAll<HTMLElement>('.x-dropdown__row'),
];

/** What a row shows, and the label of its item, which a block may not show. */
export function labelsOf(row: HTMLElement): string[] {
  const content = row.firstElementChild!;
  return [collapse(content.textContent), ...otherLabels(content, row.dataset['label'])];
}

const namingIn = (dropdown: Element): Naming<HTMLElement> => ({
  labelsOf,
  at: (index) => rowsOf(dropdown).find((row) => row.dataset['row'] === String(index)),
});

const isRendered = (dropdown: Element, choice: Choice) =>
  matching(choice, rowsOf(dropdown), namingIn(dropdown)).length > 0;

export async function closeDropdown(dropdown: Element): Promise<void> {
  if (dropdown.querySelector('.x-dropdown')) {
    await triggerKeyEvent(comboboxOf(dropdown), 'keydown', 'Escape');
  }
}

/** With nothing to search for, a user scrolls. Returns every row that was passed. */
async function scrollTo(dropdown: Element, choice: Choice): Promise<HTMLElement[]> {
  const list = dropdown.querySelector('.x-dropdown__list');
  if (!list) return [];

  const passed = new Map<string | undefined, HTMLElement>();

  for (
    let top = 0, count = -1;
    count < passed.size;
    top = rowsOf(dropdown).at(-1)?.offsetTop ?? 0
  ) {
    count = passed.size;
    list.scrollTop = top;
    await triggerEvent(list, 'scroll');
    if (isRendered(dropdown, choice)) return rowsOf(dropdown);
    for (const row of rowsOf(dropdown)) passed.set(row.dataset['row'], row);
  }
  return [...passed.values()];
}

/** Searches for a label. If that finds none, gives the rows that there are without a search. */
async function searchIn(dropdown: Element, label: string): Promise<HTMLElement[]> {
  await fillIn(inputOf(dropdown)!, String(label));
  if (isRendered(dropdown, label)) return rowsOf(dropdown);

  const found = rowsOf(dropdown).filter((row) => 'label' in row.dataset);
  await closeDropdown(dropdown);
  if (found.length > 0) return found;

  await click(comboboxOf(dropdown));
  const all = rowsOf(dropdown);
  await closeDropdown(dropdown);
  return all;
}

/** Opens the dropdown, and searches or scrolls if the row is not among those rendered. */
export async function findRow(dropdown: Element, choice: Choice): Promise<HTMLElement> {
  const combobox = comboboxOf(dropdown);
  const isReadOnly = combobox.matches('[readonly], [aria-readonly=true]');
  if (isReadOnly || combobox.matches(':disabled')) {
    throw new Error(`selectOption: the control is ${isReadOnly ? 'read-only' : 'disabled'}.`);
  }

  if (!dropdown.querySelector('.x-dropdown')) await click(combobox);
  let rows = rowsOf(dropdown);
  if (!isRendered(dropdown, choice)) {
    const canSearch = inputOf(dropdown) && isText(choice);
    rows = await (canSearch ? searchIn(dropdown, choice) : scrollTo(dropdown, choice));
  }
  return findChoice('selectOption', 'option', choice, rows, namingIn(dropdown));
}
