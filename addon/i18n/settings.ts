// What `configure` stores. XSelect reads it too, so this file stays small.
import { get } from '@ember/object';
import { getOwner } from '@ember/owner';
import { tracked } from '@glimmer/tracking';

import { attempt, type Caller } from '../values/boundary.ts';

class Configuration {
  @tracked settings: object = {};
}

const configurations = new WeakMap<object, Configuration>();

/** It is made on the first read too, so that a control that is already shown follows `configure`. */
export function configurationOf(owner: object): Configuration {
  if (!configurations.has(owner)) configurations.set(owner, new Configuration());
  return configurations.get(owner)!;
}

/** A setting of a component's owner, unchecked. If the app's getter throws, there is none. */
export function settingOf(
  component: object,
  path: 'locale' | 'messages' | 'messages.valueMissing',
  caller: Caller,
): unknown {
  const { settings } = configurationOf(getOwner(component) ?? component);
  return attempt(caller, path, () => get(settings, path));
}
