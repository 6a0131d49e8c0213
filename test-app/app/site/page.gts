import { service } from '@ember/service';
import { htmlSafe } from '@ember/template';
import Component from '@glimmer/component';
import { pageTitle } from 'ember-page-title';
import { contents, type Page as PageData, type PageLink, type Part } from 'virtual:manual';

import InLanguage from '../components/in-language.gts';
import Code from './code.gts';
import { ShowAnchor } from './scrolling.ts';

import type { TOC } from '@ember/component/template-only';
import type RouterService from '@ember/routing/router-service';

const IN_ORDER = contents.flatMap(({ pages }) => pages);

const PagePart: TOC<{ Args: { part: Part } }> = <template>
  {{#if @part.prose}}
    <div class="prose">{{htmlSafe @part.prose}}</div>
  {{else if @part.picture}}
    <img
      class="picture"
      src={{@part.picture}}
      alt={{@part.alt}}
      width={{@part.width}}
      height={{@part.height}}
    />
  {{else if @part.component}}
    {{#if @part.code}}
      <div class="card example" id={{@part.id}}>
        <InLanguage class="example__live"><@part.component /></InLanguage>
        <Code @html={{@part.code}} />
      </div>
    {{else}}
      <@part.component />
    {{/if}}
  {{else if @part.code}}
    <Code @html={{@part.code}} />
  {{/if}}
</template>;

export default class Page extends Component<{ Args: { page: PageData } }> {
  @service declare router: RouterService;

  private get anchor(): string | undefined {
    return this.router.currentRoute?.params?.['anchor'] as string | undefined;
  }

  private get position(): number {
    return IN_ORDER.findIndex(({ slug }) => slug === this.args.page.slug);
  }

  private get previous(): PageLink | undefined {
    return IN_ORDER[this.position - 1];
  }

  private get next(): PageLink | undefined {
    return IN_ORDER[this.position + 1];
  }

  <template>
    {{pageTitle @page.title}}
    <article {{ShowAnchor @page.slug this.anchor}}>
      {{#each @page.parts as |part|}}<PagePart @part={{part}} />{{/each}}
    </article>
    <nav class="neighbours" aria-label="Previous and next page">
      {{#if this.previous}}
        <a href="#/{{this.previous.slug}}" rel="prev"><small>Previous</small>
          {{this.previous.title}}</a>
      {{/if}}
      {{#if this.next}}
        <a href="#/{{this.next.slug}}" rel="next"><small>Next</small> {{this.next.title}}</a>
      {{/if}}
    </nav>
  </template>
}
