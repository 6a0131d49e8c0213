import { assert } from '@ember/debug';

import { browserModifier } from '../dom/modifiers.ts';

type Handler = (...args: unknown[]) => unknown;

const argumentOf = (args: object, name: string) => (args as Record<string, unknown>)[name];

/** The handlers passed under any of the names that one event had in emberx-select 3 and 4. */
export function handlersNamed(args: object, names: readonly string[]): Handler[] {
  return names
    .map((name) => argumentOf(args, name))
    .filter((handler): handler is Handler => typeof handler === 'function');
}

/**
 * A string action is an error in development. Production only logs it, since an error in a render
 * would take the page down.
 */
export function refuseStringActions(args: object, names: readonly string[]): void {
  for (const name of names) {
    const handler = argumentOf(args, name);
    if (typeof handler !== 'string') continue;

    const message = `XSelect (compat): ${name}="${handler}" is a string action, which is not supported. Pass a function, as in ${name}=this.${handler}.`;
    assert(message, typeof handler !== 'string');
    console.error(message);
  }
}

/** A curly invocation has no attributes, so it passes `data-*` and `aria-*` as arguments. */
export const curlyAttributes = browserModifier((element: Element, [args]: [object]) => {
  for (const name of Object.keys(args).filter((key) => /^(data|aria)-/.test(key))) {
    const value = (args as Record<string, unknown>)[name];
    const isFlag = name.startsWith('data-') && typeof value === 'boolean';

    if (isFlag || value == null) element.toggleAttribute(name, !!value);
    else element.setAttribute(name, String(value));
  }
});
