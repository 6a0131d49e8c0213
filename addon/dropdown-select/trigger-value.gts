import Component from '@glimmer/component';

import { isServer } from '../dom/platform.ts';
import { MOST_SUMMED_UP } from '../speech/phrases.ts';
import { optional } from '../values/optional.ts';
import BlockOptions from './block-options.gts';

import type { GroupBlock, HasBlock } from '../popup/popup-args.ts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { TOC } from '@ember/component/template-only';

export interface TriggerValueSignature {
  Args: { model: DropdownSelectModel; hasBlock: HasBlock };
  Blocks: GroupBlock & { own: [xs: object]; option: [item: Item]; selected: [] };
}

/** Renders its block into the registry's container. A server has none, and renders it in place. */
const InContainer: TOC<{
  Args: { container?: Element; isShown?: boolean };
  Blocks: { default: [] };
}> = <template>
  {{#if @container}}
    {{#in-element @container}}{{yield}}{{/in-element}}
  {{else}}
    <span hidden={{unless @isShown true}}>{{yield}}</span>
  {{/if}}
</template>;

/**
 * The value that the trigger shows. In block form this also renders the block, whose chosen option
 * fills it.
 */
export default class TriggerValue extends Component<TriggerValueSignature> {
  /** The element where the chosen option renders its content. */
  private readonly valueSlot =
    this.args.model.registry && !isServer ? document.createElement('span') : undefined;

  private get shows(): {
    placeholder?: string;
    selected?: boolean;
    items?: Item[];
    block?: boolean;
  } {
    const { model, hasBlock } = this.args;
    const { selection } = model;
    if (selection.chosen.length === 0) return { placeholder: optional(model.args.placeholder) };
    if (hasBlock.selected && !selection.isBlank) return { selected: true };

    // A server cannot read a label out of content.
    const isContent = model.registry && (!selection.isMultiple || isServer);
    return isContent ? { block: true } : { items: selection.chosen.slice(0, MOST_SUMMED_UP) };
  }

  private showsContent = (item: Item): boolean => {
    const { model, hasBlock } = this.args;
    return (
      !!hasBlock.option && !model.registry && (!model.selection.isMultiple || !item.labelIfAny)
    );
  };

  <template>
    <span class="x-dropdown-select__face {{@model.control.classes.face}}">
      {{#let this.shows as |shows|}}
        {{#if shows.items}}
          {{#each shows.items key="domValue" as |item index|}}
            {{if index ", "}}
            {{#if (this.showsContent item)}}{{yield item to="option"}}{{else}}{{if
                @model.registry
                item.labelIfAny
                item.label
              }}{{/if}}
          {{/each}}
        {{else if shows.selected}}
          {{yield to="selected"}}
        {{else if shows.block}}
          {{this.valueSlot}}
        {{else}}
          {{shows.placeholder}}
        {{/if}}

        {{#if @model.registry}}
          <InContainer
            @container={{if this.valueSlot @model.registry.container}}
            @isShown={{shows.block}}
          >
            <BlockOptions
              @model={{@model}}
              @valueSlot={{if shows.block this.valueSlot}}
              @hasBlock={{@hasBlock}}
            >
              <:own as |xs|>{{yield xs to="own"}}</:own>
              <:option as |item|>{{yield item to="option"}}</:option>
              <:group as |label|>{{yield label to="group"}}</:group>
            </BlockOptions>
          </InContainer>
        {{/if}}
      {{/let}}
    </span>
  </template>
}
