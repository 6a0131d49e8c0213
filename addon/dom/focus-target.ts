const FOCUSABLE = 'input:not([type=hidden], [hidden]), select:not([hidden])';

/** Where a label or a button sends the focus: the element itself, or the first part of a group. */
export function focusTargetOf(main: HTMLElement): HTMLElement {
  return ('labels' in main ? undefined : main.querySelector<HTMLElement>(FOCUSABLE)) ?? main;
}
