// Every control that lists options, and how to pick in it and read it without waiting for promises.
import { run } from '@ember/runloop';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';

import { startPick } from '../helpers/index.js';

const PICKER = { Control: XDropdownSelect, searchable: true, hasPopup: true };

export const KINDS = {
  XSelect: { Control: XSelect, placeholder: 'Choose' },
  'XSelect, multiple': { Control: XSelect, multiple: true, isMany: true },
  XDropdownSelect: { Control: XDropdownSelect, hasPopup: true },
  'XDropdownSelect, block': { Control: XDropdownSelect, hasPopup: true, hasBlock: true },
  'XDropdownSelect, multiple': {
    Control: XDropdownSelect,
    multiple: true,
    hasPopup: true,
    isMany: true,
  },
  'the picker': { ...PICKER, searches: true },
  'the picker, block': { ...PICKER, hasBlock: true },
  'the multiple picker': { ...PICKER, multiple: true, searches: true, isMany: true },
  'the inline filter': { Control: XFilterSelect, searches: true },
  'the inline multiple filter': {
    Control: XFilterSelect,
    multiple: true,
    searches: true,
    isMany: true,
  },
  'the filter': { Control: XFilterSelect, dropdown: true, hasPopup: true, searches: true },
  'the multiple filter': {
    Control: XFilterSelect,
    dropdown: true,
    multiple: true,
    hasPopup: true,
    searches: true,
    isMany: true,
  },
  'the plain chips': { Control: XChipSelect, isMany: true },
  'the inline chips': { Control: XChipSelect, filterable: true, searches: true, isMany: true },
  'the chips': {
    Control: XChipSelect,
    dropdown: true,
    hasPopup: true,
    searches: true,
    isMany: true,
  },
};

export const kindsWhere = (isWanted) => Object.entries(KINDS).filter(([, kind]) => isWanted(kind));

const either = (one, other) => one ?? other;

/** Yields the control with the arguments in `@state`. It is controlled unless `state.uncontrolled`. */
export const Bound = <template>
  {{#let
    (component
      @kind.Control
      dropdown=@kind.dropdown
      multiple=@kind.multiple
      filterable=@kind.filterable
      searchable=@kind.searchable
      placeholder=@kind.placeholder
      name=(either @state.name "field")
      options=@state.options
      optionValue=@state.optionValue
      by=@state.by
      loading=@state.loading
      search=@state.search
      searchMore=@state.searchMore
      loadItems=@state.loadItems
      createPosition=@state.createPosition
      searchBy=@state.searchBy
      minLength=@state.minLength
      debounce=@state.debounce
      defaultValue=@state.defaultValue
      required=@state.required
      allowEmpty=@state.allowEmpty
      showUnlisted=@state.showUnlisted
      keepUnlisted=@state.keepUnlisted
      onChange=(either @state.onChange @state.save)
      onCreate=@state.onCreate
      onError=@state.onError
    )
    as |Base|
  }}
    <div data-control={{either @state.name "field"}}>{{yield
        (if @state.uncontrolled Base (component Base value=@state.value))
      }}</div>
  {{/let}}
</template>;

export const Subject = <template>
  <Bound @kind={{@kind}} @state={{@state}} as |Control|>
    {{#if @kind.hasBlock}}
      <Control aria-label="Field" ...attributes>{{! Its rows are those of @options. }}</Control>
    {{else}}
      <Control aria-label="Field" ...attributes />
    {{/if}}
  </Bound>
</template>;

const rootOf = (name) => document.querySelector(`[data-control="${name}"]`);
const textOf = (element) => element.textContent.trim();

export const mainOf = (name = 'field') => rootOf(name).querySelector('button, input, select');

/** The rows that the user could click now. */
export function rowsOf(name = 'field') {
  const rows = rootOf(name).querySelectorAll('.x-dropdown__row, select:not([data-x-value]) option');
  return [...rows].filter((row) => row.value !== '' && !row.matches('[data-x-filtered-out]'));
}

export const listed = (name) => rowsOf(name).map(textOf);
export const rowNamed = (label, name) => rowsOf(name).find((row) => textOf(row) === label);

export const ticked = (name) =>
  rowsOf(name)
    .filter((row) => row.selected ?? row.ariaSelected === 'true')
    .map(textOf);

export function setOpen(isOpen, name = 'field') {
  const control = rootOf(name).querySelector('[role=combobox]');
  if (!control || control.ariaExpanded === String(isOpen)) return;

  const escape = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true });
  run(() => (isOpen ? control.click() : control.dispatchEvent(escape)));
}

/** Clicks a row, and leaves any popup as the click does. */
export function clickRow(row) {
  const select = row.closest('select');
  if (!select || select.matches('[multiple].x-filter-select__list')) return run(() => row.click());

  const others = select.multiple ? [...select.selectedOptions].filter((one) => one !== row) : [];
  const rows = select.multiple && row.selected ? others : [...others, row];
  run(() =>
    startPick(
      rows.map(({ index }) => index),
      select,
    ),
  );
}

/** Opens a dropdown, clicks a row if it has that one, and closes it. Returns whether it had. */
export function choose(label, name) {
  setOpen(true, name);
  const row = rowNamed(label, name);
  if (row) clickRow(row);
  setOpen(false, name);
  return !!row;
}

/** The labels that a closed control shows as chosen. */
export function shownBy(name = 'field') {
  const root = rootOf(name);
  if (root.querySelector('.x-chip-select')) {
    return [
      ...root.querySelectorAll('.x-chip:not([data-pending], [data-refused]) .x-chip__label'),
    ].map(textOf);
  }
  const control = root.querySelector('[role=combobox]');
  return control ? (control.value || textOf(control)).split(', ').filter(Boolean) : ticked(name);
}
