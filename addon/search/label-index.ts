import { groupBy } from '../values/group-by.ts';
import { fieldsOf, type SearchBy } from './fields.ts';
import { foldLetters } from './text.ts';
import { caseless, plain, tidy } from './tidy.ts';

import type { Item } from '../values/items.ts';
import type { Transliterate } from './transliteration.ts';

const accentless = (text: string): string => foldLetters(plain(text)).replaceAll(' & ', ' and ');

/** The one item among some, or nothing if they stand for different values. */
function sole([item, ...others]: Item[] = []): Item | undefined {
  return others.every(({ key }) => key === item!.key) ? item : undefined;
}

/** Finds items by their whole label, or a whole `@searchBy` field. Unlike in a search, punctuation counts. */
export class LabelIndex {
  readonly #items: readonly Item[];
  readonly #byCaseless: Map<string, Item[]>;
  #byAccentless?: Map<string, Item[]>;
  #byTransliteration?: Map<string, Item[]>;
  #byField?: Map<string, { item: Item }[]>;

  constructor(
    items: readonly Item[],
    private readonly searchBy?: SearchBy,
    private readonly transliterate?: Transliterate,
  ) {
    this.#items = items;
    this.#byCaseless = groupBy(items, ({ label }) => caseless(label));
  }

  exactly(text: string): Item | undefined {
    return this.#byCaseless.get(caseless(text))?.find(({ label }) => tidy(label) === tidy(text));
  }

  ignoringKeyboard(text: string): Item | undefined {
    return this.#byCaseless.get(caseless(text))?.find(({ label }) => plain(label) === plain(text));
  }

  ignoringCase(text: string): Item | undefined {
    return this.#byCaseless.get(caseless(text))?.[0];
  }

  ignoringAccents(text: string): Item | undefined {
    this.#byAccentless ??= groupBy(this.#items, ({ label }) => accentless(label));
    return sole(this.#byAccentless.get(accentless(text)));
  }

  transliterated(text: string): Item | undefined {
    const { transliterate } = this;
    if (!transliterate) return undefined;

    this.#byTransliteration ??= groupBy(this.#items, ({ label }) =>
      accentless(transliterate(label)),
    );
    return sole(this.#byTransliteration.get(accentless(transliterate(text))));
  }

  byField(text: string): Item | undefined {
    if (!this.searchBy || !text) return undefined;

    this.#byField ??= groupBy(
      this.#items.flatMap((item) =>
        fieldsOf(item, this.searchBy).map((field) => ({ item, field })),
      ),
      ({ field }) => accentless(field),
    );
    return sole(this.#byField.get(accentless(text))?.map(({ item }) => item));
  }

  hasLabelStarting(text: string): boolean {
    const start = caseless(text) + (/\s$/.test(text) ? ' ' : '');
    return [...this.#byCaseless.keys()].some((label) => label.startsWith(start));
  }
}

/** The option or the chosen item that a text names, if it is no new word. */
export function findExactMatch(
  text: string,
  options: LabelIndex,
  chosen: LabelIndex,
): Item | undefined {
  return (
    chosen.exactly(text) ??
    options.exactly(text) ??
    chosen.ignoringKeyboard(text) ??
    options.ignoringKeyboard(text) ??
    chosen.ignoringCase(text) ??
    options.ignoringCase(text) ??
    options.ignoringAccents(text) ??
    options.byField(text) ??
    options.transliterated(text)
  );
}
