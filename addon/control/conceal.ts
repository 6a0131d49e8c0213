import { browserModifier } from './modifiers.ts';

/** Goes on a `hidden` form element that stands in for visible parts. */
export const conceal = browserModifier((element: HTMLElement) => {
  // An app's `input { display: block }` would beat the attribute.
  element.style.display = 'none';
  // A visible part is invalid too, and shows the message. The browser could not focus this one.
  element.addEventListener('invalid', (event) => event.preventDefault());
});
