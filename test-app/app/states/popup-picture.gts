import type { TOC } from '@ember/component/template-only';

type Name = string | null | false;

export interface PictureRow {
  label: string;
  isActive?: boolean;
  isChosen?: boolean;
  isDisabled?: boolean;
}

interface Signature {
  Args: {
    /** The class of the control's root, which gives the popup its theme. */
    root: string;
    classes?: Partial<Record<'dropdown' | 'search' | 'list' | 'group' | 'row', Name>>;
    heading?: string;
    rows: PictureRow[];
    hasSearchBox?: boolean;
    isMultiple?: boolean;
  };
}

/** An open popup's markup, standing in the page. A test compares it with a real one. */
const PopupPicture: TOC<Signature> = <template>
  {{! template-lint-disable require-context-role }}
  <div class="{{@root}} popup-picture">
    <div class="x-dropdown {{@classes.dropdown}}">
      {{#if @hasSearchBox}}
        <input class="x-dropdown__search {{@classes.search}}" size="1" aria-label="Search" />
      {{/if}}
      <div
        class="x-dropdown__list {{@classes.list}}"
        role="listbox"
        tabindex="-1"
        aria-multiselectable={{if @isMultiple "true"}}
      >
        {{#if @heading}}<div class="x-dropdown__group {{@classes.group}}">{{@heading}}</div>{{/if}}
        {{#each @rows as |row|}}
          <div
            class="x-dropdown__row {{@classes.row}}"
            role="option"
            data-active={{if row.isActive "true"}}
            aria-selected={{if row.isChosen "true" "false"}}
            aria-disabled={{if row.isDisabled "true"}}
          ><div>{{row.label}}</div></div>
        {{/each}}
      </div>
    </div>
  </div>
</template>;

export default PopupPicture;
