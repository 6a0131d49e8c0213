// Checks of a call to `configure`, which guards them with a macro.
import { assert, warn } from '@ember/debug';
import { getOwner } from '@ember/owner';

import { describe } from '../values/describe.ts';
import { isObject } from '../values/read.ts';
import { hashErrors, plainEntries, warnOfUnknownKeys } from './message-types.ts';

function checkOwner(owner: unknown): void {
  assert(
    `configure: the first argument must be the owner, such as the application instance, but is ${describe(owner)}.`,
    isObject(owner),
  );
  assert(
    'configure: the first argument is the application, which owns no component. Call configure in an instance initializer, not in an initializer.',
    !('buildInstance' in owner),
  );
  // Any object can be an owner, so this is no error.
  warn(
    'configure: the first argument has an owner of its own, which is probably the one that you mean. Pass getOwner(this).',
    (getOwner(owner) ?? owner) === owner,
    { id: 'ember-native-select.no-effect' },
  );
}

/** A getter is checked later, as a control reads it. */
export function checkSettings(
  owner: object,
  settings: unknown,
  checkLocale: (locale: unknown) => void,
): void {
  checkOwner(owner);
  assert(
    `configure: the second argument must be { messages, locale }, but is ${describe(settings)}.`,
    isObject(settings),
  );

  const { messages, locale, ...others } = Object.fromEntries(plainEntries(settings));
  const [unknown] = Object.keys(others);
  // A service may hold the two settings beside its other state.
  const isLiteral = Object.getPrototypeOf(settings) === Object.prototype;
  assert(
    `configure: there is no setting "${unknown}". Pass { messages, locale }.`,
    !unknown || !isLiteral,
  );

  checkLocale(locale);
  const [error] = hashErrors('messages', messages);
  assert(`configure: ${error}`, !error);
  warnOfUnknownKeys(owner, messages);
}
