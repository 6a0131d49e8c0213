// Finds rows, and the elements in and around them, in the DOM.

export const rowsIn = (list: Element): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('[data-row]'),
];

export const rowAt = (list: Element, index: number): HTMLElement | null =>
  list.querySelector<HTMLElement>(`[data-row="${index}"]`);

export const indexOf = (row: HTMLElement): number => Number(row.dataset['row']);

export const bottomOf = (row: HTMLElement): number => row.offsetTop + row.offsetHeight;

/** The app renders a row's buttons, so only the page knows them. */
export const buttonsOf = (row: Element | null | undefined): HTMLElement[] => [
  ...(row?.querySelectorAll<HTMLElement>('.x-dropdown__actions :is(button:enabled, a[href])') ??
    []),
];

export const HEADER_OR_FOOTER = ':is(.x-dropdown__header, .x-dropdown__footer)';

export const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]';

/**
 * Takes the app's markup in a row out of the tab order, and makes a check box in it show the row's
 * state.
 */
export function syncRowControls(list: Element): void {
  for (const element of list.querySelectorAll<HTMLElement>(FOCUSABLE)) {
    if (element.tabIndex !== -1) element.tabIndex = -1;
    if (element.matches('[type=checkbox]:not(.x-dropdown__actions *)')) {
      (element as HTMLInputElement).checked = !!element.closest('[data-row][aria-selected=true]');
    }
  }
}
