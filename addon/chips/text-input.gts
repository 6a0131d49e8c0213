import { on } from '@ember/modifier';

import { showText } from '../dom/input-text.ts';
import { validity } from '../form/validity.ts';

import type { ChipModel } from './chip-model.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Element: HTMLInputElement;
  Args: { model: ChipModel; validationMessage?: string };
}

const typeInto = (model: ChipModel) => (event: Event) =>
  model.entry.type((event.target as HTMLInputElement).value, event);

/** Where new values are typed. The element around it hears its keys and pastes. */
const TextInput: TOC<Signature> = <template>
  <input
    type="text"
    class="x-chip-select__input {{@model.control.classes.input}}"
    autocomplete="off"
    autocorrect="off"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint={{@model.control.enterKeyHint}}
    form={{@model.control.form}}
    disabled={{@model.args.disabled}}
    readonly={{@model.args.readonly}}
    aria-describedby={{@model.control.field.describedBy}}
    aria-invalid={{if @model.control.field.invalid "true"}}
    {{showText @model.entry.draft.text}}
    {{on "input" (typeInto @model)}}
    {{validity @validationMessage}}
    ...attributes
  />
</template>;

export default TextInput;
