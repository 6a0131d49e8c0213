import { modifier } from 'ember-modifier';

import { setProblem } from './validity.ts';

/** Makes an element fail constraint validation while there is a message. */
export const problem = modifier(
  (element: HTMLInputElement | HTMLSelectElement, [message]: [string | undefined]) =>
    setProblem(element, message),
);
