// The test helpers that take values away.
import { blur, click } from '@ember/test-helpers';

import { findChoice, otherLabels } from './choice.ts';
import {
  chipLabelOf,
  chipsOf,
  findCompositeControl,
  findSelect,
  findTarget,
  inputOf,
  isA,
  isDropdown,
  partsOf,
  removeButtonOf,
  type Target,
} from './find-control.ts';
import { selectOption } from './picking.ts';
import { selectedLabels } from './reading.ts';
import { labelOf, pickLabels } from './select-option.ts';
import { searchFor } from './typing.ts';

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
