// The test helpers that read what a control shows.
import { collapse, otherLabels } from './choice.ts';
import { rowsOf, spokenLabelOf } from './dropdown.ts';
import {
  chipLabelOf,
  chipsOf,
  findCompositeControl,
  findSelect,
  hiddenFieldOf,
  isA,
  isDropdown,
  partsOf,
  type Target,
} from './find-control.ts';
import { labelOf, selectedOptions, shownOptions } from './select-option.ts';

/**
 * The chosen labels. With none, a single XDropdownSelect gives its button's text, as XSelect gives
 * its placeholder.
 */
function chosenIn(dropdown: Element): string[] {
  const { options, multiple } = hiddenFieldOf(dropdown);
  const labels = [...options].map(labelOf).filter(Boolean);
  if (multiple && labels.length === 0 && options.length > 0) {
    throw new Error(
      'selectedLabels: the chosen items have no label. Give the control an @optionLabel.',
    );
  }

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

/** The labels that a control lists now. A dropdown lists those near its view, and none while closed. */
export function listedLabels(target: Target): string[] {
  const control = findCompositeControl(target, 'listedLabels');
  if (isDropdown(control)) return rowsOf(control).map(spokenLabelOf);

  const list = findSelect(control ?? target, 'listedLabels');
  return shownOptions(list).map((option) =>
    option.querySelector('[aria-hidden=true]') ? otherLabels(option)[0]! : labelOf(option),
  );
}
