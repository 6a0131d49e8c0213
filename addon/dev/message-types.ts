// Errors for messages of the wrong type. Callers guard them with a macro.
import { warn } from '@ember/debug';
import { getOwner } from '@ember/owner';
import { isHTMLSafe } from '@ember/template';

import en from '../locales/en.ts';
import { surface, type Caller, type Owner } from '../values/boundary.ts';
import { describe } from '../values/describe.ts';
import { optional } from '../values/optional.ts';
import { isObject, isPromise } from '../values/read.ts';
import { isFirstWarning, nearest } from '../values/warnings.ts';

type HashName = '@messages' | 'messages';

/** An object's own properties, except for getters, which may not be ready to run. */
export function plainEntries(hash: object): [key: string, value: unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(hash)).flatMap(([key, { value }]) =>
    value === undefined ? [] : [[key, value]],
  );
}

function typeErrors(hashName: HashName, key: string, message: unknown): string[] {
  if (optional(message) === undefined || !Object.hasOwn(en, key)) return [];

  const expected = typeof Reflect.get(en, key);
  if (expected === (isHTMLSafe(message) ? 'string' : typeof message)) return [];
  return [`${hashName}.${key} must be a ${expected}, but is ${describe(message)}.`];
}

/** What is wrong with a hash of messages, as far as can be told without running its getters. */
export function hashErrors(hashName: HashName, hash: unknown): string[] {
  if (!hash) return [];

  // An `@messages` that is no hash has a warning of its own.
  if (hashName === 'messages') {
    const example = 'the default export of "ember-native-select/locales/de"';
    if (isPromise(hash)) return ['messages is a promise. Wait for it, and pass its result.'];
    if (typeof hash !== 'object' || Array.isArray(hash)) {
      return [`messages must be a hash, such as ${example}, but is ${describe(hash)}.`];
    }
    if ('default' in hash) return ['messages is a module. Pass its default export.'];
  }
  if (!isObject(hash)) return [];
  return plainEntries(hash).flatMap(([key, message]) => typeErrors(hashName, key, message));
}

/** Warns once for an owner of each configured key that no control reads. */
export function warnOfUnknownKeys(owner: object, hash: unknown): void {
  for (const key of isObject(hash) ? Object.keys(hash) : []) {
    if (Object.hasOwn(en, key) || !isFirstWarning(owner, `messages.${key}`)) continue;

    const suggestion = nearest(key, Object.keys(en));
    const advice = suggestion ? ` Did you mean "${suggestion}"?` : '';
    warn(`configure: messages has no key "${key}".${advice}`, {
      id: 'ember-native-select.unknown-key',
    });
  }
}

/** Reports each error once, after the render, which goes on with the next message in line. */
function report(
  component: Owner<object>,
  caller: Caller,
  hashName: HashName,
  errors: string[],
): void {
  const [source, name] =
    hashName === 'messages'
      ? [getOwner(component)!, 'configure']
      : [component.args, caller.component];
  for (const error of errors) {
    if (isFirstWarning(source, error)) surface(new TypeError(`${name}: ${error}`));
  }
}

/** Checks a message as it is read, which is when a getter's is known. */
export function checkMessage(
  component: Owner<object>,
  caller: Caller,
  hashName: HashName,
  key: string,
  message: unknown,
): void {
  report(component, caller, hashName, typeErrors(hashName, key, message));
}

const checked = new WeakSet<object>();

/** Checks all of a hash as it is first used, since some messages are seldom read. */
export function checkHash(
  component: Owner<object>,
  caller: Caller,
  hashName: HashName,
  hash: unknown,
): void {
  if (!hash || checked.has(hash)) return;

  const errors = hashErrors(hashName, hash);
  report(component, caller, hashName, errors);
  if (errors.length > 0 || !isObject(hash)) return;

  checked.add(hash);
  if (hashName === 'messages') warnOfUnknownKeys(getOwner(component)!, hash);
}
