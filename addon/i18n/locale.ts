import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { describe } from '../values/describe.ts';
import { settingOf } from './settings.ts';

import type { Caller } from '../values/boundary.ts';

/**
 * A locale as `Intl` takes it. Servers write `en_US`, and `navigator.languages` is a list. A
 * malformed one is English in production.
 *
 * @param name what to call it in an error
 */
export function toLocale(given: unknown, name: string): string | undefined {
  if (!given) return undefined;

  try {
    const tags = Intl.getCanonicalLocales(
      [given].flat().map((tag) => String(tag).replaceAll('_', '-')),
    );
    return (tags.length > 1 && Intl.DateTimeFormat.supportedLocalesOf(tags)[0]) || tags[0];
  } catch {
    if (macroCondition(isDevelopingApp())) {
      assert(`${name} must be a language tag such as "en-GB", but is ${describe(given)}.`);
    }
    return 'en';
  }
}

/** The locale that is configured for a component's owner. */
export const localeOf = (component: object, caller: Caller): string | undefined =>
  toLocale(settingOf(component, 'locale', caller), 'configure: locale');
