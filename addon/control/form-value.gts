import { on } from '@ember/modifier';

import { browserModifier, serverAttribute } from './modifiers.ts';
import { problem } from './problem.ts';

import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: { control: CompositeControl; values: readonly string[]; disabled?: boolean };
}

/** An app's `input { display: block }` would beat the `hidden` attribute. */
const conceal = browserModifier((input: HTMLInputElement, [value]: [string | undefined]) => {
  input.style.display = 'none';
  // What a reset returns to, so that a reset alone changes nothing.
  input.defaultValue = value ?? '';
});

/** A visible part is invalid too, and shows the message. The browser could not focus this one. */
const leaveToVisiblePart = (event: Event) => event.preventDefault();

const first = (values: readonly string[]) => values[0];
const rest = (values: readonly string[]) => values.slice(1);

/**
 * What a form submits for a control whose visible parts have no name. Form libraries find errors
 * by name, and a hidden input is never invalid. So the first value moves to a text input while
 * there is a problem, and an unchecked box, which submits nothing, stands for no values.
 */
const FormValue: TOC<Signature> = <template>
  {{! template-lint-disable require-input-label }}
  {{#let (first @values) as |value|}}
    {{#if (if @values.length (unless @control.problem true))}}
      <input
        type="hidden"
        data-x-value
        name={{@control.name}}
        form={{@control.form}}
        value={{value}}
        disabled={{@disabled}}
        {{serverAttribute "value" value}}
        {{@control.carrier}}
      />
    {{else}}
      <input
        type={{if @values.length "text" "checkbox"}}
        hidden
        data-x-value
        name={{@control.name}}
        form={{@control.form}}
        value={{value}}
        required={{@control.isMissing}}
        disabled={{@disabled}}
        {{serverAttribute "value" value}}
        {{conceal value}}
        {{problem @control.problem}}
        {{on "invalid" leaveToVisiblePart}}
        {{@control.carrier}}
      />
    {{/if}}
  {{/let}}
  {{#each (rest @values) key="@index" as |value|}}
    <input
      type="hidden"
      name={{@control.name}}
      form={{@control.form}}
      value={{value}}
      disabled={{@disabled}}
      {{serverAttribute "value" value}}
    />
  {{/each}}
</template>;

export default FormValue;
