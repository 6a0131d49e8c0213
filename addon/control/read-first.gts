import type { TOC } from '@ember/component/template-only';

/** A block's condition is computed before its content. This one holds whatever it is given. */
const afterReading = (value: unknown) => ({ value });

/**
 * Has `@value` computed before anything in the block, modifiers included. EmberData updates a
 * relationship's proxy when its getter runs, which must come before all that depends on the proxy.
 */
const ReadFirst: TOC<{ Args: { value: unknown }; Blocks: { default: [] } }> = <template>
  {{#if (afterReading @value)}}{{yield}}{{/if}}
</template>;

export default ReadFirst;
