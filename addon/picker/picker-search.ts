import { tracked } from '@glimmer/tracking';

import { queryReporter, type QueryArgs } from '../search/query-reporter.ts';
import { SearchResults } from '../search/results.ts';
import { ServerSource, type ServerArgs } from '../search/server-source.ts';
import { tidy } from '../search/tidy.ts';
import { cached } from '../values/cached.ts';
import { PickerEntries } from './picker-entries.ts';
import { PickerRows, type Block } from './picker-rows.ts';
import { PickerSource } from './picker-source.ts';

import type { SearchRowsParts } from '../combobox/search-rows.ts';
import type { Owner } from '../values/boundary.ts';
import type { Optional } from '../values/optional.ts';
import type { Selection } from '../values/selection.ts';
import type { ValueState } from '../values/value-state.ts';
import type { PickerMessages } from './messages.ts';

export type PickerArgs = SearchRowsParts['args'] &
  ServerArgs &
  QueryArgs & {
    searchPlaceholder?: Optional<string>;
    onCreate?: Optional<(text: string) => unknown>;
  };

/** The parts that an XDropdownSelect has with or without a search. */
interface Parts {
  readonly state: ValueState;
  readonly selection: Selection;
  readonly registry?: Block;
  readonly messages: PickerMessages & { noOptions: string };
}

/** The parts that `@searchable` adds to an XDropdownSelect, and the text in its search box. */
export class PickerSearch implements SearchRowsParts {
  @tracked text = '';

  readonly args: PickerArgs;
  readonly source: ServerSource;
  readonly results: SearchResults = new SearchResults(this);
  readonly rows: PickerRows = new PickerRows(this);
  readonly entry: PickerEntries;

  readonly #reportQuery: () => void;

  constructor(
    owner: Owner<PickerArgs>,
    private readonly parts: Parts,
  ) {
    const { args } = owner;
    const { state } = parts;
    // Under `@search`, what is unlisted follows from this source, and so cannot be a part of it.
    const firstRows = () => this.block?.rows ?? (args.search ? [] : parts.selection.unlisted);
    const local = new PickerSource(state, owner, () => this.query, firstRows);

    this.args = args;
    this.source = new ServerSource(owner, local, state.limits);
    this.entry = new PickerEntries(owner, this);
    this.#reportQuery = queryReporter(owner, () => this.query);
  }

  get state(): ValueState {
    return this.parts.state;
  }

  get selection(): Selection {
    return this.parts.selection;
  }

  get block(): Block | undefined {
    return this.parts.registry;
  }

  get messages(): PickerMessages {
    return this.parts.messages;
  }

  /** Only under a query does an empty list mean that nothing matches. */
  get emptyMessage(): string | undefined {
    return this.query ? undefined : this.parts.messages.noOptions;
  }

  @cached
  get query(): string {
    return tidy(this.text);
  }

  /** The value or the options are on their way, and a text cannot be told from them yet. */
  get isLoading(): boolean {
    return this.state.isLoading || this.#lacksOptions;
  }

  /** The items that could match the query have yet to arrive. */
  get isAwaited(): boolean {
    return this.results.isAwaited || (!!this.query && this.#lacksOptions);
  }

  /** Takes the text of the search box. Returns whether that is a new query. */
  type(text: string): boolean {
    const before = this.query;
    this.text = text;
    if (this.query === before) return false;

    this.#reportQuery();
    this.entry.forgetRefused((refused) => refused === before);
    this.selection.forgetRemoved();
    this.selection.change = undefined;
    this.source.ask();
    return true;
  }

  /** The query ends with the opening. What was entered goes on waiting for its answer. */
  end(): void {
    this.text = '';
    this.#reportQuery();
    this.entry.forgetRefused(() => true);
    this.source.forget();
  }

  /** Call this after each render in which `@search` or `isLoading` has changed. */
  readonly followArguments = (): void => {
    this.source.followSearch(this.state, () => this.entry.cancel());
    if (!this.isLoading) this.entry.onLoaded();
  };

  /** There are no options to search yet, as under `@loading`. */
  get #lacksOptions(): boolean {
    const { source, state, selection } = this;
    if (source.isPartial || !state.options.isBusy) return false;
    return selection.optionsAmong(source.allItems).length === 0;
  }
}
