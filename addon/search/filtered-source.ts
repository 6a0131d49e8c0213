import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { localeOf } from '../i18n/locale.ts';
import { atOnce, attempt, type Caller, type Owner } from '../values/boundary.ts';
import { cached } from '../values/cached.ts';
import { warnOfFilterResult } from '../values/warnings.ts';
import { Catalogue, type Matches } from './catalogue.ts';
import { isTooLong } from './text.ts';
import { transliterationFor, type Transliterate } from './transliteration.ts';

import type { AppFunction } from '../values/generics.ts';
import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';
import type { OptionSource } from '../values/source.ts';
import type { SearchBy } from './fields.ts';

export interface FilterArgs {
  searchBy?: SearchBy;
  filter?: Optional<AppFunction<[item: unknown, query: string]>>;
}

/** The items of another source that match a query, best first. */
export class FilteredSource implements OptionSource {
  @tracked private attempts = 0;

  constructor(
    private readonly inner: OptionSource,
    private readonly owner: Owner<FilterArgs>,
    private readonly caller: Caller,
    readonly query: () => string,
  ) {}

  @cached
  get transliterate(): Transliterate | undefined {
    return transliterationFor(localeOf(this.owner, this.caller));
  }

  get items(): readonly Item[] {
    return this.matches.items;
  }

  get allItems(): readonly Item[] {
    return this.inner.items;
  }

  get isBusy(): boolean {
    return this.inner.isBusy;
  }

  get failure(): Matches['failure'] {
    return this.#args.filter ? this.matches.failure : undefined;
  }

  retry(): void {
    this.attempts++;
  }

  @cached
  get matches(): Matches {
    void this.attempts;
    return this.find(this.query());
  }

  find(query: string): Matches {
    const { filter } = this.#args;
    const { items } = this.inner;

    if (!filter) {
      // Folded as soon as anything is listed, so that the first key is as quick as the rest.
      const { catalogue } = this;
      return query ? catalogue.find(query) : { items };
    }
    if (!query) return { items };

    const isMatch = ({ source }: Item) => {
      const result = source != null && atOnce(filter(source, query));
      if (macroCondition(isDevelopingApp())) {
        warnOfFilterResult(this.caller.component, this.#args, result);
      }
      return result;
    };
    return attempt(
      this.caller,
      '@filter',
      (): Matches => ({ items: isTooLong(query) ? [] : items.filter(isMatch) }),
      (error) => ({ items: [], failure: { error } }),
    );
  }

  catalogueOf(items: readonly Item[]): Catalogue {
    return new Catalogue(items, this.#args.searchBy, this.transliterate);
  }

  get #args(): FilterArgs {
    return this.owner.args;
  }

  @cached
  private get catalogue(): Catalogue {
    return this.catalogueOf(this.inner.items);
  }
}
