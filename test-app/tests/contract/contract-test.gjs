// What docs/forms.md and docs/field.md promise of every control, checked in every mode.
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { eventRules } from './event-rules.gjs';
import { fieldRules } from './field-rules.gjs';
import { focusRules } from './focus-rules.gjs';
import { MODES } from './modes.gjs';
import { placeRules } from './place-rules.gjs';
import { validityRules } from './validity-rules.gjs';

for (const [name, mode] of Object.entries(MODES)) {
  module(`contract: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    for (const rules of [eventRules, validityRules, focusRules, fieldRules, placeRules]) {
      rules(mode, hooks);
    }
  });
}
