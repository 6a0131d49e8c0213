/**
 * What a dropdown needs in order to work. The sublayer yields to `styles.css`, and that to the app.
 * No bundler lowers a string, so it has no nesting.
 *
 * The popup widens for its longest word, and for XDropdownSelect its longest line, up to 24em.
 * Its `z-index` counts only where there is no top layer. The list does not inherit what `position.ts`
 * sets, or each change would have every row styled again.
 *
 * `--x-select-count: none` also takes the count's room away, as it is no valid `text-indent`.
 */
export const BASE_STYLES = `@layer ember-native-select.base {
.x-dropdown {
  position: fixed; inset: auto; z-index: 2147483647; box-sizing: border-box; display: flex; flex-direction: column;
  --_least: max(var(--_anchor-width, 0px), var(--_narrowest));
  --_anchor-width: initial; --_fit: min-content; --_narrowest: 9em;
  inline-size: var(--x-dropdown-width, var(--_fit));
  min-inline-size: min(var(--x-dropdown-width, var(--_least)), var(--_view-width, 100vw));
  max-inline-size: min(var(--x-dropdown-width, 24em), var(--_view-width, 100vw));
  max-block-size: min(var(--x-dropdown-height, 20em), var(--_room, 100vh));
  margin: 0.25em 0; padding: 0; overflow: hidden;
  border: 1px solid; background: Canvas; color: CanvasText; text-align: start; white-space: normal;
}
@supports (position-area: block-end) {
  .x-dropdown { position-visibility: always; --_least: max(var(--_anchor-width, anchor-size(width, 0px)), var(--_narrowest)); }
}
.x-dropdown[data-x-scrolls] { overflow-y: auto; overscroll-behavior: contain; scrollbar-width: thin; }
[data-x-scrolls] > .x-dropdown__list { overscroll-behavior: auto; }
[data-x-scrolls] > .x-dropdown__header * { scroll-margin-top: 3em; }
[data-x-scrolls] > .x-dropdown__search { position: sticky; top: 0; z-index: 1; }
[data-x-anchor] { anchor-name: var(--_anchor-names) !important; }
.x-dropdown__list { --_room: initial; --_view-width: initial; --_fit: initial; box-sizing: border-box; --_before: 0; --_after: 0; position: relative; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain; }
.x-dropdown__list[data-stale] { opacity: 0.6; }
.x-dropdown__list:not([data-block])::before, .x-dropdown__list[data-block] > :first-child::after { content: ""; display: block; block-size: var(--_before); }
.x-dropdown__list::after { content: ""; display: block; block-size: var(--_after); }
.x-dropdown__row, .x-dropdown__group, .x-dropdown__note, .x-dropdown__header, .x-dropdown__footer { box-sizing: border-box; padding: 0.25em 0.5em; }
.x-dropdown__header, .x-dropdown__footer { flex: none; }
.x-dropdown__search { flex: none; box-sizing: border-box; inline-size: auto; min-inline-size: 0; margin: 0.25em; font: inherit; }
.x-dropdown[data-searchable] { --_narrowest: 15em; --_lowest: 0px; }
.x-dropdown[data-searchable][data-side=top] { min-block-size: min(var(--_lowest), var(--_room)); }
.x-dropdown[data-searchable] > .x-dropdown__footer { margin-block-start: auto; }
[data-x-filtered-out] { display: none !important; }
.x-dropdown__group { font-weight: bold; }
.x-dropdown__row mark[data-shaped] { font-weight: inherit; text-decoration-line: underline; text-decoration-thickness: 0.125em; text-underline-offset: 0.4em; }
.x-dropdown__row { display: flex; align-items: center; justify-content: end; gap: 0.5em; cursor: default; overflow-wrap: break-word; }
.x-dropdown__row[hidden] { display: none; }
.x-dropdown__row > :first-child { flex: 1; min-inline-size: 0; }
.x-dropdown__list[aria-multiselectable] .x-dropdown__row:where(:not([data-create], :has(> :first-child [type=checkbox])))::before {
  content: ""; display: var(--x-select-checkbox, block); position: absolute; box-sizing: border-box;
  inline-size: 1.125em; block-size: 1.125em; border: 1px solid; border-radius: 0.25em;
}
.x-dropdown__list[aria-multiselectable] .x-dropdown__row::after { content: ""; flex: none; inline-size: 1.125em; text-align: center; }
.x-dropdown__list[role] .x-dropdown__row[aria-selected=true]::after { content: "✓"; content: "✓" / ""; }
.x-dropdown__row[aria-disabled] { color: GrayText; }
.x-dropdown__row[data-active] { background: #80808040; box-shadow: inset 0 0 0 1px; outline: 2px solid transparent; outline-offset: -2px; }
.x-dropdown__row [data-active] { outline: 2px solid; }
.x-dropdown__row mark { padding: 0; background: none; color: inherit; font-weight: bold; }
.x-dropdown__status { position: absolute; inline-size: 1px; block-size: 1px; }
[data-dropdown] > [data-quiet] { display: none; }
[data-dropdown]:is(.x-filter-select, .x-chip-select, .x-time-select, .x-dropdown-select) { position: relative; }
.x-filter-select[data-dropdown], .x-dropdown-select { display: inline-grid; align-items: center; }
:is(.x-filter-select, .x-dropdown-select)[data-dropdown] > :where(:not(.x-dropdown)) { grid-area: 1 / 1; min-inline-size: 0; }
[data-dropdown][class] > :is(.x-filter-select__status, .x-dropdown-select__error) { grid-row: 2; contain: inline-size; overflow-wrap: anywhere; }
[data-dropdown] > :is(.x-filter-select__clear, .x-filter-select__discard, .x-dropdown-select__clear) { justify-self: end; }
.x-filter-select__clear + .x-filter-select__discard { margin-inline-end: 2em; }
[data-dropdown]:has(> :is(.x-filter-select__clear, .x-dropdown-select__clear)) > [role=combobox]:not([data-custom]) { padding-inline-end: 2.5em; }
.x-filter-select[data-dropdown] > input { text-overflow: ellipsis; }
.x-filter-select__count { justify-self: start; line-height: 1; pointer-events: none; }
:is(.x-dropdown-select__face, .x-filter-select__count)[data-count]::before {
  content: attr(data-count); content: attr(data-count) / ""; display: var(--x-select-count, inline-block); box-sizing: border-box;
  min-inline-size: 2.25em; margin-inline-end: 0.5em; border: 1px solid; border-radius: 1em;
  font-size: 0.8125em; line-height: 1.25; text-align: center; vertical-align: 0.08em;
}
[data-dropdown]:has(> .x-filter-select__count) > input { text-indent: var(--x-select-count, 2.25em); }
[data-dropdown] > [data-covered] { align-self: stretch; -webkit-text-fill-color: transparent; }
[data-dropdown] > [data-covered]::selection { background: none; }
.x-dropdown-select__button { text-align: start; }
.x-dropdown-select__face { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.x-dropdown-select__face:empty::before { content: "\\a0"; }
.x-dropdown-select__button[data-custom] { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit; }
.x-dropdown-select__trigger { display: contents; }
.x-dropdown-select__trigger + .x-dropdown-select__face { position: absolute; inline-size: 1px; block-size: 1px; clip-path: inset(50%); }
.x-dropdown-select[class] > [data-custom] ~ .x-dropdown-select__clear { grid-column: 2; }
.x-dropdown-select[class] > [data-custom] ~ .x-dropdown-select__error { grid-column: 1 / 3; contain: none; }
.x-dropdown-select > .x-dropdown { --_fit: max-content; }
.x-dropdown__selected { contain: inline-size; padding: 0.125em 0.25em; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; pointer-events: none; }
.x-chip-select__box { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25em; }
.x-chip-select__box > :is(ul:not([hidden]), div) { display: contents; list-style: none; }
.x-chip-select__box .x-chip-select__input { flex: auto; min-inline-size: 1em; field-sizing: content; }
@media (pointer: coarse) {
  .x-dropdown__row { min-block-size: 44px; }
  :is(.x-filter-select__input, .x-chip-select__input, .x-time-select__input)[role=combobox], .x-dropdown__search { font-size: max(1em, 16px); }
  [data-dropdown] > :is(.x-filter-select__clear, .x-dropdown-select__clear), .x-chip-select__box .x-chip__remove { min-inline-size: 32px; min-block-size: 24px; }
}
}`;
