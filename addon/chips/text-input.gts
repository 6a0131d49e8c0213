import { problem } from '../control/problem.ts';

import type { ChipModel } from './chip-model.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Element: HTMLInputElement;
  Args: { own: ChipModel; problem?: string };
}

/** Where new values are typed. The element around it hears its events. */
const TextInput: TOC<Signature> = <template>
  <input
    type="text"
    class="x-chip-select__input {{@own.control.classes.input}}"
    autocomplete="off"
    value={{@own.chips.listing.text}}
    form={{@own.control.form}}
    disabled={{@own.args.disabled}}
    readonly={{@own.args.readonly}}
    aria-describedby={{@own.control.field.describedBy}}
    aria-invalid={{if @own.control.field.invalid "true"}}
    {{problem @problem}}
    ...attributes
  />
</template>;

export default TextInput;
