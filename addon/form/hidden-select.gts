import { hideField } from './hidden-field.ts';
import { validity } from './validity.ts';

import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: {
    control: CompositeControl;
    chosen: readonly { domValue: string; label: string; isWithheld?: boolean }[];
    multiple?: boolean;
    disabled?: boolean;
    /** For a control with no visible part that can be invalid: a failed submit has come to it. */
    onReportValidity?: () => void;
  };
}

/** The hidden select that carries a dropdown's name, value and validity. */
const HiddenSelect: TOC<Signature> = <template>
  {{! template-lint-disable require-input-label }}
  <select
    hidden
    data-x-value
    name={{@control.name}}
    form={{@control.form}}
    multiple={{@multiple}}
    required={{@control.isMissing}}
    disabled={{@disabled}}
    {{hideField @onReportValidity}}
    {{validity @control.validationMessage}}
    {{@control.hiddenField}}
  >
    {{#each @chosen key="domValue" as |item|}}
      <option value={{item.domValue}} disabled={{item.isWithheld}} selected>{{item.label}}</option>
    {{/each}}
  </select>
</template>;

export default HiddenSelect;
