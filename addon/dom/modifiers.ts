// FastBoot runs no modifiers. A server that emulates a DOM does, but it is no browser.
import { scheduleOnce } from '@ember/runloop';
import { modifier, type FunctionBasedModifier } from 'ember-modifier';

import { isServer } from './platform.ts';

/** A modifier that does nothing on a server. */
export function browserModifier<Modified extends Element, Positional extends unknown[] = []>(
  modify: (element: Modified, positional: Positional) => void | (() => unknown),
): FunctionBasedModifier<{ Element: Modified; Args: { Positional: Positional; Named: object } }> {
  return modifier<Modified, Positional, object>(isServer ? () => {} : modify);
}

/** What a modifier does to its element. It may return what undoes that. */
type SetUp = (element: never, ...args: never[]) => void | (() => unknown);

/**
 * Runs a function of one control as a modifier. Glimmer keeps each modifier's definition for as long
 * as the app lives, so a control that is rendered by the thousand should define none of its own.
 */
export const setUp = browserModifier((element: Element, [run, ...args]: [SetUp, ...unknown[]]) =>
  run(element as never, ...(args as never[])),
);

/** In an emulated DOM, Glimmer sets `selected` and `value` as properties, which are not serialised. */
export const serverAttribute = modifier(
  (element: Element, [name, value]: [string, string | boolean | undefined]) => {
    if (!isServer) return;
    if (typeof value === 'string') element.setAttribute(name, value);
    else element.toggleAttribute(name, !!value);
  },
);

/** Calls back after each render in which the other arguments have changed. */
export const afterChange = browserModifier(
  (_: Element, [callback, ...watched]: [() => void, ...unknown[]]) => {
    void watched;
    scheduleOnce('afterRender', callback);
  },
);
