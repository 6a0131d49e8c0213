// Every function of the app's is called through here, so that its failure is the app's to see, and
// never stops a render.
import { isDestroying } from '@ember/destroyable';
import { run } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { describe } from './describe.ts';
import { field, isObject, isPromise, isUnprintable, toText } from './read.ts';

import type { AppFunction } from './generics.ts';
import type { FailedSave } from './types.ts';

export interface ErrorArgs {
  onError?: AppFunction<[error: unknown, save?: FailedSave]>;
}

export interface Owner<Args = ErrorArgs> {
  readonly args: Args;
}

/** The control that calls a function of the app's. */
export interface Caller {
  component: string;
  /** Tells the app that the function has failed. Without this, the error is thrown. */
  report?(argument: string, error: unknown): void;
}

/** The names of the errors with which ember-concurrency, the router and `AbortSignal` cancel. */
const CANCELLATIONS: unknown[] = ['TaskCancelation', 'TransitionAborted', 'AbortError'];

export function isCancellation(error: unknown): boolean {
  return CANCELLATIONS.includes(field(error, 'name'));
}

/** Unlike an assignment, this works on a `DOMException`, and leaves a frozen error be. */
const define = (error: object, name: string, value: unknown) =>
  Reflect.defineProperty(error, name, { value, configurable: true, writable: true });

/** Notes on an error which argument it came from. Returns false if it names one already. */
function blame(error: unknown, argument: string): boolean {
  return isObject(error) && !('argument' in error) && define(error, 'argument', argument);
}

/** As `blame`, and in the message too: an app does not expect these errors, and finds them in a log. */
export function withArgumentName(error: unknown, component: string, argument: string): Error {
  const text = () => toText(field(error, 'message') ?? (isUnprintable(error) ? '' : error));
  const own = error instanceof Error ? error : new Error(text(), { cause: error });
  const { message, stack } = own;
  if (!blame(own, argument)) return own;

  define(own, 'message', `${component}: ${argument} failed: ${message}`);
  // Chromium logs the stack, which begins with the message as it was.
  const named = message && stack?.replace(message, () => own.message);
  if (named) define(own, 'stack', named);
  return own;
}

/** Once the render or the event is over, it is safe to call the app, and to throw. */
const soon = (callback: () => void) => void Promise.resolve().then(callback);

/** Reports an error as uncaught, to `Ember.onerror` or else the window, and interrupts nothing. */
export function surface(error: unknown): void {
  soon(() => {
    try {
      run(() => {
        throw error;
      });
    } catch {
      // An uncaught error would end a server's process.
      (globalThis.reportError ?? console.error)(error);
    }
  });
}

/** Calls a handler such as `@onToggle`. If it throws, the control still finishes what it was doing. */
export function callHandler<Result>(argument: string, call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    blame(error, argument);
    surface(error);
  }
}

/** Gives a failure to `@onError`, or throws it again if there is none. Call this from a rejection handler. */
export function reportFailure(
  { onError }: ErrorArgs,
  argument: string,
  error: unknown,
  ...save: [FailedSave?]
): void {
  blame(error, argument);
  if (!onError) throw error;
  callHandler('@onError', () => onError(error, ...save));
}

/** As `reportFailure`, but a cancellation is none. */
export const reportRejection: typeof reportFailure = (args, argument, error, ...save) => {
  if (!isCancellation(error)) reportFailure(args, argument, error, ...save);
};

/** Reports the failures of the functions that a render calls, though it calls them again and again. */
export function callerFor(owner: Owner<object>, component: string): Caller {
  let seen: Set<string> | undefined;

  function report(argument: string, thrown: unknown): void {
    const error = withArgumentName(thrown, component, argument);
    // A function that fails for many items at once is one failure, whatever its messages.
    const isNew = !(seen ??= new Set()).has(error.message) && !seen.has(argument);
    seen.add(error.message);
    if (!isNew) return;

    seen.add(argument);
    soon(() => {
      const { onError }: ErrorArgs = isDestroying(owner) ? {} : owner.args;
      seen!.delete(argument);
      if (onError) callHandler('@onError', () => onError(error));
      else surface(error);
    });
  }
  return { component, report };
}

/** Calls a function of the app's for a render. If it throws, `orElse` gives the result. */
export function attempt<Result, Else = undefined>(
  caller: Caller,
  argument: string,
  call: () => Result,
  orElse?: (error: unknown) => Else,
): Result | Else {
  try {
    return call();
  } catch (error) {
    if (!caller.report) throw error;
    caller.report(argument, error);
    return orElse?.(error) as Else;
  }
}

export function wrongType(expected: string, result: unknown): TypeError {
  const kind = macroCondition(isDevelopingApp()) ? describe(result) : `this ${typeof result}`;
  return new TypeError(`It must give ${expected}, not ${isPromise(result) ? 'a promise' : kind}.`);
}

/** Refuses the result of an `async` function, where a render cannot wait for one. */
export function atOnce<Result>(result: Result): Result {
  if (result instanceof Promise) throw wrongType('its result at once', result);
  return result;
}

/** Refuses a result that would show as `[object Object]`. */
export function printable<Result>(result: Result): Result {
  if (isUnprintable(result)) throw wrongType('text', result);
  return result;
}
