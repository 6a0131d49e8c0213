import { browserModifier } from '../dom/modifiers.ts';

/** Called when a submit fails on a hidden field. The first such field of a form is to get the focus. */
export type OnReportValidity = (isFirst: boolean) => void;

/** Test libraries make `focus` a getter, so an assignment would throw. */
export function replaceFocusMethod(field: HTMLElement, focus: () => void): void {
  Object.defineProperty(field, 'focus', { value: focus, configurable: true, writable: true });
}

/** A browser reports an invalid element by focusing it, and points its message at it. */
function makeFocusable(field: HTMLElement): void {
  field.hidden = false;
  field.tabIndex = -1;
  field.setAttribute('aria-hidden', 'true');
  field.style.cssText =
    'position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; pointer-events: none';
}

/**
 * Keeps a hidden field out of sight, whatever the page's styles.
 *
 * With `onReportValidity` the field can take the focus of a failed submit, though it is invisible,
 * and calls back to pass it on. It is laid out only from then on, which a table of them would feel.
 */
export const hideField = browserModifier(
  (field: HTMLElement, [onReportValidity]: [OnReportValidity?]) => {
    // An app's `input { display: block }` would beat the attribute.
    field.style.display = 'none';
    // Otherwise a visible part is invalid too, and shows the message.
    if (!onReportValidity) {
      return field.addEventListener('invalid', (event) => event.preventDefault());
    }

    const onFocus = () => onReportValidity(true);
    // A form library focuses a field by its name.
    replaceFocusMethod(field, onFocus);
    field.addEventListener('invalid', () => {
      makeFocusable(field);
      field.addEventListener('focus', onFocus);
      // `checkValidity` fires this event too, and marks nothing.
      if (field.matches(':is(:user-invalid)')) onReportValidity(false);
    });
  },
);
