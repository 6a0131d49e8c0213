import { run } from '@ember/runloop';

import { afterListeners, captureShared } from '../dom/events.ts';
import { followRoot } from '../dom/roots.ts';

export interface FormListeners {
  /** The form that the control belongs to now. */
  form(): HTMLFormElement | null | undefined;
  /** A reset has begun. The app may yet cancel it. */
  beforeReset?(event: Event): void;
  /**
   * The reset was not cancelled. This is called before `form.reset()` returns, so what the app does
   * next wins.
   */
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
  // A container that has just been attached hears each event at two roots.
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
    captureShared(root, 'reset', stay, onEvent);
    captureShared(root, 'submit', stay, onEvent);
  });
}

const changeEvents = () => [
  new Event('input', { bubbles: true, composed: true }),
  new Event('change', { bubbles: true }),
];

const notifications = new WeakSet<Event>();

/** Tells a form's listeners of a change that the browser did not make itself. */
export function notifyFormOfChange(element: Element): void {
  for (const event of changeEvents()) {
    notifications.add(event);
    element.dispatchEvent(event);
  }
}

/** Fires the `input` and `change` that the browser should have fired for a pick. */
export function fireChange(element: Element): void {
  for (const event of changeEvents()) element.dispatchEvent(event);
}

/**
 * Whether `notifyFormOfChange` fired an event. The app knows of that change already, so it is no
 * pick.
 */
export function isFormNotification(event: Event): boolean {
  return notifications.has(event);
}

const NAMED_FIELD = ':is(.x-select, [data-x-value])[name]';

/** Runs an app's handler, and tells the form's listeners of each control in `container` that it changed. */
export function notifyFormIfChanged(container: Element, handler: () => unknown): void {
  const fields = () => [
    ...container.querySelectorAll<HTMLInputElement | HTMLSelectElement>(NAMED_FIELD),
  ];
  const submitted = ({ form, name }: HTMLInputElement | HTMLSelectElement) =>
    JSON.stringify(form && new FormData(form).getAll(name));

  // The values are noted by name, as the change may replace a hidden input.
  const before = new Map(fields().map((field) => [field.name, submitted(field)]));
  run(handler);

  for (const field of fields()) {
    if (submitted(field) !== before.get(field.name)) notifyFormOfChange(field);
  }
}
