import { registerDestructor } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';

import { storedValueOf } from '../search/stored-value.ts';
import { unlessAborted } from '../search/tasks.ts';
import { isTooLong } from '../search/text.ts';
import { caseless } from '../search/tidy.ts';
import { reportRejection, type ErrorArgs, type Owner } from '../values/boundary.ts';
import { isPickable, type Item } from '../values/items.ts';
import { toPromise } from '../values/read.ts';
import { waitInTests } from '../values/wait-in-tests.ts';

import type { ResultsParts, SearchResults } from '../search/results.ts';
import type { Optional } from '../values/optional.ts';

interface Parts extends ResultsParts {
  readonly args: ResultsParts['args'] &
    ErrorArgs & { onCreate?: Optional<(text: string) => unknown> };
  readonly results: SearchResults;
  readonly query: string;
  /** The value or the options are on their way. Call `onLoaded` once they have come. */
  readonly isLoading: boolean;
}

export interface Entry {
  text: string;
  /** The user picked the row that creates. Enter before an answer takes only an exact match. */
  mayCreate?: boolean;
  /** The user ticked this row, which waits only for the value to load. */
  item?: Item;
  /** Called with the item that the text gave, or with none if it gave no value or was dropped. */
  onEnd(item?: Item): void;
}

type Waiting = Entry & { life: AbortController };

/** The texts that the user has entered in a search box, and that wait for an answer. They end in order. */
export class PickerEntries {
  @tracked private waiting: readonly Waiting[] = [];
  /** The texts that gave no value. */
  @tracked refused: readonly string[] = [];

  readonly searches = true;

  /** Settles once the last entry has ended. */
  #last?: Promise<unknown>;
  /** What wakes the entries that wait for the value or the options. */
  #wakers: (() => void)[] = [];

  constructor(
    private readonly owner: Owner,
    private readonly search: Parts,
  ) {
    registerDestructor(owner, () => this.waiting.forEach(({ life }) => life.abort()));
  }

  /** A failed search may have missed the very item, so nothing is created after one. */
  get newWord(): string | undefined {
    const { args, query, results, source } = this.search;
    const isNew = !!args.onCreate && !!query && !isTooLong(query) && !results.exactMatch;
    return isNew && !source.failure ? query : undefined;
  }

  get isLookingUp(): boolean {
    return this.waiting.length > 0;
  }

  get refusedMessage(): string | undefined {
    return this.refused.length > 0 ? this.search.messages.refused([...this.refused]) : undefined;
  }

  get retry(): (() => void) | undefined {
    const { source } = this.search;
    return source.failure && source.retry;
  }

  add(entry: Entry): void {
    const { selection, source } = this.search;
    const { text, mayCreate } = entry;
    const isSame = (other: Entry) =>
      other.item === entry.item && caseless(other.text) === caseless(text);
    if (this.waiting.some((other) => isSame(other) && (other.mayCreate || !mayCreate))) return;

    const replaced = selection.isMultiple ? [] : this.waiting;
    const own = { ...entry, life: new AbortController() };
    // The server is asked at once, since closing the popup or typing on drops the query's own call.
    const answer =
      !entry.item && source.mustLookUp(text) ? source.lookUp(text, own.life.signal) : undefined;

    if (entry.item) selection.known.remember([entry.item]);
    this.waiting = [...this.waiting, own];
    this.#drop(replaced);
    this.forgetRefused((refused) => refused === text);
    const ended = this.#settle(own, answer, this.#last);
    this.#last = Promise.allSettled([ended]);
    waitInTests(this.owner, 'create', this.#last);
    // A failure goes to `@onError`, or else is uncaught.
    void ended.then((failure) => {
      if (failure) reportRejection(this.search.args, '@onCreate', failure.error);
    });
  }

  /** Drops the entries that wait, and ignores their answers. */
  cancel(): void {
    this.#drop(this.waiting);
  }

  forgetRefused(isOver: (text: string) => boolean): void {
    if (this.refused.some(isOver)) this.refused = this.refused.filter((text) => !isOver(text));
  }

  onLoaded(): void {
    for (const wake of this.#wakers.splice(0)) wake();
  }

  #drop(entries: readonly Waiting[]): void {
    if (entries.length === 0) return;

    this.waiting = this.waiting.filter((entry) => !entries.includes(entry));
    for (const { life } of entries) life.abort();
  }

  async #settle(
    entry: Waiting,
    answer: Promise<Item[] | undefined> | undefined,
    turn?: Promise<unknown>,
  ): Promise<{ error: unknown } | undefined> {
    const { signal } = entry.life;
    const [outcome] = await Promise.allSettled([
      unlessAborted(this.#itemFor(entry, answer, turn), signal),
    ]);
    const item = outcome.status === 'fulfilled' && !signal.aborted ? outcome.value : undefined;
    // Text that is still the query, and only has no exact match, is a search like any other.
    const isQuery = !entry.mayCreate && entry.text === this.search.query;

    if (!item && !isQuery && !signal.aborted) this.refused = [...this.refused, entry.text];
    if (!signal.aborted) this.#drop([entry]);
    entry.onEnd(item);
    return outcome.status === 'rejected' ? { error: outcome.reason } : undefined;
  }

  async #itemFor(
    { text, mayCreate, item, life }: Waiting,
    answer: Promise<Item[] | undefined> | undefined,
    turn?: Promise<unknown>,
  ): Promise<Item | undefined> {
    const { search } = this;
    const { args, results, selection } = search;
    const itemOf = (value: unknown) => selection.known.find([value])[0]!.item;
    const [found] = await Promise.all([answer, turn]);
    while (!life.signal.aborted && search.isLoading) {
      await new Promise<void>((wake) => this.#wakers.push(wake));
    }
    if (life.signal.aborted || (answer && !found)) return undefined;

    // The option of a tick that had to wait may have gone since.
    const match = item ? itemOf(item.value) : results.find(text, found && results.indexFor(found));
    if (match) return isPickable(match) || selection.has(match) ? match : undefined;

    if (!mayCreate || !args.onCreate) return undefined;

    const created = await toPromise(args.onCreate(text));
    const value = life.signal.aborted ? undefined : (storedValueOf(search, text) ?? created);
    if (value == null) return undefined;

    selection.known.rememberCreated(value, text);
    return itemOf(value);
  }
}
