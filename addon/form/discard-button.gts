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

/** Does for a pointer what Escape does for a keyboard, and so is no tab stop. */
const DiscardButton: TOC<Signature> = <template>
  {{! template-lint-disable no-pointer-down-event-binding }}
  {{#unless @model.control.isLocked}}
    <DisappearingButton
      @while={{@while}}
      @onClick={{focusFirst @model.control @model.control.discard}}
      class={{@model.control.classes.discard}}
      tabindex="-1"
      aria-keyshortcuts="Escape"
      {{on "mousedown" keepFocus}}
      ...attributes
    >{{@model.messages.discard}}</DisappearingButton>
  {{/unless}}
</template>;

export default DiscardButton;
