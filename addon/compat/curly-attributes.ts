import { browserModifier } from '../dom/modifiers.ts';

/** A curly invocation has no attributes, so it passes `data-*` and `aria-*` as arguments. */
export const curlyAttributes = browserModifier((element: Element, [args]: [object]) => {
  for (const name of Object.keys(args).filter((key) => /^(data|aria)-/.test(key))) {
    const value = (args as Record<string, unknown>)[name];
    const isFlag = name.startsWith('data-') && typeof value === 'boolean';

    if (isFlag || value == null) element.toggleAttribute(name, !!value);
    else element.setAttribute(name, String(value));
  }
});
