import { blur, click, fillIn, triggerKeyEvent } from '@ember/test-helpers';

import {
  collapse,
  findChoice,
  isText,
  matching,
  nameOf,
  otherLabels,
  timeIn,
  type Choice,
} from './choice.ts';
import {
  closePopup,
  findChosenRow,
  findCreateRow,
  findRow,
  openPopup,
  rowsOf,
  spokenLabelOf,
} from './dropdown.ts';
import {
  findCompositeControl,
  findSelect,
  findTarget,
  inputOf,
  isA,
  isDropdown,
  isPicker,
  partsOf,
  type Target,
} from './find-control.ts';
import {
  labelOf,
  optionLabels,
  pickLabels,
  selectedOptions,
  shownOptions,
} from './select-option.ts';

const chipsOf = (control: Element) =>
  partsOf(control, '.x-chip:not([data-pending], [data-refused])');
const chipLabelOf = (chip: Element) => collapse(chip.querySelector('.x-chip__label')!.textContent);
const removeButtonOf = (chip: Element) => chip.querySelector(':scope > .x-chip__remove:enabled');
const hiddenFieldOf = (control: Element) =>
  control.querySelector<HTMLSelectElement>(':scope > [data-x-value]')!;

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

/**
 * The chosen labels. With none, a single XDropdownSelect gives its button's text, as XSelect gives
 * its placeholder.
 */
function chosenIn(dropdown: Element): string[] {
  const { options, multiple } = hiddenFieldOf(dropdown);
  const labels = [...options].map(labelOf).filter(Boolean);
  const shown = collapse(partsOf(dropdown, '.x-dropdown-select__face')[0]?.textContent ?? '');
  return labels.length === 0 && !multiple && shown ? [shown] : labels;
}

/** The visible labels of what is chosen. A time in two selects is `"HH:MM"`. */
export function selectedLabels(target: Target): string[] {
  const control = findCompositeControl(target, 'selectedLabels');
  if (isA(control, 'chip')) return chipsOf(control).map(chipLabelOf);
  if (isDropdown(control)) return chosenIn(control);
  if (isA(control, 'time')) {
    const numbers = [...(control as Element).querySelectorAll('select')].map(({ value }) => value);
    return numbers[0] ? [numbers.map((number) => number.padStart(2, '0')).join(':')] : [];
  }
  return selectedOptions(findSelect(target, 'selectedLabels')).map(labelOf);
}

async function typeInto(
  control: Element | undefined,
  text: string,
  helper: string,
): Promise<HTMLInputElement> {
  if (isPicker(control)) await openPopup(control!, helper);

  const input = inputOf(control);
  if (!input) throw new Error(`${helper}: the target is no control with a text input.`);
  await fillIn(input, text);
  return input;
}

/** Types into a control's input in place of its text, and waits for the results. It opens a picker first. */
export async function searchFor(target: Target, text: string): Promise<void> {
  await typeInto(findCompositeControl(target, 'searchFor'), text, 'searchFor');
}

/** Types a text, and asks for a new value of it. The app may refuse that, as it may for a user. */
export async function createOption(target: Target, text: string): Promise<void> {
  const control = findCompositeControl(target, 'createOption');
  const input = await typeInto(control, text, 'createOption');
  // A separator in the text has ended the entry.
  if (text && !input.value) return;

  const isInlineChips = isA(control, 'chip') && !control.hasAttribute('data-dropdown');
  if (isInlineChips && text.trim() && !hasLabel(control, text)) {
    return triggerKeyEvent(input, 'keydown', 'Enter');
  }

  const button = isDropdown(control)
    ? (await findCreateRow(control))?.element
    : partsOf(control!, '.x-filter-select__create')[0];
  if (!button || button.ariaDisabled === 'true') {
    throw new Error(
      `createOption: the control does not offer to add ${nameOf(text)}. That needs @onCreate, room for a value, and text that is no option's label.`,
    );
  }
  await click(button);
}

/** Whether an option or a chip of the inline chips has this label. */
function hasLabel(chips: Element, text: string): boolean {
  const labels = [
    ...partsOf<HTMLOptionElement>(chips, 'option').map(labelOf),
    ...chipsOf(chips).map(chipLabelOf),
  ];
  return matching(text, labels, { labelsOf: (label) => [label] }).length > 0;
}

/** The labels that a control lists now. A dropdown lists those near its view, and none while closed. */
export function listedLabels(target: Target): string[] {
  const control = findCompositeControl(target, 'listedLabels');
  if (isDropdown(control)) return rowsOf(control).map(spokenLabelOf);

  const list = findSelect(control ?? target, 'listedLabels');
  return shownOptions(list).map((option) =>
    option.querySelector('[aria-hidden=true]') ? otherLabels(option)[0]! : labelOf(option),
  );
}

export async function removeChip(target: Target, label: string): Promise<void> {
  const control = findCompositeControl(target, 'removeChip');
  if (!isA(control, 'chip')) throw new Error('removeChip: the target is no XChipSelect.');

  const chips = partsOf(control, '.x-chip');
  const chip = findChoice('removeChip', 'chip', label, chips, {
    labelsOf: (chip) => [
      chipLabelOf(chip),
      ...otherLabels(chip.querySelector('.x-chip__label')!, chip.dataset['xLabel']),
    ],
  });
  const button = removeButtonOf(chip);
  if (!button) throw new Error(`removeChip: the user cannot remove "${label}" now.`);
  await click(button);
}

/** Empties a control in the way that a user could, or rejects if a user could not. */
export async function clearSelection(target: Target): Promise<void> {
  const control = findCompositeControl(target, 'clearSelection');
  const element = control ?? findTarget(target, 'clearSelection');
  const button =
    partsOf(element, '.x-filter-select__clear, .x-dropdown-select__clear')[0] ??
    (element.closest('.x-select-field') ?? element).querySelector('.x-select-field__clear');

  if (control && selectedLabels(control).length === 0) return;
  if (button) return click(button);
  if (isA(control, 'chip')) {
    const labels = chipsOf(control).map(chipLabelOf);
    const fixed = chipsOf(control).find((chip) => !removeButtonOf(chip));
    if (fixed) {
      throw new Error(`clearSelection: the user cannot remove "${chipLabelOf(fixed)}" now.`);
    }

    for (const label of labels) await removeChip(control, label);
    return;
  }
  if (isDropdown(control) && isA(control, 'time')) {
    await searchFor(control, '');
    return blur(inputOf(control));
  }

  const select = control
    ? (control as Element).querySelector('select')!
    : findSelect(target, 'clearSelection');
  if (select.multiple) return selectOption(control ?? select);

  const blank = [...select.options].find((option) => !option.value && !option.disabled);
  if (!blank) {
    throw new Error('clearSelection: the user cannot empty this control. Give it @allowEmpty.');
  }
  await pickLabels(select, [labelOf(blank)]);
}
