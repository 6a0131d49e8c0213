// The locale files import this, so it needs nothing of Ember.
import { languageOf } from './language.ts';
import { joinList } from './lists.ts';

/** A text for each of a language's plural categories. One that is left out takes `other`. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export interface MessageHelpers {
  /** A number, with the language's digits and grouping. */
  number: (value: number) => string;
  /** The form that goes with a count. */
  plural: (count: number, forms: PluralForms) => string;
  /** Labels joined the language's way. Of more than six, five are named, and `more` adds the rest. */
  list: (labels: readonly string[], more: (named: string, others: number) => string) => string;
  /** A user's text, cut short if it is long. */
  brief: (text: string) => string;
}

const MOST_NAMED = 5;
const MOST_QUOTED = 120;

/** The locale of the control that is calling a message. A call is synchronous, so no other sees it. */
let callersLocale: string | undefined;

/** Calls a message so that its helpers follow a region: Spanish writes 10.000, but in Mexico 10,000. */
export function inLocale<Result>(locale: string | undefined, call: () => Result): Result {
  const outer = callersLocale;
  callersLocale = locale;
  try {
    return call();
  } finally {
    callersLocale = outer;
  }
}

export function brief(text: string): string {
  if (text.length <= MOST_QUOTED) return text;
  return `${[...text.slice(0, MOST_QUOTED)].slice(0, -1).join('')}…`;
}

/**
 * Helpers for writing messages in one language.
 *
 * @param language a language tag, such as "de". A configured locale of that language adds its region
 */
export function messageHelpers(language: string): MessageHelpers {
  const own = language.replaceAll('_', '-');
  const locale = () =>
    callersLocale && languageOf(callersLocale) === languageOf(own) ? callersLocale : own;

  return {
    number: (value) => value.toLocaleString(locale()),
    plural: (count, forms) => forms[new Intl.PluralRules(locale()).select(count)] ?? forms.other,
    list(labels, more) {
      const others = labels.length - MOST_NAMED;
      if (others <= 1) return joinList(labels.map(brief), locale());
      return more(joinList(labels.slice(0, MOST_NAMED).map(brief), locale(), true), others);
    },
    brief,
  };
}
