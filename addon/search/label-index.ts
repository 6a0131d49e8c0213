import { groupBy } from './group-by.ts';
import { foldLetters, tidy } from './text.ts';

import type { Item } from '../values/items.ts';

/** Text that differs only in this way is the same word. */
export const caseless = (text: string): string => tidy(text).toLowerCase();

const accentless = (text: string): string => foldLetters(tidy(text));

/** Finds items by their whole label. Unlike in a search, punctuation counts. */
export class LabelIndex {
  readonly #items: readonly Item[];
  readonly #byCaseless: Map<string, Item[]>;
  #byAccentless?: Map<string, Item[]>;

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#byCaseless = groupBy(items, ({ label }) => caseless(label));
  }

  exactly(text: string): Item | undefined {
    return this.#byCaseless.get(caseless(text))?.find(({ label }) => tidy(label) === tidy(text));
  }

  ignoringCase(text: string): Item | undefined {
    return this.#byCaseless.get(caseless(text))?.[0];
  }

  /** Undefined if the text could be either of two. */
  ignoringAccents(text: string): Item | undefined {
    this.#byAccentless ??= groupBy(this.#items, ({ label }) => accentless(label));
    const [item, ...others] = this.#byAccentless.get(accentless(text)) ?? [];
    return others.every(({ key }) => key === item!.key) ? item : undefined;
  }

  hasLabelStarting(text: string): boolean {
    const start = text.trimStart().normalize().toLowerCase();
    return [...this.#byCaseless.keys()].some((label) => label.startsWith(start));
  }
}

/** The option or the chosen item that a text names, if it is no new word. */
export function itemNamed(text: string, options: LabelIndex, chosen: LabelIndex): Item | undefined {
  return (
    chosen.exactly(text) ??
    options.exactly(text) ??
    chosen.ignoringCase(text) ??
    options.ignoringCase(text) ??
    options.ignoringAccents(text)
  );
}
