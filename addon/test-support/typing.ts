// The test helpers that type.
import { click, fillIn, triggerKeyEvent } from '@ember/test-helpers';

import { matching, nameOf } from './choice.ts';
import { findCreateRow, openPopup } from './dropdown.ts';
import {
  chipLabelOf,
  chipsOf,
  findCompositeControl,
  inputOf,
  isA,
  isDropdown,
  isPicker,
  partsOf,
  type Target,
} from './find-control.ts';
import { labelOf } from './select-option.ts';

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
  const wasOffered = await (isInlineChips
    ? createByEnter(control, input)
    : createByClick(control!));
  if (!wasOffered) {
    throw new Error(
      `createOption: the control does not offer to add ${nameOf(text)}. That needs @onCreate, room for a value, and text that is no option's label.`,
    );
  }
}

async function createByClick(control: Element): Promise<boolean> {
  const button = isDropdown(control)
    ? (await findCreateRow(control))?.element
    : partsOf(control, '.x-filter-select__create')[0];
  if (!button || button.ariaDisabled === 'true') return false;

  await click(button);
  return true;
}

/** The inline chips have no row that creates. If the text stays with no message, Enter did nothing. */
async function createByEnter(chips: Element, input: HTMLInputElement): Promise<boolean> {
  if (!input.value.trim() || hasLabel(chips, input.value)) return false;

  await triggerKeyEvent(input, 'keydown', 'Enter');
  return !input.value || !!partsOf(chips, '.x-chip-select__status')[0]?.textContent.trim();
}

/** Whether an option or a chip of the inline chips has this label. */
function hasLabel(chips: Element, text: string): boolean {
  const labels = [
    ...partsOf<HTMLOptionElement>(chips, 'option').map(labelOf),
    ...chipsOf(chips).map(chipLabelOf),
  ];
  return matching(text, labels, { labelsOf: (label) => [label] }).length > 0;
}
