/** Hides or shows an element. The app's class may set `display` with `!important`, as Bootstrap's do. */
export function setHidden(element: HTMLElement, isHidden: boolean): void {
  element.style.setProperty('display', isHidden ? 'none' : '', 'important');
}
