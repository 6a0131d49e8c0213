import { browserModifier } from '../dom/modifiers.ts';

/**
 * Keeps a hidden field out of sight, whatever the page's styles.
 *
 * A browser reports an invalid element by focusing it. With `onReportValidity` the field can take
 * that focus, though it is invisible, and calls back to pass it on. It focuses only the first of a
 * form, and marks the others, which call back too.
 */
export const hideField = browserModifier(
  (element: HTMLElement, [onReportValidity]: [((isFirst: boolean) => void)?]) => {
    if (onReportValidity) {
      element.hidden = false;
      element.tabIndex = -1;
      element.setAttribute('aria-hidden', 'true');
      element.style.cssText =
        'position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; pointer-events: none';
      element.addEventListener('focus', () => onReportValidity(true));
      // `checkValidity` fires this event too, and marks nothing.
      element.addEventListener(
        'invalid',
        () => element.matches(':is(:user-invalid)') && onReportValidity(false),
      );
      return;
    }

    // An app's `input { display: block }` would beat the attribute.
    element.style.display = 'none';
    // A visible part is invalid too, and shows the message. The browser could not focus the hidden
    // field.
    element.addEventListener('invalid', (event) => event.preventDefault());
  },
);
