import type { CompositeControl } from './composite-control.ts';

/** For a button that goes as it is pressed, and would take the focus with it. */
export const focusFirst =
  (control: CompositeControl, action: (event: Event) => void) =>
  (event: Event): void => {
    // A label around the control would click the main part.
    event.preventDefault();
    control.focus();
    action(event);
  };
