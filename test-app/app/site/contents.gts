import { on } from '@ember/modifier';
import { modifier } from 'ember-modifier';
import { contents, type Page, type PageLink } from 'virtual:manual';

import type { TOC } from '@ember/component/template-only';

const isCurrent = (link: PageLink, page?: Page) => link.slug === page?.slug;

/** `scrollIntoView` would move the page too. */
const keepInView = modifier((sections: HTMLElement) => {
  const nav = sections.closest('nav')!;
  const top = sections.parentElement!.offsetTop - nav.scrollTop;
  if (top < 0 || top > nav.clientHeight * 0.8) nav.scrollTop += top - nav.clientHeight / 3;
});

interface Signature {
  Element: HTMLElement;
  Args: { page?: Page; onChoose: () => void };
}

/** Every page, and the sections of the current one. */
const Contents: TOC<Signature> = <template>
  <nav class="contents" aria-label="Contents" ...attributes>
    {{#each contents as |chapter i|}}
      <p class="contents__chapter" id="chapter-{{i}}">{{chapter.title}}</p>
      <ul aria-labelledby="chapter-{{i}}">
        {{#each chapter.pages as |link|}}
          <li>
            <a
              href="#/{{link.slug}}"
              aria-current={{if (isCurrent link @page) "page"}}
              {{on "click" @onChoose}}
            >{{link.title}}</a>
            {{#if (isCurrent link @page)}}
              <ul {{keepInView}}>
                {{#each @page.sections as |section|}}
                  <li>
                    <a
                      href="#/{{link.slug}}/{{section.id}}"
                      {{on "click" @onChoose}}
                    >{{section.label}}</a>
                  </li>
                {{/each}}
              </ul>
            {{/if}}
          </li>
        {{/each}}
      </ul>
    {{/each}}
  </nav>
</template>;

export default Contents;
