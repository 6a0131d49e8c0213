import { CompositeControl } from '../form/composite-control.ts';
import { FILTER_MESSAGES, type FilterMessages } from '../search/messages.ts';
import { SearchModel, type CommitOptions, type SearchModelArgs } from '../search/text-entry.ts';
import { withDefaults } from '../speech/messages.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { DropdownArgs } from '../popup/popup-args.ts';
import type { Batch, Entry } from '../search/entry-queue.ts';
import type { Owner } from '../values/async-arguments.ts';
import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';

type Args = AnyFormArgs &
  DropdownArgs &
  SearchModelArgs & {
    multiple?: boolean;
    allowEmpty?: boolean;
    placeholder?: Optional<string>;
    messages?: Optional<Partial<FilterMessages>>;
  };

/** The value of an XFilterSelect, and the ways in which the user changes it. */
export class FilterModel extends SearchModel<Args> {
  readonly control: CompositeControl = new CompositeControl(this.args, {
    component: 'XFilterSelect',
    state: this.state,
    selection: this.selection,
    typed: () => this.typed,
    onPartBlur: (_, hasLeft) => hasLeft && this.source.expire(),
    onReset: () => this.reset(),
  });

  constructor(owner: Owner<Args>) {
    const { args } = owner;
    super(owner, 'XFilterSelect', {
      isMultiple: () => !!args.multiple,
      // A server's list is never complete, and a created value is in none.
      showsUnlisted: (value) =>
        value != null && !!(args.showUnlisted || args.search || args.onCreate),
      showsWhileLoading: () => !!args.dropdown,
      keepsUnlisted: () => true,
      keepsAsGiven: true,
      clearsUnlisted: true,
      submitsDisabled: true,
    });
  }

  get messages(): FilterMessages {
    return withDefaults(FILTER_MESSAGES, this.args.messages);
  }

  /** The user has deleted the label, and so means to clear the value. */
  get isEmptied(): boolean {
    const { args, draft } = this;
    return (
      !!args.dropdown &&
      !this.selection.isMultiple &&
      this.selection.canClear &&
      draft.is('edited') &&
      !draft.query
    );
  }

  /** The status message while an entry is waiting, or after it was refused. */
  get statusMessage(): string | undefined {
    return this.queue.pending.length > 0 ? this.messages.loading : this.refusedMessage;
  }

  type(text: string): void {
    this.draft.setAside = [];
    this.draft.edit(text);
  }

  /** Committed text stays in the input until it is answered, as there is no chip to hold it. */
  commit(options: CommitOptions): void {
    const batch = this.batchOf([this.draft.query], options);
    this.draft.wait();
    this.queue.add(batch);
  }

  create = (event: Event): void => this.commit({ event });

  override pick(items: readonly Item[], event: Event): void {
    this.#endQuery();
    super.pick(items, event);
  }

  override leave(event: Event): void {
    if (this.isEmptied) this.clear(event);
    else super.leave(event);
  }

  drop = (item: Item, event: Event): void => {
    this.draft.spend();
    this.remove(item, event);
  };

  clear = (event: Event): void => {
    if (this.args.dropdown) this.reset();
    else this.cancelEntries();
    this.draft.spend();
    this.focusAnnouncement.skip();
    this.selection.clear(event);
  };

  /**
   * The user picked in the inline list. That is the form's own element, so the browser fires the
   * events.
   */
  followList = (value: unknown, event: Event): void => {
    const values = this.selection.isMultiple ? (value as unknown[]) : [value];
    this.draft.spend();
    this.selection.change = undefined;
    this.selection.remember(this.selection.itemsFor(values).filter((item) => item !== undefined));
    if (!this.selection.isMultiple) this.cancelEntries();
    this.state.report(values, this.selection.isMultiple, event);
  };

  protected override get commitsOnLeaving(): boolean {
    return this.isEmptied || super.commitsOnLeaving;
  }

  protected afterBatch({ entries: [entry], isPick, mayCreate }: Batch, [refused]: Entry[]): void {
    const { args, draft } = this;
    if (isPick) return;

    if (draft.query !== entry!.text || draft.is('spent')) {
      // The user has typed on, so the text stays, and only a message tells of the refused entry.
      if (refused && mayCreate) draft.setAside = [refused.text];
      return;
    }

    if (refused && mayCreate && args.onCreate) draft.refuse([refused.text]);
    else if (refused) draft.edit(draft.text);
    else if (entry!.item) this.#endQuery();
    else if (args.dropdown) draft.discard();
    else draft.edit('');

    if (args.dropdown && !this.control.hasFocus) this.abandon();
  }

  /** Where the list stays in view, so does the query that made it. */
  #endQuery(): void {
    this.draft.setAside = [];
    if (this.args.dropdown && !this.selection.isMultiple) this.draft.discard();
    else this.draft.spend();
  }
}
