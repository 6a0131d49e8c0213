// Where a control finds each message: in its `@messages`, in those that are configured, or in English.
import { get } from '@ember/object';
import { isHTMLSafe } from '@ember/template';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { checkHash, checkMessage } from '../dev/message-types.ts';
import { attempt, printable, type Caller, type Owner } from '../values/boundary.ts';
import { isObject } from '../values/read.ts';
import { inLocale } from './helpers.ts';
import { localeOf } from './locale.ts';
import { settingOf } from './settings.ts';

type Phrase = (...parts: unknown[]) => unknown;

/**
 * In a control's own `@messages`, these keys have a short form too. In a hash for every control,
 * the short ones belong to the search.
 */
const SHORT_KEYS = {
  noOptions: 'empty',
  timeList: 'list',
  timeCount: 'count',
  timeUnfinished: 'unfinished',
} as const;

type LongKey = keyof typeof SHORT_KEYS;

/** The short forms' types. A whole language fits too, though its `count` takes one more number. */
type ShortForms<Defaults> = {
  [Key in keyof Defaults & LongKey as (typeof SHORT_KEYS)[Key]]: Key extends 'timeCount'
    ? (total: number, ...unused: never[]) => string
    : Defaults[Key];
};

/** What a control's `@messages` takes. */
export type OwnMessages<Defaults> = Partial<Defaults & ShortForms<Defaults>>;

/** A place where the app may have put a message. */
interface Place {
  hash: unknown;
  hashName: '@messages' | 'messages';
  key: string;
}

/** A control's messages. Each is looked up as it is read, so only the getters that are needed run. */
export function messagesOf<Defaults extends object>(
  component: Owner<{ messages?: unknown }>,
  defaults: Defaults,
  caller: Caller,
  locale = localeOf(component, caller),
): Defaults {
  const own = component.args.messages;
  const configured = settingOf(component, 'messages', caller);
  if (!own && !configured && !locale) return defaults;

  if (macroCondition(isDevelopingApp())) {
    checkHash(component, caller, '@messages', own);
    checkHash(component, caller, 'messages', configured);
  }

  /** The message at the first place that has one of the right type, or else the default. */
  function resolve(standard: unknown, [place, ...rest]: Place[]): unknown {
    if (!place) return standard;

    const { hash, hashName, key } = place;
    const name = `${hashName}.${key}`;
    const next = () => resolve(standard, rest);
    const given = isObject(hash) ? attempt(caller, name, () => get(hash, key)) : undefined;
    if (macroCondition(isDevelopingApp())) checkMessage(component, caller, hashName, key, given);

    if (typeof standard !== 'function') {
      return typeof given === 'string' || isHTMLSafe(given) ? given : next();
    }
    if (typeof given !== 'function') return next();
    return (...parts: unknown[]) =>
      attempt(
        caller,
        name,
        () => printable(given.apply(hash, parts)),
        () => (next() as Phrase)(...parts),
      );
  }

  return new Proxy(defaults, {
    get(_, key): unknown {
      const standard: unknown = Reflect.get(defaults, key);
      if (typeof key !== 'string' || !Object.hasOwn(defaults, key)) return standard;

      const shortKey: string | undefined = SHORT_KEYS[key as LongKey];
      const message = resolve(standard, [
        { hash: own, hashName: '@messages', key },
        ...(shortKey ? [{ hash: own, hashName: '@messages', key: shortKey } as const] : []),
        { hash: configured, hashName: 'messages', key },
      ]);
      if (typeof message !== 'function') return message;
      return (...parts: unknown[]) => inLocale(locale, () => message(...parts));
    },
  });
}
