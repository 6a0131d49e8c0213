/** The elements that handle a click or take the focus by themselves. */
export const INTERACTIVE =
  'a[href], button, input, label, select, summary, textarea, [contenteditable], [tabindex]';

/** Some browsers give -1 as the `tabIndex` of editable content, and 0 as that of a bare `<a>`. */
function isTabStop(element: HTMLElement): boolean {
  const isEditor = element.isContentEditable && !element.hasAttribute('tabindex');
  return (
    (element.tabIndex >= 0 || isEditor) &&
    !element.matches(
      ':disabled, a:not([href], [tabindex]), [inert], [inert] *, details:not([open]) > :not(summary), details:not([open]) > :not(summary) *',
    ) &&
    element.getClientRects().length > 0 &&
    getComputedStyle(element).visibility === 'visible'
  );
}

/** The elements inside one that Tab stops at, those in a custom element's shadow root too. */
export function tabStopsIn(parent: ParentNode): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>('*')].flatMap((element) => [
    ...(isTabStop(element) ? [element] : []),
    ...(element.shadowRoot ? tabStopsIn(element.shadowRoot) : []),
  ]);
}
