// What docs/forms.md and docs/field.md promise of every control, checked in each mode that could break it.
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { changeEventRules, formValueRules } from './event-rules.gjs';
import { fieldLabelRules, fieldRules } from './field-rules.gjs';
import { blurRules, focusTargetRules } from './focus-rules.gjs';
import { MODES } from './modes.gjs';
import { placeRules } from './place-rules.gjs';
import { readOnlyRules, validityRules } from './validity-rules.gjs';

/** The rules, by what their outcome depends on. A mode's `skips` names those that another covers. */
const RULES = {
  /** The user changes the value. */
  change: [changeEventRules, readOnlyRules, blurRules],
  /** What is submitted, and whether it is valid. */
  value: [formValueRules, validityRules, fieldRules],
  /** Which element takes the label and the focus. */
  label: [focusTargetRules, fieldLabelRules],
  /** The document or shadow root that the control is in. */
  place: [placeRules],
};

for (const [name, mode] of Object.entries(MODES)) {
  module(`contract: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    for (const [subject, all] of Object.entries(RULES)) {
      if (!mode.skips?.includes(subject)) for (const rules of all) rules(mode, hooks);
    }
  });
}
