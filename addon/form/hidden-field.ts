import { browserModifier } from '../dom/modifiers.ts';

/**
 * Goes on a `hidden` form element that stands in for visible parts.
 *
 * A browser reports a problem by focusing its element. With `onReportValidity`, this one can take that
 * focus, unseen, and calls back to pass it on.
 */
export const hideField = browserModifier(
  (element: HTMLElement, [onReportValidity]: [(() => void)?]) => {
    if (onReportValidity) {
      element.hidden = false;
      element.tabIndex = -1;
      element.setAttribute('aria-hidden', 'true');
      element.style.cssText =
        'position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; pointer-events: none';
      element.addEventListener('focus', onReportValidity);
      return;
    }

    // An app's `input { display: block }` would beat the attribute.
    element.style.display = 'none';
    // A visible part is invalid too, and shows the message. The browser could not focus this one.
    element.addEventListener('invalid', (event) => event.preventDefault());
  },
);
