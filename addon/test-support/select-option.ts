import { focus, settled } from '@ember/test-helpers';

export const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const labelOf = (option: HTMLOptionElement): string => collapse(option.label);
export const selectedOptions = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => option.selected);

/** The one candidate with this label: exactly, else ignoring case. */
export function findByLabel<Candidate>(
  helper: string,
  noun: 'option' | 'chip',
  label: string,
  candidates: readonly Candidate[],
  labelsOf: (candidate: Candidate) => string[],
): Candidate {
  const wanted = collapse(String(label));
  const [found, ...others] = withLabel(wanted, candidates, labelsOf);
  const refuse = (problem: string) =>
    new Error(
      `${helper}: ${problem}. The ${noun}s are: ${candidates.map((one) => JSON.stringify(labelsOf(one)[0])).join(', ') || 'none'}.`,
    );

  if (!found) throw refuse(`there is no ${noun} "${wanted}"`);
  if (others.length) {
    throw refuse(`"${wanted}" is ambiguous, as ${others.length + 1} ${noun}s have that label`);
  }
  if (found instanceof Element && found.matches(':disabled, [aria-disabled=true]')) {
    throw refuse(`the ${noun} "${wanted}" is disabled`);
  }
  return found;
}

export function withLabel<Candidate>(
  label: string,
  candidates: readonly Candidate[],
  labelsOf: (candidate: Candidate) => string[],
): Candidate[] {
  const wanted = collapse(String(label));
  const exact = candidates.filter((one) => labelsOf(one).includes(wanted));
  return exact.length
    ? exact
    : candidates.filter((one) =>
        labelsOf(one).some((text) => text.toLowerCase() === wanted.toLowerCase()),
      );
}

export const shownOptions = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => !option.hidden);

const findOption = (select: HTMLSelectElement, label: string) =>
  findByLabel('selectOption', 'option', label, shownOptions(select), (option) => [labelOf(option)]);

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
