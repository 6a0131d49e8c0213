import { array } from '@ember/helper';

import type { TOC } from '@ember/component/template-only';

/**
 * Has `@value` computed before anything in the block, modifiers included. EmberData updates a
 * relationship's proxy when its getter runs, which must come before all that depends on the proxy.
 */
const ReadFirst: TOC<{ Args: { value: unknown }; Blocks: { default: [] } }> = <template>
  {{! A condition is computed before its block, and a list of one is always true. }}
  {{#if (array @value)}}{{yield}}{{/if}}
</template>;

export default ReadFirst;
