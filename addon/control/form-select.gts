import { conceal } from './conceal.ts';
import { problem } from './problem.ts';

import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: {
    control: CompositeControl;
    chosen: readonly { domValue: string; label: string }[];
    multiple?: boolean;
    disabled?: boolean;
  };
}

/** The hidden select that carries a dropdown's name, value and validity. */
const FormSelect: TOC<Signature> = <template>
  {{! template-lint-disable require-input-label }}
  <select
    hidden
    data-x-value
    name={{@control.name}}
    form={{@control.form}}
    multiple={{@multiple}}
    required={{@control.isMissing}}
    disabled={{@disabled}}
    {{conceal}}
    {{problem @control.problem}}
    {{@control.carrier}}
  >
    {{#each @chosen key="domValue" as |item|}}
      <option value={{item.domValue}} selected>{{item.label}}</option>
    {{/each}}
  </select>
</template>;

export default FormSelect;
