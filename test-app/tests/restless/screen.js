// What the user can see of the form, which may itself be in another control's popup.
import { isInView } from '../dropdown/page.gjs';

export const form = () => document.querySelector('#ember-testing form');
export const find = (selector) => form().querySelector(`:scope ${selector}`);
export const findAll = (selector) => [...form().querySelectorAll(`:scope ${selector}`)];
export const isOpen = () => !!find('.x-dropdown');

export const input = () => find('[role=combobox]');

/** The text of the input, or the names on the button. */
export const shownText = () =>
  input().localName === 'input' ? input().value : input().textContent.replace(/ p\d+$/, '');

/** The search box of an open picker. */
export const searchBox = () => find('.x-dropdown .x-dropdown__search');

export const hasFocus = () => document.activeElement === (searchBox() ?? input());
const isSeen = (element) => element.offsetHeight > 0 && isInView(element);
export const visibleRows = () => findAll('.x-dropdown .x-dropdown__row').filter(isSeen);
export const activeRow = () => visibleRows().find((row) => row.matches('[data-active]'));
export const visibleHeadings = () => findAll('.x-dropdown .x-dropdown__group').filter(isSeen);
export const discardButton = () => find('[class*=select__discard]');
export const chips = (state) =>
  findAll(`.x-chip${state} .x-chip__label`).map((chip) => chip.textContent);

/** The id of the value that a row offers. */
export function idOf(row) {
  const text = row.firstElementChild.textContent;
  const word = /^Add “(.*)”$/.exec(text)?.[1];
  return word ? `new ${word}` : (row.querySelector('small')?.textContent ?? text);
}

/** The input's text, were this to replace its selection. */
export function withInserted(text, box = input()) {
  const { value, selectionStart, selectionEnd } = box;
  return value.slice(0, selectionStart) + text + value.slice(selectionEnd);
}

/** The active row, and how far down the window each visible row is. */
export function view() {
  const tops = visibleRows().map((row) => [idOf(row), Math.round(row.getBoundingClientRect().top)]);
  return {
    active: activeRow() && idOf(activeRow()),
    tops: new Map(tops),
    scrollTop: find('.x-dropdown__list')?.scrollTop,
  };
}
