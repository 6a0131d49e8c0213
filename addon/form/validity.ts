import { isServer } from '../dom/is-server.ts';

type FormElement = HTMLInputElement | HTMLSelectElement;

const messages = new WeakMap<FormElement, string>();

/** Writes only what has changed, so a message that the app set on the element itself stays. */
export function setProblem(element: FormElement, problem = ''): void {
  if (problem !== (messages.get(element) ?? '')) element.setCustomValidity(problem);
  messages.set(element, problem);
}

/** The browser's own words for an empty required element, in the user's language. */
export function missingMessage(tag: 'input' | 'select'): string | undefined {
  if (isServer) return undefined;

  const element = document.createElement(tag);
  element.required = true;
  return element.validationMessage;
}
