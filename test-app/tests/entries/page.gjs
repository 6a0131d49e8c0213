// A form around each control that takes typed text.
import { find, findAll, render } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect } from 'ember-native-select';

import { Form } from '../contract/harness.gjs';
import { pageState } from '../dropdown/page.gjs';

export const FILTERS = {
  'the filter': { Control: XFilterSelect, dropdown: true },
  'the multiple filter': { Control: XFilterSelect, dropdown: true, multiple: true },
  'the inline filter': { Control: XFilterSelect },
  'the inline multiple filter': { Control: XFilterSelect, multiple: true },
};

export const SEARCHED_CHIPS = {
  'the chips': { Control: XChipSelect, dropdown: true, isChips: true },
  'the inline chips': { Control: XChipSelect, filterable: true, isChips: true },
};

export const SEARCHES = { ...FILTERS, ...SEARCHED_CHIPS };

/** Under `@onCreate`, the chips over a select have an input too. */
export const CHIPS = {
  ...SEARCHED_CHIPS,
  'the chips over a select': { Control: XChipSelect, isChips: true },
};

export const chips = (state = ':not([data-pending], [data-refused])') =>
  findAll(`.x-chip${state} .x-chip__label`).map((chip) => chip.textContent);

export const caret = () => [find('input').selectionStart, find('input').selectionEnd];

/** The words that a sighted user can read, under styles.css. */
export const visibleText = () =>
  findAll('[class*=select__status], [class*=select__error], .x-dropdown__note')
    .filter((part) => part.checkVisibility())
    .map((part) => part.textContent.trim().replace(/\s+/g, ' '))
    .filter(Boolean);

export const never = () => new Promise(() => {});

export async function setup(mode, initial) {
  const state = pageState({ options: [], value: null, errors: [], ...mode, ...initial });
  const onError = (error) => state.errors.push(error);
  await render(
    <template>
      <Form @state={{state}}>
        <fieldset disabled={{state.isSaving}}>
          <state.Control
            @dropdown={{state.dropdown}}
            @multiple={{state.multiple}}
            @filterable={{state.filterable}}
            @options={{state.options}}
            @search={{state.search}}
            @searchBy={{state.searchBy}}
            @debounce={{0}}
            @separators={{state.separators}}
            @max={{state.max}}
            @allowEmpty={{state.allowEmpty}}
            @value={{state.value}}
            @onChange={{state.save}}
            @onCreate={{state.onCreate}}
            @onError={{onError}}
            @name="field"
            aria-label="Tags"
          />
        </fieldset>
      </Form>
    </template>,
  );
  find('input').focus();
  return state;
}
