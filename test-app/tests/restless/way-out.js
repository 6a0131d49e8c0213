// The end of each walk: wherever the user has got to, one action gives a form that can be submitted.
import { submitted } from '../helpers/index.js';
import { clickOn, press } from '../helpers/user.js';
import { discardButton, find, findAll, form, input, isOpen } from './screen.js';

const ENTRY_CHIPS = '[data-pending], [data-refused]';

/** Text that is no entry has no button: the user deletes it, or presses Escape. */
function visibleAction() {
  const [chip] = findAll(ENTRY_CHIPS);
  return discardButton() ?? (input().value ? undefined : chip?.querySelector('button'));
}

/** Returns which way it took. */
export async function getOut({ app, witness, random }) {
  const before = app.ids;
  const wasOpen = isOpen();
  const button = random.below(2) && visibleAction();

  if (button) await clickOn(button);
  else await press('Escape');
  // The Escape that closes a popup lets its picks go on waiting for the options.
  if (!button && wasOpen && app.isLoading) await press('Escape');

  const { faults } = witness;
  // An entry that only waited its turn may now be added, which the witness checks was meant.
  const isKept = (id) => (app.mode.isMany ? app.ids.includes(id) : app.ids.length > 0);
  if (!form().matches(':valid')) {
    faults.push(`The form is stuck: ${input().validationMessage}`);
  }
  if (find(ENTRY_CHIPS)) faults.push('An entry is left');
  if (!before.every(isKept)) {
    faults.push(`Getting out changed the value from [${before}] to [${app.ids}]`);
  }
  if (String(submitted().filter(Boolean)) !== String(app.submittedIds)) {
    faults.push(`The form has [${submitted()}], not [${app.submittedIds}]`);
  }
  return button ? `out by "${button.ariaLabel ?? button.textContent}"` : 'out by Escape';
}
