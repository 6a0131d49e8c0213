import { hash } from '@ember/helper';

import Group from './group.gts';
import Option from './option.gts';

import type { GroupBlock, HasBlock } from '../popup/popup-args.ts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: { model: DropdownSelectModel; valueSlot?: Element; hasBlock: HasBlock };
  Blocks: GroupBlock & { own: [xs: object]; option: [item: Item] };
}

const Items: TOC<{
  Args: Signature['Args'] & { items: Item[] };
  Blocks: { default: [item: Item] };
}> = <template>
  {{#each @items key="domValue" as |item|}}
    <Option
      @model={{@model}}
      @valueSlot={{@valueSlot}}
      @value={{item.value}}
      @label={{if item.labelIfAny item.labelIfAny}}
      @disabled={{item.disabled}}
    >
      {{#if @hasBlock.option}}{{yield item}}{{else}}{{item.label}}{{/if}}
    </Option>
  {{/each}}
</template>;

/** The rows of the block form: unlisted values, the app's own, then any items. */
const BlockOptions: TOC<Signature> = <template>
  {{#let
    (component Option model=@model valueSlot=@valueSlot)
    (component Group classes=@model.control.classes hasOwnHeading=@hasBlock.group)
    as |Row Rows|
  }}
    {{#each @model.selection.unlisted key="domValue" as |item|}}
      <Row @value={{item.value}} @label={{item.labelIfAny}} @isUnlisted={{true}} />
    {{/each}}
    {{yield (hash Option=Row option=Row Group=Rows) to="own"}}
    {{#each @model.state.options.sections key="group.label" as |section|}}
      {{#let
        (component Items model=@model valueSlot=@valueSlot hasBlock=@hasBlock items=section.items)
        as |Section|
      }}
        {{#if section.group}}
          <Rows @label={{section.group.label}} @disabled={{section.group.disabled}}>
            <Section as |item|>{{yield item to="option"}}</Section>
          </Rows>
        {{else}}
          <Section as |item|>{{yield item to="option"}}</Section>
        {{/if}}
      {{/let}}
    {{/each}}
  {{/let}}
  {{! The `<:group>` block cannot be handed to the app's own groups, so it is rendered into them from here. }}
  {{#if @hasBlock.group}}
    {{#each @model.registry.groupStarts key="heading" as |start|}}
      {{#in-element start.heading insertBefore=null}}{{yield start.group to="group"}}{{/in-element}}
    {{/each}}
  {{/if}}
</template>;

export default BlockOptions;
