import { get } from '@ember/object';

import type { AnyAccessor } from './types.ts';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isPair(value: unknown): value is { value: unknown; label: unknown } {
  return isObject(value) && 'value' in value && 'label' in value;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function';
}

/**
 * As `Promise.resolve`, but it calls a thenable's `then` at once. An ember-concurrency task that
 * fails before anything has called that reports its error as uncaught.
 */
export function toPromise(result: unknown): Promise<unknown> {
  return isPromise(result) && !(result instanceof Promise)
    ? new Promise((resolve, reject) => result.then(resolve, reject))
    : Promise.resolve(result);
}

/**
 * Reads a property that may be absent. Asking first saves a tracking tag for
 * each miss, and schema-backed records throw when read for an unknown field.
 */
export function field(source: unknown, name: string): unknown {
  return isObject(source) && (name in source || 'unknownProperty' in source)
    ? get(source, name)
    : undefined;
}

/** As `field`, for a proxy's property that `in` does not find. */
export function fieldIfAny(source: unknown, name: string): unknown {
  try {
    return isObject(source) ? get(source, name) : undefined;
  } catch {
    // A schema object throws for a field that it lacks.
    return undefined;
  }
}

/** A path means nothing to a primitive. */
export function appliesTo(source: unknown, accessor: AnyAccessor): boolean {
  return isObject(source) || typeof accessor === 'function';
}

/**
 * Reads an item by a path or a function. The app's function is never called with `null` or
 * `undefined`.
 */
export function read(source: unknown, accessor: AnyAccessor): unknown {
  if (source == null) return undefined;
  return typeof accessor === 'function' ? accessor(source) : get(source, accessor);
}

/** EmberData's async relationships: one proxy, whose `content` changes. */
export function isPromiseProxy(value: unknown): value is PromiseLike<unknown> {
  return isPromise(value) && 'content' in value;
}

export function unwrap(value: unknown): unknown {
  return isPromiseProxy(value) ? field(value, 'content') : value;
}

/** A plain string, which never renders as HTML. Nothing is `""`. */
export function toText(value: unknown): string {
  return String(value ?? '');
}

/** Whether a value's text would be `[object Object]`. */
export function isUnprintable(value: unknown): boolean {
  return (
    isObject(value) && (value.toString ?? Object.prototype.toString) === Object.prototype.toString
  );
}
