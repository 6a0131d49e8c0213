import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';

type FormElement = HTMLInputElement | HTMLSelectElement;

const messages = new WeakMap<FormElement, string>();

/** Writes only what has changed, so a message that the app set on the element itself stays. */
export function setValidationMessage(element: FormElement, message = ''): void {
  if (message !== (messages.get(element) ?? '')) element.setCustomValidity(message);
  messages.set(element, message);
}

/** The browser's own words for an empty required element, in the user's language. */
export function missingMessage(tag: 'input' | 'select'): string | undefined {
  if (isServer) return undefined;

  const element = document.createElement(tag);
  element.required = true;
  return element.validationMessage;
}

/** Makes an element fail constraint validation while there is a message. */
export const validity = browserModifier(
  (element: HTMLInputElement | HTMLSelectElement, [message]: [string | undefined]) =>
    setValidationMessage(element, message),
);
