import { optional, type Optional } from '../values/optional.ts';

import type { TOC } from '@ember/component/template-only';

export interface GroupSignature<Rendered = HTMLOptGroupElement> {
  Element: Rendered;
  Args: {
    /** The group's heading. */
    label: Optional<string>;
    /** The user cannot choose any of its options. */
    disabled?: boolean;
  };
  Blocks: { default: [] };
}

const Group: TOC<GroupSignature> = <template>
  <optgroup label={{optional @label}} disabled={{@disabled}} ...attributes>{{yield}}</optgroup>
</template>;

export default Group;
