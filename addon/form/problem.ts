import { browserModifier } from '../dom/modifiers.ts';
import { setProblem } from './validity.ts';

/** Makes an element fail constraint validation while there is a message. */
export const problem = browserModifier(
  (element: HTMLInputElement | HTMLSelectElement, [message]: [string | undefined]) =>
    setProblem(element, message),
);
