import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { XDropdownSelect } from 'ember-native-select';
import english from 'ember-native-select/locales/en';

import { showAnchorOf } from './scrolling.ts';

import type RouterService from '@ember/routing/router-service';
import type { SearchEntry } from 'virtual:manual/search';

const loadEntries = async () => (await import('virtual:manual/search')).default;

/** "time" starts a word of XTimeSelect. */
const pageInWords = ({ page, label }: SearchEntry) => (page ?? label).replace(/\B(?=[A-Z])/g, ' ');

/** "onChange" is all of `@onChange`. */
const bareName = ({ label }: SearchEntry) => /^[@<:-]+([\w-]+)/.exec(label)?.[1];

const SEARCHED = [bareName, 'page', pageInWords, 'text'];

/** The text from a few words before the query's first word, so that the user sees why it matches. */
function excerpt(text: string, query: string): string {
  const [word = ''] = query.toLowerCase().split(' ');
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(word) - 12) + 1;
  return (start > 0 ? '…' : '') + text.slice(start, start + 120);
}

const openOnShortcut = modifier((button: HTMLElement) => {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key?.toLowerCase() !== 'k' || !(event.ctrlKey || event.metaKey)) return;

    event.preventDefault();
    // Behind an example's modal dialog, the search could not take the focus.
    if (button.ariaExpanded !== 'true' && !document.querySelector(':modal')) button.click();
  }
  addEventListener('keydown', onKeyDown);
  return () => removeEventListener('keydown', onKeyDown);
});

/** Searches the whole manual. The manual is English, whatever language its examples are in. */
export default class Search extends Component<{ Args: { onChoose: () => void } }> {
  @service declare router: RouterService;

  @tracked private query = '';
  @tracked private hasFailed = false;

  private readonly entries = loadEntries();

  private noteQuery = (query: string) => (this.query = query);
  private fail = () => (this.hasFailed = true);

  private go = async (entry: SearchEntry | null) => {
    const { url } = entry!;
    this.args.onChoose();
    if (url !== this.router.currentURL) return this.router.transitionTo(url);

    // The router does nothing for the current address. The frame lets the popup close first.
    requestAnimationFrame(() => showAnchorOf(url));
  };

  <template>
    <XDropdownSelect
      @searchable={{true}}
      @searchPlaceholder="A page, a task or an argument"
      @searchBy={{SEARCHED}}
      @onQuery={{this.noteQuery}}
      @options={{this.entries}}
      @value={{null}}
      @onChange={{this.go}}
      @onError={{this.fail}}
      @selectOnTab={{false}}
      @align="end"
      @messages={{english}}
      aria-label="Search the manual"
      aria-keyshortcuts="Control+K Meta+K"
      {{openOnShortcut}}
    >
      <:trigger><span class="search__label">Search
          <kbd aria-hidden="true">Ctrl K</kbd></span></:trigger>
      <:option as |entry _index _group parts|>
        <span class="two-lines">
          <span>
            {{~#each parts as |part|~}}
              <span class={{if part.isMatch "match"}}>{{part.text}}</span>
            {{~/each~}}
          </span>
          <small class="search__excerpt">{{#if entry.page}}<b>{{entry.page}}:</b> {{/if}}{{excerpt
              entry.text
              this.query
            }}</small>
        </span>
      </:option>
      <:empty as |query|>
        {{#if this.hasFailed}}
          The search did not load. Reload the page to try again.
        {{else}}
          Nothing in the manual matches “{{query}}”.
        {{/if}}
      </:empty>
    </XDropdownSelect>
  </template>
}
