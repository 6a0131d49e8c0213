import { registerDestructor } from '@ember/destroyable';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { cached } from '../values/cached.ts';
import { idOf } from '../values/identity.ts';
import { entriesOf, itemsOf, listItems, type Item, type Mapping } from '../values/items.ts';
import { distinct } from '../values/matching.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { warnOfEmptyAnswer } from '../values/warnings.ts';
import { assertCount } from './assertions.ts';
import { keepGroupsTogether, type Catalogue, type Matches } from './catalogue.ts';
import { FilteredSource, type FilterArgs } from './filtered-source.ts';
import { isFailure, ServerCalls, type Request } from './server-calls.ts';
import { unlessAborted } from './tasks.ts';
import { isTooLong } from './text.ts';

import type { ErrorArgs, Owner } from '../values/boundary.ts';
import type { AppFunction } from '../values/generics.ts';
import type { Limits } from '../values/lists.ts';
import type { OptionSource } from '../values/source.ts';

const DEBOUNCE_MS = 250;

export interface ServerArgs extends ErrorArgs, Mapping {
  options?: unknown;
  search?: Optional<(query: string, signal: AbortSignal) => unknown>;
  searchMore?: Optional<AppFunction<[query: string, signal: AbortSignal, items: unknown[]]>>;
  debounce?: Optional<Numeric>;
  minLength?: Optional<Numeric>;
}

interface Answer {
  query: string;
  pages: unknown[];
  /** How many items there were before the last page. */
  countBefore: number;
}

/**
 * The answer of `@search` to a query, and of `@searchMore` for further pages. Until there is one,
 * it lists every item of the source that it wraps. Without `@search`, that source does the searching.
 */
export class ServerSource implements OptionSource {
  @tracked pending?: 'query' | 'page';
  @tracked private failedCall?: { error: unknown };
  /** The answer to the last query that got one. It stays while the next is on its way. */
  @tracked private answer?: Answer;

  readonly #args: ServerArgs;
  readonly #inner: FilteredSource;
  readonly #limits: Limits;
  readonly #calls: ServerCalls;
  /** `@search`, as of the last render. */
  #lastSearch: unknown;
  /** The query that was last asked for. */
  #asked?: string;
  /** The user has left since, so the next visit asks again. */
  #isExpired = false;
  /** The request whose answer is to be listed. */
  #request?: Request;
  /** The requests that entries wait for. Further typing does not abort them. */
  readonly #lookUps = new Set<Request>();

  constructor(owner: Owner<ServerArgs>, inner: FilteredSource, limits: Limits) {
    this.#args = owner.args;
    this.#lastSearch = owner.args.search;
    this.#inner = inner;
    this.#limits = limits;
    this.#calls = new ServerCalls(owner, limits.component, 'search');
    registerDestructor(owner, () => {
      this.#release();
      for (const request of this.#lookUps) this.#dropLookUp(request);
    });

    if (macroCondition(isDevelopingApp())) {
      assertCount(limits.component, '@debounce', owner.args.debounce, 0);
      assertCount(limits.component, '@minLength', owner.args.minLength, 0);
    }
  }

  get query(): string {
    return this.#inner.query();
  }

  get transliterate(): FilteredSource['transliterate'] {
    return this.#inner.transliterate;
  }

  get isPartial(): boolean {
    return !!this.#args.search;
  }

  get failure(): { error: unknown } | undefined {
    return this.isPartial ? this.failedCall : this.#inner.failure;
  }

  get matches(): Matches {
    if (!this.isPartial) return this.#inner.matches;
    return { items: isTooLong(this.query) ? [] : (this.answered ?? this.#inner.allItems) };
  }

  get items(): readonly Item[] {
    return this.matches.items;
  }

  @cached
  get allItems(): readonly Item[] {
    const answered = this.isPartial && this.answered;
    const { allItems } = this.#inner;
    if (!answered) return allItems;

    const keys = answered.map(({ key }) => key);
    return [...answered, ...distinct(allItems, keys)];
  }

  get isBusy(): boolean {
    return !!this.pending || this.#inner.isBusy;
  }

  /** A page that brings nothing new is the last. */
  get hasMore(): boolean {
    const { answer, answered } = this;
    return !!this.#args.searchMore && !!answer && answered!.length > answer.countBefore;
  }

  /** What is listed was not meant for this query, whose answer is on its way. */
  get isStale(): boolean {
    return this.pending === 'query' && (this.answer?.query ?? '') !== this.query;
  }

  /** The server has yet to be asked. */
  get needsQuery(): boolean {
    const { isPartial, answer, pending, failure, query } = this;
    return isPartial && !answer && !pending && !failure && !isTooLong(query);
  }

  /** Asks for the query once typing pauses, unless it has been asked for. */
  readonly ask = (): void => {
    const { query } = this;
    if (query === this.#asked && !this.#isExpired) return;
    this.#isExpired = false;
    if (!this.#canAsk(query)) return this.forget();

    // No one is typing an empty query, so there is no pause to wait for.
    const delay = query ? (optionalNumber(this.#args.debounce) ?? DEBOUNCE_MS) : 0;
    this.#release();
    this.#asked = query;
    this.#list('query', this.#search(query, delay), (page) => {
      const { answer } = this;
      // The further pages of a query that was asked again stay, unless its first has changed.
      const isSame = answer?.query === query && this.#areAlike(page, answer.pages[0]);
      return isSame
        ? { ...answer, pages: [page, ...answer.pages.slice(1)] }
        : { query, pages: [page], countBefore: 0 };
    });
  };

  catalogueOf(items: readonly Item[]): Catalogue {
    return this.#inner.catalogueOf(items);
  }

  /** How many items match any text, as far as that is known without asking. */
  countMatches(text: string): number | undefined {
    if (!this.isPartial) return this.#inner.find(text).items.length;
    return this.answer?.query === text ? this.answered!.length : undefined;
  }

  /** Only the server can say which item this text is, and it has not answered yet. */
  mustLookUp(text: string): boolean {
    return this.#canAsk(text) && (this.pending === 'query' || this.answer?.query !== text);
  }

  /** Searches for a text at once, whatever is typed next. Gives nothing if that fails, or the signal aborts. */
  async lookUp(text: string, signal?: AbortSignal): Promise<Item[] | undefined> {
    const isAsked = this.pending === 'query' && text === this.#asked;
    const request = isAsked ? this.#request! : this.#search(text, 0);

    this.#lookUps.add(request);
    signal?.addEventListener('abort', () => this.#dropLookUp(request));
    request.send();
    const [outcome] = await Promise.allSettled([unlessAborted(request.page, signal)]);
    const isWanted = this.#lookUps.delete(request);
    if (isWanted && request.life.signal.aborted) return this.lookUp(text, signal);
    return isWanted && outcome.status === 'fulfilled' ? this.#itemsIn([outcome.value]) : undefined;
  }

  askForMore(): void {
    const { answer } = this;
    const { searchMore } = this.#args;
    if (!searchMore || !answer || answer.query !== this.#asked || !this.hasMore || this.pending) {
      return;
    }

    const sources = this.received!.map(({ source }) => source);
    const countBefore = this.answered!.length;
    const request = this.#calls.prepare(
      '@searchMore',
      (signal) => searchMore(answer.query, signal, sources),
      0,
    );
    this.#list('page', request, (page) => ({
      ...answer,
      pages: [...answer.pages, page],
      countBefore,
    }));
    request.send();
  }

  /** Asks again for what failed. */
  readonly retry = (): void => {
    if (!this.isPartial) return this.#inner.retry();
    if (this.answer) return this.askForMore();

    this.#asked = undefined;
    this.ask();
  };

  /** Drops the answer, and any request for one. */
  forget(): void {
    this.#release();
    this.#asked = undefined;
    if (this.answer || this.pending || this.failedCall) {
      this.answer = this.pending = this.failedCall = undefined;
    }
  }

  /** Drops the answer, and asks anew for the query and for the entries that wait. */
  restart(): void {
    const wasAsked = this.#asked !== undefined;
    this.forget();
    for (const { life } of this.#lookUps) life.abort();
    if (wasAsked) this.ask();
  }

  /**
   * Call this after each render in which `@search` may have changed. A new one is asked anew.
   *
   * @param dropEntries drops what was waiting for the old one
   */
  followSearch(state: { readonly hasOptionsOfPick: boolean }, dropEntries: () => void): void {
    if (this.#args.search === this.#lastSearch) return;

    this.#lastSearch = this.#args.search;
    // A search may change with each pick, as to leave out what is chosen. The next entry still counts.
    if (!state.hasOptionsOfPick) dropEntries();
    this.restart();
  }

  /** The user has left. What the search depends on may change, so the next visit asks again. */
  expire(): void {
    this.#isExpired = this.#asked === '' || (this.pending !== 'query' && !this.failedCall);
  }

  /** All that was received, repeats included, so that its length is the next page's offset. */
  @cached
  private get received(): Item[] | undefined {
    return this.answer && this.#itemsIn(this.answer.pages);
  }

  /** The answer's items. Pages overlap when the server's list shifts, so repeats are dropped. */
  @cached
  private get answered(): Item[] | undefined {
    const { received, answer } = this;
    return received && answer!.pages.length > 1 ? keepGroupsTogether(distinct(received)) : received;
  }

  #canAsk(query: string): boolean {
    const { search, minLength } = this.#args;
    return !!search && !isTooLong(query) && [...query].length >= (optionalNumber(minLength) ?? 1);
  }

  #itemsIn(pages: unknown[]): Item[] {
    const entries = pages.flatMap((page) => entriesOf(page, this.#limits));
    return itemsOf(listItems(entries, this.#args, this.#limits));
  }

  #areAlike(...pages: unknown[]): boolean {
    const [one, other] = pages.map((page) =>
      this.#itemsIn([page]).map(
        ({ source, labelIfAny }) => `${String(idOf(source))} ${labelIfAny}`,
      ),
    );
    return one!.join('\n') === other!.join('\n');
  }

  #release(): void {
    const request = this.#request;
    this.#request = undefined;
    if (request && !this.#lookUps.has(request)) request.life.abort();
  }

  #dropLookUp(request: Request): void {
    if (this.#lookUps.delete(request) && request !== this.#request) request.life.abort();
  }

  #search(query: string, delay: number): Request {
    const { search } = this.#args;
    const call = (signal: AbortSignal) => (search ? search(query, signal) : []);
    const request = this.#calls.prepare('@search', call, delay);
    if (macroCondition(isDevelopingApp())) {
      const { options } = this.#args;
      const check = (answer: unknown) =>
        request.life.signal.aborted ||
        warnOfEmptyAnswer(this.#limits.component, this.#args, options, answer);
      request.page.then(check, () => {});
    }
    return request;
  }

  #list(what: 'query' | 'page', request: Request, toAnswer: (page: unknown) => Answer): void {
    this.#request = request;
    this.pending = what;
    this.failedCall = undefined;

    request.page.then(
      (page) => {
        if (request !== this.#request) return;
        this.#request = this.pending = undefined;
        this.answer = toAnswer(page);
      },
      (error) => {
        if (request !== this.#request) return;
        this.#request = this.pending = undefined;
        // An answer to another query would pass for this one's.
        if (what === 'query') this.answer = undefined;
        if (isFailure(error)) this.failedCall = { error };
      },
    );
  }
}

/** Makes a source searchable: by `@search` if there is one, and else by its own items. */
export function searchSource(
  owner: Owner<ServerArgs & FilterArgs>,
  options: OptionSource,
  limits: Limits,
  query: () => string,
): ServerSource {
  return new ServerSource(owner, new FilteredSource(options, owner, limits, query), limits);
}
