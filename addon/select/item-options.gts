import { isServer, type ServerMarks } from './server.ts';

import type { TOC } from '@ember/component/template-only';
import type { Item, Section } from './items.ts';

interface Shared {
  hasContent: boolean;
  serverMarks?: ServerMarks;
}

// Bare elements: a component or a modifier for each item would double the cost.
// Keying by DOM value keeps the elements when a poll brings equal objects.
const Options: TOC<{ Args: Shared & { items: Item[] }; Blocks: { default: [Item] } }> = <template>
  {{~#if @hasContent~}}
    {{~#each @items key="domValue" as |item|~}}
      <option
        class="x-option"
        value={{item.domValue}}
        disabled={{item.disabled}}
        selected={{if isServer (@serverMarks.isSelected item)}}
      >{{yield item}}</option>
    {{~/each~}}
  {{~else~}}
    {{~#each @items key="domValue" as |item|~}}
      <option
        class="x-option"
        value={{item.domValue}}
        disabled={{item.disabled}}
        selected={{if isServer (@serverMarks.isSelected item)}}
      >{{item.label}}</option>
    {{~/each~}}
  {{~/if~}}
</template>;

const isGroup = (section: Section) => section.label !== undefined;

const ItemOptions: TOC<{
  Args: Shared & { sections: Section[] };
  Blocks: { default: [Item, Section] };
}> = <template>
  {{~#each @sections key="label" as |section|~}}
    {{~#if (isGroup section)~}}
      <optgroup label={{section.label}} disabled={{section.disabled}}>
        <Options
          @items={{section.items}}
          @hasContent={{@hasContent}}
          @serverMarks={{@serverMarks}}
          as |item|
        >{{yield item section}}</Options>
      </optgroup>
    {{~else~}}
      <Options
        @items={{section.items}}
        @hasContent={{@hasContent}}
        @serverMarks={{@serverMarks}}
        as |item|
      >{{yield item section}}</Options>
    {{~/if~}}
  {{~/each~}}
</template>;

export default ItemOptions;
