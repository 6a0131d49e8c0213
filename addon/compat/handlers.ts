import { assert } from '@ember/debug';

type Handler = (...args: unknown[]) => unknown;

/** The handlers passed under any of the names that one event had in emberx-select 3 and 4. */
export function handlersNamed(args: object, ...names: string[]): Handler[] {
  return names.flatMap((name) => {
    const handler = (args as Record<string, unknown>)[name];
    assert(
      `XSelect (compat): ${name}="${String(handler)}" is a string action, which is not supported. Pass a function, as in ${name}=this.${String(handler)}.`,
      typeof handler !== 'string',
    );
    return typeof handler === 'function' ? [handler as Handler] : [];
  });
}
