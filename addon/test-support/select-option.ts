import { focus, settled } from '@ember/test-helpers';

import { findSelect, type Target } from './find-select.ts';

export const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

const labelOf = (option: HTMLOptionElement) => collapse(option.label);
const selectedOptions = (select: HTMLSelectElement) =>
  [...select.options].filter((option) => option.selected);

function findOption(select: HTMLSelectElement, label: string): HTMLOptionElement {
  const wanted = collapse(String(label));
  const options = [...select.options].filter((option) => !option.hidden);

  const exact = options.filter((option) => labelOf(option) === wanted);
  const [option, ...others] = exact.length
    ? exact
    : options.filter((one) => labelOf(one).toLowerCase() === wanted.toLowerCase());

  const refuse = (problem: string) =>
    new Error(
      `selectOption: ${problem}. The options are: ${options.map((one) => JSON.stringify(labelOf(one))).join(', ') || 'none'}.`,
    );

  if (!option) throw refuse(`there is no option "${wanted}"`);
  if (others.length) {
    throw refuse(`"${wanted}" is ambiguous, as ${others.length + 1} options have that label`);
  }
  if (option.matches(':disabled')) throw refuse(`the option "${wanted}" is disabled`);
  return option;
}

/** `toggles` turns the named options of a multiple select on or off, and leaves the others. */
export async function pickLabels(
  select: HTMLSelectElement,
  labels: readonly string[],
  toggles: boolean,
): Promise<void> {
  if (select.matches(':disabled')) throw new Error('selectOption: the select is disabled.');
  if (!select.multiple && labels.length !== 1) {
    throw new Error(
      `selectOption: a single select takes one label, but received ${labels.length}.`,
    );
  }

  if ((select.getRootNode() as Document).activeElement !== select) await focus(select);
  const picked = new Set(labels.map((label) => findOption(select, label)));
  const before = selectedOptions(select);
  if (toggles && select.multiple) {
    for (const option of before) if (!picked.delete(option)) picked.add(option);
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

/** Picks options by their visible labels, as a user would, and settles. In a multiple select they replace the selection. */
export async function selectOption(target: Target, ...labels: string[]): Promise<void> {
  await pickLabels(findSelect(target, 'selectOption'), labels, false);
}

/** The visible labels of the selected options, in page order. */
export function selectedLabels(target: Target): string[] {
  return selectedOptions(findSelect(target, 'selectedLabels')).map(labelOf);
}
