import { CompositeControl } from '../form/composite-control.ts';
import { localeOf } from '../i18n/locale.ts';
import { messagesOf } from '../i18n/messages.ts';
import { MANY_ITEMS } from '../search/catalogue.ts';
import { loaderOf, type ItemLoader } from '../search/item-loader.ts';
import { FILTER_MESSAGES, type FilterMessages } from '../search/messages.ts';
import { SearchResults } from '../search/results.ts';
import { searchSource, type ServerSource } from '../search/server-source.ts';
import {
  TextEntry,
  type CommitOptions,
  type EntryFormat,
  type SearchModel,
} from '../search/text-entry.ts';
import { Selection } from '../values/selection.ts';
import { ValueState } from '../values/value-state.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { PopupArgs } from '../popup/popup-args.ts';
import type { Batch, Entry } from '../search/entry-queue.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { Owner } from '../values/boundary.ts';
import type { Optional } from '../values/optional.ts';

type Args = AnyFormArgs &
  PopupArgs &
  SearchModel['args'] & {
    multiple?: boolean;
    allowEmpty?: boolean;
    placeholder?: Optional<string>;
    messages?: Optional<Partial<FilterMessages>>;
  };

/** The parts of an XFilterSelect. All its text is one entry, which waits in the input. */
export class FilterModel implements EntryFormat {
  readonly args: Args;
  readonly state: ValueState;
  readonly source: ServerSource;
  readonly loader: () => ItemLoader | undefined;
  readonly selection: Selection;
  readonly results: SearchResults = new SearchResults(this);
  readonly entry: TextEntry;
  readonly control: CompositeControl;

  readonly #owner: Owner<Args>;

  constructor(owner: Owner<Args>, showsWhileLoading: () => boolean) {
    const component = 'XFilterSelect';
    const args = (this.args = owner.args);
    this.#owner = owner;
    const state = (this.state = new ValueState(owner, { component, ...MANY_ITEMS }));
    const entry = (this.entry = new TextEntry(owner, this, this));
    const selection = (this.selection = new Selection(this, {
      isMultiple: () => !!args.multiple,
      // A server's list is never complete, and a created value is in none.
      showsUnlisted: (value) =>
        value != null && !!(args.showUnlisted || args.search || args.onCreate),
      showsWhileLoading,
      keepsUnlisted: () => true,
      keepsAsGiven: true,
      clearsUnlisted: true,
      submitsDisabled: () => true,
    }));
    this.source = searchSource(owner, state.options, state.limits, () => entry.draft.query);
    this.loader = loaderOf(owner, state.limits, () => this.messages.loading);
    this.control = new CompositeControl(args, {
      component,
      state,
      selection,
      entry,
      unsettled: entry.unsettled,
      messages: () => this.messages,
    });
  }

  get locale(): string | undefined {
    return localeOf(this.#owner, this.state.limits);
  }

  get messages(): FilterMessages {
    return messagesOf(this.#owner, FILTER_MESSAGES, this.state.limits);
  }

  get announcements(): Announcements {
    return this.entry.announce();
  }

  type(text: string): void {
    this.entry.draft.setAside = [];
    this.entry.draft.edit(text);
  }

  commit(options: CommitOptions): void {
    const { entry } = this;
    const batch = entry.batchOf([entry.draft.query], options);
    entry.draft.wait();
    entry.queue.add(batch);
  }

  afterBatch(batch: Batch, [refused]: Entry[]): void {
    const { draft } = this.entry;
    const { entries, isPick, mayCreate, isQuery } = batch;
    const { text, item } = entries[0]!;
    if (isPick) return;

    if (draft.query !== text || draft.is('spent')) {
      // The user has typed on, so the text stays, and only a message tells of the refused entry.
      if (refused && mayCreate && !isQuery) draft.setAside = [text];
      return;
    }
    if (refused && !(mayCreate && this.args.onCreate)) {
      return this.entry.resumeQuery(draft.text, batch);
    }

    if (refused) draft.refuse([text]);
    else this.entry.endQuery(!!item);
    this.entry.abandonIfLeft();
  }
}
