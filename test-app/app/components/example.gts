import { htmlSafe } from '@ember/template';
import sources from 'virtual:example-sources';

import type { TOC } from '@ember/component/template-only';
import type { ComponentLike } from '@glint/template';

const examples = import.meta.glob<ComponentLike>('../examples/*.gts', {
  eager: true,
  import: 'default',
});

const componentNamed = (name: string) => examples[`../examples/${name}.gts`]!;
const tokensOf = (name: string) =>
  sources[name]!.map(([text, color]) => ({ text, style: htmlSafe(`color:${color}`) }));

const Example: TOC<{ Args: { name: string; title: string }; Blocks: { default: [] } }> = <template>
  <section class="example" id={{@name}} aria-labelledby="{{@name}}-title">
    <div class="example__live">
      <h2 id="{{@name}}-title">{{@title}}</h2>
      <p class="example__about">{{yield}}</p>
      {{#let (componentNamed @name) as |Live|}}<Live />{{/let}}
    </div>
    <pre tabindex="0" role="group" aria-label="Source of {{@title}}"><code>
        {{~#each (tokensOf @name) as |token|~}}
          <span style={{token.style}}>{{token.text}}</span>
        {{~/each~}}
      </code></pre>
  </section>
</template>;

export default Example;
