import { htmlSafe } from '@ember/template';
import sources, { type Token } from 'virtual:example-sources';

import InLanguage from './in-language.gts';

import type { TOC } from '@ember/component/template-only';
import type { ComponentLike } from '@glint/template';

const examples = import.meta.glob<ComponentLike>('../examples/*.gts', {
  eager: true,
  import: 'default',
});

const componentNamed = (name: string) => examples[`../examples/${name}.gts`]!;
const sourceOf = (name: string) => sources[name]!;
const styled = (tokens: Token[]) =>
  tokens.map(([text, color]) => ({ text, style: htmlSafe(`color:${color}`) }));

const Code: TOC<{ Args: { tokens: Token[] } }> = <template>
  <code>
    {{~#each (styled @tokens) as |token|~}}
      <span style={{token.style}}>{{token.text}}</span>
    {{~/each~}}
  </code>
</template>;

interface Signature {
  Args: {
    name: string;
    title: string;
    /** The page renders the example itself, so only its source is shown here. */
    isShownAbove?: boolean;
  };
  Blocks: { default: [] };
}

const Example: TOC<Signature> = <template>
  <section class="card example" id={{@name}} aria-labelledby="{{@name}}-title">
    <div class="example__live">
      <h2 id="{{@name}}-title">{{@title}}</h2>
      <p class="example__about">{{yield}}</p>
      {{#unless @isShownAbove}}{{#let (componentNamed @name) as |Live|}}<InLanguage
            class="example__controls"
          ><Live /></InLanguage>{{/let}}{{/unless}}
    </div>
    {{#let (sourceOf @name) as |source|}}
      <div class="example__source">
        <details><summary>Imports</summary><Code @tokens={{source.imports}} /></details>
        <pre><Code @tokens={{source.body}} /></pre>
      </div>
    {{/let}}
  </section>
</template>;

export default Example;
