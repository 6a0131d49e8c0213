import Component from '@glimmer/component';

import ComboboxInput from '../combobox/combobox-input.gts';
import { afterChange, setUp } from '../dom/modifiers.ts';
import HiddenSelect from '../form/hidden-select.gts';
import { optional } from '../values/optional.ts';
import { TimeCombobox } from './time-combobox.ts';
import TimeError from './time-error.gts';

import type { HasBlock } from '../popup/popup-args.ts';
import type { PopupBlock } from '../popup/popup.ts';
import type { TimeModel } from './time-model.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: { model: TimeModel; hasBlock: HasBlock };
  Blocks: PopupBlock;
}

/** An XTimeSelect as one input over a list of times. */
export default class DropdownTime extends Component<Signature> {
  private readonly combobox = new TimeCombobox(this, this.args.model).combobox;

  <template>
    {{#let @model.control as |control|}}
      <div
        class="x-time-select {{control.classes.root}}"
        data-dropdown="true"
        {{setUp control.root @hasBlock}}
        {{afterChange @model.followTime @model.time}}
      >
        <TimeError @model={{@model}} as |describedBy invalid|>
          <ComboboxInput
            @combobox={{this.combobox}}
            @hasBlock={{@hasBlock}}
            class="x-time-select__input {{control.classes.input}}"
            placeholder={{optional @model.args.placeholder}}
            aria-autocomplete="none"
            aria-invalid={{invalid}}
            aria-busy={{if @model.state.isPending "true"}}
            aria-describedby={{describedBy}}
            ...attributes
            as |popup list|
          >{{yield popup list to="popup"}}</ComboboxInput>
        </TimeError>
        <HiddenSelect @control={{control}} />
      </div>
    {{/let}}
  </template>
}
