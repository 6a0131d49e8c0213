// A picker in a form, and what the user can see of it.
import { find, findAll, render } from '@ember/test-helpers';
import { XDropdownSelect } from 'ember-native-select';

import { Form } from '../contract/harness.gjs';
import { pageState } from '../dropdown/page.gjs';
import { deferred } from '../helpers/index.js';
import { rest } from '../helpers/user.js';

export const LABELS = ['bug', 'bugfix', 'debug', 'docs', 'legacy'].map((name, i) => ({
  id: i + 1,
  name,
  disabled: name === 'legacy',
}));

export const trigger = () => find('button[role=combobox]');
export const searchBox = () => find('.x-dropdown [role=searchbox]');
export const note = () => find('.x-dropdown .x-dropdown__note')?.textContent;
export const selectedText = () =>
  searchBox().value.slice(searchBox().selectionStart, searchBox().selectionEnd);

const seen = (selector) =>
  findAll(`.x-dropdown ${selector}`)
    .filter((element) => element.offsetHeight > 0)
    .map(({ textContent }) => textContent);
export const listed = () => seen('[role=option]');
export const ticked = () => seen('[role=option][aria-selected=true]');
export const headings = () => seen('.x-dropdown__group');

/** A function of the app's that answers only when the test says so. */
export function slowFunction() {
  const calls = [];
  function call(argument, signal) {
    calls.push({ argument, signal, ...deferred() });
    return calls.at(-1).promise;
  }
  return Object.assign(call, {
    calls,
    asked: () => calls.map(({ argument }) => argument),
    answer: (result, index = -1) => (calls.at(index).resolve(result), rest()),
    fail: (index = -1) => (calls.at(index).reject(new Error('offline')), rest()),
  });
}

export const labelsWith = (text) => LABELS.filter(({ name }) => name.includes(text));

/** `state.log` has what the app heard, in order. */
export function pickerState(initial) {
  const log = [];
  const state = pageState({
    searchable: true,
    options: LABELS,
    optionValue: 'id',
    value: initial?.multiple ? [] : null,
    debounce: 0,
    log,
    onChange: (value, event) => (log.push(`change ${value}`), state.save(value, event)),
    onToggle: (isOpen, reason) => log.push(isOpen ? 'open' : `close ${reason}`),
    onError: (error) => log.push(`error ${error.argument}`),
    ...initial,
  });
  return state;
}

/** Yields the picker, with the arguments in `@state`. */
export const Picker = <template>
  <button type="button" id="before">Before</button>
  <Form @state={{@state}}>
    {{#unless @state.isGone}}
      {{yield
        (component
          XDropdownSelect
          name="field"
          searchable=@state.searchable
          searchPlaceholder=@state.searchPlaceholder
          options=@state.options
          optionValue=@state.optionValue
          groupBy=@state.groupBy
          value=@state.value
          multiple=@state.multiple
          required=@state.required
          readonly=@state.readonly
          disabled=@state.disabled
          loading=@state.loading
          allowEmpty=@state.allowEmpty
          showUnlisted=@state.showUnlisted
          closeOnSelect=@state.closeOnSelect
          defaultOpen=@state.defaultOpen
          searchBy=@state.searchBy
          filter=@state.filter
          search=@state.search
          searchMore=@state.searchMore
          debounce=@state.debounce
          minLength=@state.minLength
          loadItems=@state.loadItems
          onCreate=@state.onCreate
          createPosition=@state.createPosition
          messages=@state.messages
          onChange=@state.onChange
          onToggle=@state.onToggle
          onError=@state.onError
          onBlur=@state.onBlur
          onFocusOut=@state.onFocusOut
        )
      }}
    {{/unless}}
  </Form>
</template>;

/** Renders a blockless picker, with the focus on its button. */
export async function setup(initial) {
  const state = pickerState(initial);
  await render(
    <template>
      <Picker @state={{state}} as |It|><It aria-label="Label" /></Picker>
    </template>,
  );
  trigger().focus();
  return state;
}
