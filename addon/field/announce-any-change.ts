import { run } from '@ember/runloop';

import { announceChange } from '../dom/events.ts';

const CARRIER = ':is(.x-select, [data-x-value])[name]';

/** Runs an app's handler, and tells the form's listeners if that changed the control in `container`. */
export function announceAnyChange(container: Element, handler: () => unknown): void {
  const carrier = () => container.querySelector<HTMLInputElement | HTMLSelectElement>(CARRIER);

  function submitted(): string {
    const element = carrier();
    return JSON.stringify(element?.form && new FormData(element.form).getAll(element.name));
  }

  const before = submitted();
  run(handler);

  const element = carrier();
  if (element && submitted() !== before) announceChange(element);
}
