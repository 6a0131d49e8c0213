import { serverAttribute, setUp } from '../dom/modifiers.ts';
import { hideField } from './hidden-field.ts';
import { keepValue } from './script-writes.ts';
import { validity } from './validity.ts';

import type { Submitted } from '../values/selection.ts';
import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

const first = (entries: Submitted[]) => entries[0]?.domValue;
const rest = (entries: Submitted[]) => entries.slice(1).map(({ domValue }) => domValue);

/**
 * The hidden field of the inline chips and the inline time. Form libraries find errors by name, and
 * an `<input type="hidden">` is never invalid. So the first value moves to a text input while there
 * is a validation message, and an unchecked box, which submits nothing, stands for no values.
 */
const HiddenInputs: TOC<{ Args: { control: CompositeControl } }> = <template>
  {{! template-lint-disable require-input-label }}
  {{#let (first @control.selection.submitted) as |value|}}
    {{#if (if @control.selection.submitted.length (unless @control.validationMessage true))}}
      <input
        type="hidden"
        data-x-value
        name={{@control.name}}
        form={{@control.form}}
        value={{value}}
        disabled={{@control.args.disabled}}
        {{serverAttribute "value" value}}
        {{keepValue value}}
        {{setUp @control.hiddenField}}
      />
    {{else}}
      <input
        type={{if @control.selection.submitted.length "text" "checkbox"}}
        hidden
        data-x-value
        name={{@control.name}}
        form={{@control.form}}
        value={{value}}
        required={{@control.isMissing}}
        disabled={{@control.args.disabled}}
        {{serverAttribute "value" value}}
        {{keepValue value}}
        {{hideField}}
        {{validity @control.validationMessage}}
        {{setUp @control.hiddenField}}
      />
    {{/if}}
  {{/let}}
  {{#each (rest @control.selection.submitted) key="@index" as |value|}}
    <input
      type="hidden"
      name={{@control.name}}
      form={{@control.form}}
      value={{value}}
      disabled={{@control.args.disabled}}
      {{serverAttribute "value" value}}
      {{keepValue value}}
    />
  {{/each}}
</template>;

export default HiddenInputs;
