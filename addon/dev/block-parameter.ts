import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { asDeclared } from '../values/generics.ts';
import { watchBlockParameter, type ComponentName } from './check.ts';

/**
 * Gives `xs` its type on its way to a default block, and in development warns if it is used as an
 * item.
 */
export function asBlockParameter<Declared>(xs: object, component: ComponentName): Declared {
  return asDeclared(macroCondition(isDevelopingApp()) ? watchBlockParameter(component, xs) : xs);
}
