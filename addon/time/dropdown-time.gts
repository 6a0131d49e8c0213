import { hash } from '@ember/helper';
import Component from '@glimmer/component';

import ComboboxInput from '../combobox/combobox-input.gts';
import { afterChange } from '../dom/modifiers.ts';
import HiddenSelect from '../form/hidden-select.gts';
import { optional } from '../values/optional.ts';
import { TimeCombobox } from './time-combobox.ts';
import TimeError from './time-error.gts';

import type { HasBlock, HeaderAndFooterBlocks } from '../popup/popup-args.ts';
import type { TimeModel } from './time-model.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: { model: TimeModel; hasBlock: HasBlock };
  Blocks: HeaderAndFooterBlocks;
}

/** An XTimeSelect as one input over a list of times. */
export default class DropdownTime extends Component<Signature> {
  private readonly combobox = new TimeCombobox(this, this.args.model).combobox;

  <template>
    {{#let @model.control as |control|}}
      <div
        class="x-time-select {{control.classes.root}}"
        data-dropdown="true"
        {{control.root @hasBlock}}
        {{afterChange @model.followTime @model.time}}
      >
        <TimeError @model={{@model}} as |describedBy invalid|>
          <ComboboxInput
            @combobox={{this.combobox}}
            @label={{@model.messages.list}}
            @hasBlock={{hash header=@hasBlock.header footer=@hasBlock.footer}}
            class="x-time-select__input {{control.classes.input}}"
            placeholder={{optional @model.args.placeholder}}
            aria-autocomplete="none"
            aria-invalid={{invalid}}
            aria-describedby={{describedBy}}
            ...attributes
          >
            <:header as |handle|>{{yield handle to="header"}}</:header>
            <:footer as |handle|>{{yield handle to="footer"}}</:footer>
          </ComboboxInput>
        </TimeError>
        <HiddenSelect @control={{control}} />
      </div>
    {{/let}}
  </template>
}
