import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { optional } from '../values/optional.ts';

import type { GroupSignature } from '../select/x-select.gts';
import type { BlockContext } from './block-context.ts';
import type { OptionRegistry } from './option-registry.ts';
import type { TOC } from '@ember/component/template-only';

type Args = GroupSignature['Args'];

const register = browserModifier(
  (
    element: HTMLElement,
    [registry, label, disabled]: [OptionRegistry, Args['label'], Args['disabled']],
  ) => registry.addGroup({ label: String(optional(label) ?? ''), disabled: !!disabled }, element),
);

const Group: TOC<
  GroupSignature<HTMLDivElement> & { Args: { context: BlockContext; hasOwnHeading?: boolean } }
> = <template>
  {{#if isServer}}
    {{yield}}
  {{else}}
    <div
      role="group"
      aria-label={{optional @label}}
      data-disabled={{if @disabled "true"}}
      {{register @context.registry @label @disabled}}
      ...attributes
    >
      <div
        class="x-dropdown__group {{@context.model.control.classes.group}}"
        aria-hidden="true"
      >{{unless @hasOwnHeading (optional @label)}}</div>
      {{yield}}
    </div>
  {{/if}}
</template>;

export default Group;
