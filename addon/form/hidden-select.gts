import { setUp } from '../dom/modifiers.ts';
import { hideField, type OnReportValidity } from './hidden-field.ts';
import { keepSelection } from './script-writes.ts';
import { validity } from './validity.ts';

import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: {
    control: CompositeControl;
    /** For a control with no visible part that can be invalid. */
    onReportValidity?: OnReportValidity;
  };
}

/**
 * The hidden field of every dropdown: a `<select>` with its name, value and validity, which the
 * form submits.
 */
const HiddenSelect: TOC<Signature> = <template>
  {{! template-lint-disable require-input-label }}
  <select
    hidden
    data-x-value
    name={{@control.name}}
    form={{@control.form}}
    multiple={{@control.selection.isMultiple}}
    required={{@control.isMissing}}
    disabled={{@control.args.disabled}}
    {{hideField @onReportValidity}}
    {{validity @control.validationMessage}}
    {{keepSelection @control.selection.submitted}}
    {{setUp @control.hiddenField}}
  >
    {{#each @control.selection.submitted key="domValue" as |item|}}
      <option value={{item.domValue}} disabled={{item.isWithheld}} selected>{{item.label}}</option>
    {{/each}}
  </select>
</template>;

export default HiddenSelect;
