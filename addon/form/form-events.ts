import { afterListeners, capture } from '../dom/events.ts';
import { followRoot } from '../dom/roots.ts';

export interface FormListeners {
  /** The form that the control belongs to now. */
  form(): HTMLFormElement | null | undefined;
  /** A reset has begun. The app may yet cancel it. */
  beforeReset?(event: Event): void;
  /** No one has cancelled the reset. This comes before `form.reset()` returns, so what the app does next wins. */
  reset(event: Event): void;
  /** The form passed validation, and the app has yet to hear of its submission. */
  beforeSubmit?(event: SubmitEvent): void;
}

/** Hears of a form's events at the root, as `form="…"` may name any form there. */
export function listenToForm(
  element: Element,
  signal: AbortSignal,
  listeners: FormListeners,
): void {
  // A container that has just been attached is heard at two roots.
  const heard = new WeakSet<Event>();

  function onEvent(event: SubmitEvent): void {
    if (event.target !== listeners.form() || heard.has(event)) return;
    heard.add(event);
    if (event.type === 'submit') return listeners.beforeSubmit?.(event);

    listeners.beforeReset?.(event);
    afterListeners(event, () => {
      if (!signal.aborted && !event.defaultPrevented) listeners.reset(event);
    });
  }

  followRoot(element, signal, (root, stay) => {
    capture(root, 'reset', stay, onEvent);
    capture(root, 'submit', stay, onEvent);
  });
}
