import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import Language from '../examples/language.gts';
import { language } from '../language.ts';
import Contents from './contents.gts';
import { showAnchor } from './scrolling.ts';
import Search from './search.gts';

import type { Page } from 'virtual:manual';

/** The header and the contents, around a page. */
export default class Layout extends Component<{ Args: { page?: Page }; Blocks: { default: [] } }> {
  /** On a narrow screen, the contents take the page's place while they are open. */
  @tracked private isContentsOpen = false;

  private toggleContents = () => (this.isContentsOpen = !this.isContentsOpen);
  private closeContents = () => (this.isContentsOpen = false);

  private skipToPage = () => {
    this.closeContents();
    showAnchor();
  };

  <template>
    <header class="masthead">
      <button type="button" class="masthead__skip" {{on "click" this.skipToPage}}>Skip to the page</button>
      <button
        type="button"
        class="masthead__contents"
        aria-label="Contents"
        aria-controls="contents"
        aria-expanded={{if this.isContentsOpen "true" "false"}}
        {{on "click" this.toggleContents}}
      ></button>
      <a
        class="masthead__name"
        href="#/overview"
        {{on "click" this.closeContents}}
      >ember-native-select</a>
      <Search @onChoose={{this.closeContents}} />
    </header>
    <div class="columns" data-contents-open={{if this.isContentsOpen "true"}}>
      <Contents @page={{@page}} @onChoose={{this.closeContents}} id="contents" />
      <main>
        {{#if language.isOffered}}<div class="language-switcher"><span aria-hidden="true">Language
              of the controls</span><Language /></div>{{/if}}
        {{yield}}
      </main>
    </div>
  </template>
}
