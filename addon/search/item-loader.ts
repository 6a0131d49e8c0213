import { isDestroying, registerDestructor } from '@ember/destroyable';
import { schedule } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { cached } from '../values/cached.ts';
import { lookAlike } from '../values/identity.ts';
import { entriesOf, itemsOf, listItems, type Item, type Mapping } from '../values/items.ts';
import { distinct, type Choice } from '../values/matching.ts';
import { warnOfLoaded } from '../values/warnings.ts';
import { ServerCalls, type Request } from './server-calls.ts';

import type { ErrorArgs, Owner } from '../values/boundary.ts';
import type { AppFunction } from '../values/generics.ts';
import type { Loader } from '../values/known-items.ts';
import type { Limits } from '../values/lists.ts';
import type { Optional } from '../values/optional.ts';

export interface LoaderArgs extends ErrorArgs, Mapping {
  loadItems?: Optional<AppFunction<[values: unknown[], signal: AbortSignal]>>;
}

/** What one call gave. A call that failed has no entries. */
interface Answer {
  keys: unknown[];
  entries: readonly unknown[];
}

/** Asks `@loadItems` for the items of values that no option has, once for each value. */
export class ItemLoader implements Loader {
  @tracked private answers: readonly Answer[] = [];

  /** The open calls, each with the keys that it asks for. */
  readonly #open = new Map<Request, unknown[]>();
  readonly #calls: ServerCalls;

  constructor(
    private readonly owner: Owner<LoaderArgs>,
    private readonly limits: Limits,
    readonly label: () => string,
  ) {
    this.#calls = new ServerCalls(owner, limits.component, 'loadItems');
    registerDestructor(owner, () => this.#keepOnly([]));
  }

  itemOf(key: unknown): Item | undefined {
    return this.items.get(lookAlike(key));
  }

  hasAnswered(key: unknown): boolean {
    return this.items.has(lookAlike(key));
  }

  follow(awaited: () => readonly Choice[] | undefined): void {
    // The app is called outside the render, where its function may read and write tracked state.
    schedule('afterRender', () => {
      const choices = !isDestroying(this.owner) && awaited();
      if (!choices) return;

      const wanted = choices.map(({ value, key }) => ({ value, key: lookAlike(key) }));
      this.#keepOnly(wanted.map(({ key }) => key));
      const unasked = distinct(wanted, [...this.#open.values()].flat());
      if (unasked.length > 0) this.#ask(unasked);
    });
  }

  /** By key. A key that was asked for in vain is there too, with no item. */
  @cached
  private get items(): Map<unknown, Item | undefined> {
    const { by, optionValue, optionLabel } = this.owner.args;
    // Such an item is no option. If it were disabled, it could be neither submitted nor unticked.
    const optionDisabled = () => false;
    const entries = this.answers.flatMap((answer) => answer.entries).filter((one) => one != null);
    const items = itemsOf(
      listItems(entries, { by, optionValue, optionLabel, optionDisabled }, this.limits),
    );
    return new Map([
      ...this.answers.flatMap(({ keys }) => keys.map((key) => [key, undefined] as const)),
      ...items.map((item) => [lookAlike(item.key), item] as const),
    ]);
  }

  #ask(choices: Choice[]): void {
    const { loadItems } = this.owner.args;
    if (!loadItems) return;

    const keys = choices.map(({ key }) => key);
    const values = choices.map(({ value }) => value);
    const request = this.#calls.prepare('@loadItems', (signal) => loadItems(values, signal), 0);
    const finish = (page?: unknown) => {
      if (!this.#open.delete(request)) return;
      this.answers = [...this.answers, { keys, entries: entriesOf(page, this.limits) }];
      if (macroCondition(isDevelopingApp())) {
        warnOfLoaded(
          this.limits.component,
          values,
          [...this.items.values()].filter((item) => !!item),
        );
      }
    };

    this.#open.set(request, keys);
    request.page.then(finish, () => finish());
    request.send();
  }

  /** Aborts the calls that ask for none of these keys. Their values are asked for again if they return. */
  #keepOnly(wanted: unknown[]): void {
    const keys = new Set(wanted);
    for (const [request, asked] of this.#open) {
      if (asked.some((key) => keys.has(key))) continue;
      this.#open.delete(request);
      request.life.abort();
    }
  }
}

/** Gives a control's loader while it has `@loadItems`. A control without never makes one. */
export function loaderOf(
  owner: Owner<LoaderArgs>,
  limits: Limits,
  label: () => string,
): () => ItemLoader | undefined {
  let loader: ItemLoader | undefined;
  return () =>
    owner.args.loadItems ? (loader ??= new ItemLoader(owner, limits, label)) : undefined;
}
