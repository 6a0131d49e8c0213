import { focus, settled } from '@ember/test-helpers';

import { collapse, findChoice, otherLabels, type Choice } from './choice.ts';

export const labelOf = (option: HTMLOptionElement): string => collapse(option.label);
export const selectedOptions = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => option.selected);

/** An option's text, that text as it is spoken, and its label, which its markup may not show. */
export function optionLabels(option: HTMLOptionElement): string[] {
  return [labelOf(option), ...otherLabels(option, option.dataset['xLabel'])];
}

export const shownOptions = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => !option.hidden);

/** The options that a position counts: not the placeholder, which is no row in a dropdown. */
const isCounted = (option: HTMLOptionElement) =>
  option.index > 0 || option.matches('.x-option, [value]:not([value=""])');

function findOption(select: HTMLSelectElement, choice: Choice, helper: string): HTMLOptionElement {
  const options = shownOptions(select);
  const counted = options.filter(isCounted);
  return findChoice(helper, 'option', choice, options, {
    labelsOf: optionLabels,
    at: (index) => counted[index],
    isDisabled: (option) => option.matches(':disabled, [aria-disabled=true]'),
  });
}

/** @param mode what becomes of a multiple select's other options: they go, or stay as these are toggled or added */
export async function pickLabels(
  select: HTMLSelectElement,
  labels: readonly Choice[],
  mode: 'replace' | 'toggle' | 'add' = 'replace',
  helper = 'selectOption',
): Promise<void> {
  if (select.matches(':disabled')) throw new Error(`${helper}: the select is disabled.`);
  if (!select.multiple && labels.length !== 1) {
    throw new Error(
      `selectOption: a single select takes one label, but received ${labels.length}.`,
    );
  }

  if ((select.getRootNode() as Document).activeElement !== select) await focus(select);
  const picked = new Set(labels.map((label) => findOption(select, label, helper)));
  const before = selectedOptions(select);
  for (const option of select.multiple && mode !== 'replace' ? before : []) {
    if (mode === 'toggle' && picked.has(option)) picked.delete(option);
    else picked.add(option);
  }

  // Picking what is already selected fires nothing for a user either.
  if (before.length === picked.size && before.every((option) => picked.has(option))) return;

  if (select.multiple) for (const option of select.options) option.selected = picked.has(option);
  else select.selectedIndex = [...picked][0]!.index;

  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  // Ember renders between the two events of a real pick.
  await Promise.resolve();
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await settled();
}
