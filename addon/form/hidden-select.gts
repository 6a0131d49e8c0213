import { hideField } from './hidden-field.ts';
import { keepSelection } from './script-writes.ts';
import { validity } from './validity.ts';

import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: {
    control: CompositeControl;
    /**
     * Called when a submit fails on this field, which takes the focus if it is the first. For a
     * control with no visible part that can be invalid.
     */
    onReportValidity?: (isFirst: boolean) => void;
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
    {{@control.hiddenField}}
  >
    {{#each @control.selection.submitted key="domValue" as |item|}}
      <option value={{item.domValue}} disabled={{item.isWithheld}} selected>{{item.label}}</option>
    {{/each}}
  </select>
</template>;

export default HiddenSelect;
