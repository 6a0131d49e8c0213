// The test helpers that open a control and pick in it.
import { click, fillIn } from '@ember/test-helpers';

import { isText, matching, nameOf, timeIn, type Choice } from './choice.ts';
import { closePopup, findChosenRow, findRow, openPopup } from './dropdown.ts';
import {
  findCompositeControl,
  findSelect,
  hiddenFieldOf,
  inputOf,
  isA,
  isDropdown,
  type Target,
} from './find-control.ts';
import { labelOf, optionLabels, pickLabels, shownOptions } from './select-option.ts';

function assertOneLabel(labels: readonly Choice[]): void {
  if (labels.length !== 1) {
    throw new Error(
      `selectOption: a single select takes one label, but received ${labels.length}.`,
    );
  }
}

async function pickInDropdown(dropdown: Element, labels: readonly Choice[]): Promise<void> {
  const hiddenField = hiddenFieldOf(dropdown);
  if (!hiddenField.multiple) assertOneLabel(labels);

  const before = [...hiddenField.options].map(({ value }) => value);
  const picked: string[] = [];
  for (const label of labels) {
    const { element, item } = await findRow(dropdown, label);
    picked.push(item.domValue);
    if (!hiddenField.multiple || element.ariaSelected !== 'true') await click(element);
  }
  if (hiddenField.multiple && !isA(dropdown, 'chip')) {
    const others = before.filter((value) => !picked.includes(value));
    for (const value of others) await click((await findChosenRow(dropdown, value)).element);
  }
  await closePopup(dropdown);
}

/** The two selects of a time, which are picked by their numbers so that no locale matters. */
async function pickTime(time: Element, labels: readonly Choice[]): Promise<void> {
  assertOneLabel(labels);
  const numbers = timeIn(labels[0]!)?.split(':');
  if (!numbers) {
    throw new Error(`selectOption: write a time as "09:30", not ${nameOf(labels[0]!)}.`);
  }

  for (const [i, select] of [...time.querySelectorAll('select')].entries()) {
    const option = [...select.options].find(({ value }) => value === String(Number(numbers[i])));
    if (!option) throw new Error(`selectOption: the time ${numbers.join(':')} is not offered.`);
    await pickLabels(select, [labelOf(option)]);
  }
}

/** The select that an inline control picks from, or else the target's own. */
function selectOf(control: Element | undefined, target: Target, helper: string): HTMLSelectElement {
  const input = inputOf(control);
  return findSelect(input?.hasAttribute('aria-controls') ? input : (control ?? target), helper);
}

/** Searches if the label is not listed. */
async function bringIntoList(
  control: Element | undefined,
  list: HTMLSelectElement,
  label: Choice,
): Promise<void> {
  const input = control?.querySelector<HTMLInputElement>(
    '.x-filter-select__input:enabled:not([readonly])',
  );
  if (!input || !isText(label) || isListed(list, [label])) return;

  await fillIn(input, String(label));
  // The query is cleared, so that the error can name the options that there are.
  if (!isListed(list, [label])) await fillIn(input, '');
}

/**
 * Picks options by their labels, patterns in those or positions, as a user would, and settles. They replace the selection
 * of a multiple select, and add to chips.
 */
export async function selectOption(target: Target, ...labels: Choice[]): Promise<void> {
  const control = findCompositeControl(target, 'selectOption');
  if (isDropdown(control)) return pickInDropdown(control, labels);
  if (isA(control, 'time')) return pickTime(control, labels);

  const select = selectOf(control, target, 'selectOption');
  for (const [i, label] of labels.entries()) {
    await bringIntoList(control, select, label);
    if (isA(control, 'chip')) await pickLabels(select, [label], 'add');
    // A search may take the labels so far out of the list, unless they are chosen.
    else if (control && select.multiple && !isListed(select, labels)) {
      await pickLabels(select, labels.slice(0, i + 1));
    }
  }
  if (!isA(control, 'chip')) await pickLabels(select, labels);
}

/** Clicks one row. The other choices stay, and so does the popup if it would for a user. */
export async function toggleOption(target: Target, choice: Choice): Promise<void> {
  const control = findCompositeControl(target, 'toggleOption');
  if (isDropdown(control)) return click((await findRow(control, choice, 'toggleOption')).element);
  if (isA(control, 'time')) return pickTime(control, [choice]);

  const select = selectOf(control, target, 'toggleOption');
  await bringIntoList(control, select, choice);
  await pickLabels(select, [choice], 'toggle', 'toggleOption');
}

/** Opens a dropdown, unless it is open. */
export async function openDropdown(target: Target): Promise<void> {
  const control = findCompositeControl(target, 'openDropdown');
  if (!isDropdown(control)) throw new Error('openDropdown: the target is no control with a popup.');
  await openPopup(control, 'openDropdown');
}

const isListed = (list: HTMLSelectElement, labels: readonly Choice[]) =>
  labels
    .filter(isText)
    .every((label) => matching(label, shownOptions(list), { labelsOf: optionLabels }).length > 0);
