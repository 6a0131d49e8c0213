import { CompositeControl } from '../form/composite-control.ts';
import { FILTER_MESSAGES, type FilterMessages } from '../search/messages.ts';
import { SearchModel, type CommitOptions, type SearchModelArgs } from '../search/search-model.ts';
import { withDefaults } from '../speech/messages.ts';
import { toReported } from '../values/value-state.ts';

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
    isMultiple: () => this.isMultiple,
    submittedValues: () => this.#chosenValues,
    typed: () => this.typed,
    onPartBlur: (_, hasLeft) => hasLeft && this.listing.search.expire(),
    onReset: () => this.reset(),
  });

  constructor(owner: Owner<Args>) {
    super(owner, 'XFilterSelect');
  }

  get isMultiple(): boolean {
    return !!this.args.multiple;
  }

  get messages(): FilterMessages {
    return withDefaults(FILTER_MESSAGES, this.args.messages);
  }

  /** The value as blocks receive it, without members that have no item. */
  get chosenValue(): unknown {
    return toReported(this.#chosenValues, this.isMultiple);
  }

  get canClear(): boolean {
    const { allowEmpty, readonly } = this.args;
    return !!allowEmpty && !readonly && this.values.some((value) => value != null);
  }

  /** The user has deleted the label, and so means to clear the value. */
  get isEmptied(): boolean {
    const { args, draft } = this;
    return (
      !!args.dropdown && !this.isMultiple && this.canClear && draft.is('edited') && !draft.query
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
    const matches = this.state.match(this.values, [item]);
    this.draft.spend();
    this.removeWhere(item, (i) => matches[i]!.length > 0, event);
  };

  clear = (event: Event): void => {
    if (this.args.dropdown) this.reset();
    else this.cancelEntries();
    this.draft.spend();
    this.focusAnnouncement.skip();
    this.change = { cleared: this.listing.chosen };
    this.control.report(this.isMultiple ? [] : [null], event);
  };

  /**
   * The user picked in the inline list. That is the form's own element, so the browser fires the
   * events.
   */
  followList = (value: unknown, event: Event): void => {
    const values = this.isMultiple ? (value as unknown[]) : [value];
    this.draft.spend();
    this.change = undefined;
    this.listing.remember(this.listing.itemsFor(values));
    if (!this.isMultiple) this.cancelEntries();
    this.state.report(values, this.isMultiple, event);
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

  get #chosenValues(): unknown[] {
    return this.listing.chosen.map(({ value }) => value);
  }

  /** Where the list stays in view, so does the query that made it. */
  #endQuery(): void {
    this.draft.setAside = [];
    if (this.args.dropdown && !this.isMultiple) this.draft.discard();
    else this.draft.spend();
  }
}
