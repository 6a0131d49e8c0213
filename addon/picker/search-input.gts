import { setUp } from '../dom/modifiers.ts';
import { optional } from '../values/optional.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { Popup } from '../popup/popup.ts';
import type { SearchBox } from './search-box.ts';
import type { TOC } from '@ember/component/template-only';

/** The search box. Its empty `form` keeps it out of the form that it stands in. */
const SearchInput: TOC<{
  Element: HTMLInputElement;
  Args: { box: SearchBox; popup: Popup; list: OpenList };
}> = <template>
  {{! It is a text input, as a search input would bring the browser's own look and clear button. }}
  {{! template-lint-disable no-redundant-role }}
  <input
    type="text"
    role="searchbox"
    class="x-dropdown__search {{@popup.owner.control.classes.search}}"
    form=""
    size="1"
    autocomplete="off"
    autocorrect="off"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint={{@popup.owner.control.enterKeyHint}}
    placeholder={{optional @box.search.args.searchPlaceholder}}
    aria-label={{@box.search.messages.search}}
    aria-autocomplete="list"
    aria-controls={{@popup.listId}}
    {{setUp @box.connect @list}}
    ...attributes
  />
</template>;

export default SearchInput;
