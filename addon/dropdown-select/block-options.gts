import { hash } from '@ember/helper';

import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import Group from './group.gts';
import Option from './option.gts';

import type { GroupBlock, HasBlock } from '../popup/popup-args.ts';
import type { BlockContext } from './block-context.ts';
import type { OptionRegistry } from './option-registry.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: { context: BlockContext; hasBlock: HasBlock };
  Blocks: GroupBlock & { own: [xs: object] };
}

const followValue = browserModifier((_: Element, [registry]: [OptionRegistry]) =>
  registry.followValue(registry.heldKeys),
);

/** The options of the block form: those for unlisted values, then the app's own. */
const BlockOptions: TOC<Signature> = <template>
  {{#let
    (component Option context=@context)
    (component Group context=@context hasOwnHeading=@hasBlock.group)
    as |Row Rows|
  }}
    {{#each @context.model.selection.unlisted key="domValue" as |item|}}
      <Row @value={{item.value}} @label={{item.labelIfAny}} @isUnlisted={{true}} />
    {{/each}}
    {{yield (hash Option=Row option=Row Group=Rows) to="own"}}
  {{/let}}
  {{#unless (if isServer true @context.isOpen)}}<span
      {{followValue @context.registry}}
    ></span>{{/unless}}
  {{! The `<:group>` block cannot be handed to the app's own groups, so it is rendered into them from here. }}
  {{#if (if @hasBlock.group @context.isOpen)}}
    {{#each @context.registry.groupStarts key="heading" as |start|}}
      {{#in-element start.heading insertBefore=null}}{{yield start.group to="group"}}{{/in-element}}
    {{/each}}
  {{/if}}
</template>;

export default BlockOptions;
