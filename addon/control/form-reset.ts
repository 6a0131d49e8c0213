import { modifier } from 'ember-modifier';

import { afterDispatch, rootOf } from './events.ts';

/** Goes on a form control. Calls back once its form has been reset, unless the reset was cancelled. */
export const onFormReset = modifier(
  (control: HTMLInputElement | HTMLSelectElement, [callback]: [(event: Event) => void]) => {
    const root = rootOf(control);
    const listener = (event: Event) => {
      if (event.target !== control.form) return;
      afterDispatch(event, () => control.isConnected && !event.defaultPrevented && callback(event));
    };

    root.addEventListener('reset', listener, true);
    return () => root.removeEventListener('reset', listener, true);
  },
);
