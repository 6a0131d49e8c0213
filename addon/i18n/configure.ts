import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { checkSettings } from '../dev/settings.ts';
import { toLocale } from './locale.ts';
import { configurationOf } from './settings.ts';

import type { Messages } from '../locales/en.ts';
import type { Optional } from '../values/optional.ts';

export interface Settings {
  /**
   * The words of every control, such as `ember-native-select/locales/de`.
   * @default English
   */
  readonly messages?: Optional<Partial<Messages>>;
  /**
   * A language tag, such as `"de-AT"`. It decides how times, lists and numbers are written, and
   * what a search finds.
   * @default For times, the browser's
   */
  readonly locale?: Optional<string>;
}

/**
 * Sets the language of every control of an app. Either setting may be a getter, and the controls
 * follow the tracked state that it reads. A later call replaces an earlier one.
 *
 * @param owner the application instance, or whatever was given to `renderComponent` as its owner
 */
export function configure(owner: object, settings: Settings): void {
  if (macroCondition(isDevelopingApp())) {
    checkSettings(owner, settings, (locale) => toLocale(locale, 'configure: locale'));
  }
  configurationOf(owner).settings = settings ?? {};
}
