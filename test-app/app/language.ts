import { isTesting } from '@ember/debug';
import { waitForPromise } from '@ember/test-waiters';
import { tracked } from '@glimmer/tracking';

import type { Messages } from 'ember-native-select';

/** A language is fetched only when it is chosen. English is built in. */
const LOADERS = {
  en: () => Promise.resolve({ default: undefined }),
  ar: () => import('ember-native-select/locales/ar'),
  de: () => import('ember-native-select/locales/de'),
  es: () => import('ember-native-select/locales/es'),
  fr: () => import('ember-native-select/locales/fr'),
  it: () => import('ember-native-select/locales/it'),
  ja: () => import('ember-native-select/locales/ja'),
  nl: () => import('ember-native-select/locales/nl'),
  pl: () => import('ember-native-select/locales/pl'),
  pt: () => import('ember-native-select/locales/pt'),
  zh: () => import('ember-native-select/locales/zh'),
};

export type Code = keyof typeof LOADERS;

export const CODES = Object.keys(LOADERS) as Code[];

const STORAGE_KEY = 'gallery-language';

function storage(): Storage | undefined {
  try {
    return isTesting() ? undefined : sessionStorage;
  } catch {
    // The visitor has blocked storage.
    return undefined;
  }
}

/** The language of the controls and of their data. It is what the site gives to `configure`. */
class Language {
  /** Only a page whose examples have translated data shows the switcher. The others are English. */
  @tracked isOffered = true;
  @tracked private chosen?: { locale: Code; messages?: Messages };

  #wanted?: Code;

  get locale(): Code {
    return (this.isOffered && this.chosen?.locale) || 'en';
  }

  get messages(): Messages | undefined {
    return this.isOffered ? this.chosen?.messages : undefined;
  }

  get direction(): 'rtl' | undefined {
    return this.locale === 'ar' ? 'rtl' : undefined;
  }

  choose = async (code: Code | null): Promise<void> => {
    const wanted = (this.#wanted = code ?? 'en');
    const loading: Promise<{ default?: Messages }> = LOADERS[wanted]();
    const { default: messages } = await waitForPromise(loading);
    if (wanted !== this.#wanted) return;

    this.chosen = { locale: wanted, messages };
    storage()?.setItem(STORAGE_KEY, wanted);
  };

  /** Goes back to the language of this tab, so that it outlasts a reload and a link to another page. */
  restore(): Promise<void> {
    const stored = storage()?.getItem(STORAGE_KEY);
    return this.choose(CODES.find((code) => code === stored) ?? 'en');
  }
}

export const language = new Language();
