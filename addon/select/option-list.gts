import type { Item, Section } from '../values/items.ts';
import type { TOC } from '@ember/component/template-only';

interface Signature {
  Args: { sections?: Section[] };
  Blocks: { own: []; item: [Item] };
}

/**
 * The options that Glimmer renders: the app's own, then any items. Glimmer skips a component whose
 * inputs are unchanged, so a change of `@value` skips them all.
 */
const OptionList: TOC<Signature> = <template>
  {{yield to="own"}}
  {{#each @sections key="group.label" as |section|}}
    {{#if section.group}}
      <optgroup label={{section.group.label}} disabled={{section.group.disabled}}>
        {{#each section.items key="domValue" as |item|}}{{yield item to="item"}}{{/each}}
      </optgroup>
    {{else}}
      {{#each section.items key="domValue" as |item|}}{{yield item to="item"}}{{/each}}
    {{/if}}
  {{/each}}
</template>;

export default OptionList;
