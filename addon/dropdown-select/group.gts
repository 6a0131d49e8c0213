import { isServer } from '../dom/platform.ts';
import { optional } from '../values/optional.ts';

import type { ClassNames } from '../dom/classes.ts';
import type { GroupSignature } from '../select/x-select.gts';
import type { TOC } from '@ember/component/template-only';

const Group: TOC<
  GroupSignature<HTMLDivElement> & { Args: { classes: ClassNames; hasOwnHeading?: boolean } }
> = <template>
  {{#if isServer}}
    {{yield}}
  {{else}}
    <div
      role="group"
      aria-label={{optional @label}}
      data-disabled={{if @disabled "true"}}
      ...attributes
    >
      <div class="x-dropdown__group {{@classes.group}}" aria-hidden="true">{{unless
          @hasOwnHeading
          (optional @label)
        }}</div>
      {{yield}}
    </div>
  {{/if}}
</template>;

export default Group;
