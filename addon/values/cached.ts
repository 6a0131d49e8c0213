import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached as cachedByEmber } from '@glimmer/tracking';

function cachedWithError(target: object, key: string | symbol, property: PropertyDescriptor): void {
  const compute = property.get!;
  const outcome: PropertyDescriptor = {
    get(): { value?: unknown; error?: unknown } {
      try {
        return { value: compute.call(this) };
      } catch (error) {
        return { error };
      }
    },
  };
  (cachedByEmber as MethodDecorator)(target, key, outcome);

  property.get = function (): unknown {
    const result = outcome.get!.call(this);
    if ('error' in result) throw result.error;
    return result.value;
  };
}

/**
 * `@cached`, for getters that read an app's items. Ember's gives `undefined` once it has thrown,
 * and the errors that follow from that would hide our assertion.
 */
export const cached = (
  macroCondition(isDevelopingApp()) ? cachedWithError : cachedByEmber
) as typeof cachedByEmber;

/** A tracked reason to keep what is rendered, such as a `PressHold` or a `ScreenReaderPause`. */
export interface Hold {
  readonly isOn: boolean;
}

/** Makes a function that repeats its last result while any of the holds is on. */
export function frozenWhile<Result>(holds: readonly Hold[], compute: () => Result): () => Result {
  let last: { result: Result } | undefined;
  return () => {
    if (!holds.some(({ isOn }) => isOn) || !last) last = { result: compute() };
    return last.result;
  };
}
