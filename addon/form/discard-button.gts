import { on } from '@ember/modifier';

import DisappearingButton, { focusFirst } from './disappearing-button.gts';

import type { CompositeControl } from './composite-control.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Element: HTMLButtonElement;
  Args: {
    model: {
      readonly control: CompositeControl;
      readonly messages: { discard: string };
    };
    while: unknown;
  };
}

/** Leaving the input would commit the very text that the button is to discard. */
const keepFocus = (event: Event) => event.preventDefault();

/** The button may come up under the second click of a double one, in place of the button that adds. */
const onClickOf = (control: CompositeControl) => (event: MouseEvent) =>
  event.detail <= 1 && focusFirst(control, control.discard)(event);

/** Does for a pointer what Escape does for a keyboard, and so is no tab stop. */
const DiscardButton: TOC<Signature> = <template>
  {{! template-lint-disable no-pointer-down-event-binding }}
  {{#if (if @model.control.isTouched (unless @model.control.isLocked true))}}
    <DisappearingButton
      @while={{@while}}
      @onClick={{onClickOf @model.control}}
      class={{@model.control.classes.discard}}
      tabindex="-1"
      aria-keyshortcuts="Escape"
      {{on "mousedown" keepFocus}}
      ...attributes
    >{{@model.messages.discard}}</DisappearingButton>
  {{/if}}
</template>;

export default DiscardButton;
