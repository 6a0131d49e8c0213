import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { CompositeControl } from '../form/composite-control.ts';
import { messagesOf } from '../i18n/messages.ts';
import { assertCount } from '../search/assertions.ts';
import { MANY_ITEMS } from '../search/catalogue.ts';
import { loaderOf, type ItemLoader } from '../search/item-loader.ts';
import { SearchResults } from '../search/results.ts';
import { searchSource, type ServerSource } from '../search/server-source.ts';
import { TextEntry, type SearchModel } from '../search/text-entry.ts';
import { sentences } from '../speech/phrases.ts';
import { changeMessageOf, labelsOf } from '../speech/value-changes.ts';
import { atOnce, attempt, type Owner } from '../values/boundary.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { Selection } from '../values/selection.ts';
import { ValueState } from '../values/value-state.ts';
import { EntrySplitter, MOST_PASTED } from './entry-splitter.ts';
import { CHIP_MESSAGES, type ChipMessages } from './messages.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { PopupArgs } from '../popup/popup-args.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { AppFunction } from '../values/generics.ts';
import type { Item } from '../values/items.ts';

type Args = AnyFormArgs &
  PopupArgs &
  SearchModel['args'] & {
    canRemove?: Optional<AppFunction<[value: unknown]>>;
    filterable?: boolean;
    keepChosen?: boolean;
    max?: Optional<Numeric>;
    placeholder?: Optional<string>;
    separators?: Optional<readonly string[]>;
    messages?: Optional<Partial<ChipMessages>>;
  };

/** The parts of an XChipSelect, and its status messages. */
export class ChipModel {
  readonly args: Args;
  readonly state: ValueState;
  readonly source: ServerSource;
  readonly loader: () => ItemLoader | undefined;
  readonly selection: Selection;
  readonly results: SearchResults = new SearchResults(this, this);
  readonly splitter: EntrySplitter;
  readonly entry: TextEntry;
  readonly control: CompositeControl;

  readonly #owner: Owner<Args>;

  constructor(owner: Owner<Args>) {
    const component = 'XChipSelect';
    const args = (this.args = owner.args);
    this.#owner = owner;
    this.state = new ValueState(owner, { component, ...MANY_ITEMS });
    this.source = searchSource(
      owner,
      this.state.options,
      this.state.limits,
      () => this.entry.draft.query,
    );
    this.loader = loaderOf(owner, this.state.limits, () => this.messages.loading);
    this.selection = new Selection(this, {
      isMultiple: () => true,
      // Even an empty value gets a chip, so that it can be removed.
      showsUnlisted: () => true,
      max: () => this.#max,
      canRemove: (value) => this.#canRemove(value),
      keepsUnlisted: () => true,
      keepsAsGiven: true,
      submitsDisabled: () => true,
    });
    this.splitter = new EntrySplitter(this);
    this.entry = new TextEntry(owner, this, this.splitter);
    this.control = new CompositeControl(args, {
      component,
      state: this.state,
      selection: this.selection,
      entry: this.entry,
      unsettled: this.entry.unsettled,
      messages: () => this.messages,
      mainTag: () => (this.isTextOnly ? 'input' : 'select'),
      valueValidationMessage: () => (this.selection.room < 0 ? this.fullMessage : undefined),
    });
  }

  get messages(): ChipMessages {
    return messagesOf(this.#owner, CHIP_MESSAGES, this.state.limits);
  }

  get prompt(): string {
    return this.args.placeholder || this.messages.add;
  }

  /** There is nothing to list, so all text is an entry. */
  get isTextOnly(): boolean {
    const { args } = this;
    return !!args.onCreate && !args.search && !('options' in args);
  }

  /** Chosen options stay listed, and their rows toggle. */
  get keepsChosen(): boolean {
    return !!this.args.keepChosen && !this.isTextOnly;
  }

  /** The query is the label of a chip, though another item may be the only match that is left. */
  get isDuplicate(): boolean {
    const { exactMatch } = this.results;
    return !!exactMatch && this.selection.has(exactMatch);
  }

  /** A lone pending or refused chip has its own button. */
  get offersDiscard(): boolean {
    const { draft, unsettled } = this.entry;
    return unsettled.count > 1 || draft.is('refused');
  }

  get fullMessage(): string | undefined {
    return this.selection.room <= 0 ? this.messages.full(this.#max) : undefined;
  }

  get duplicateMessage(): string | undefined {
    const { isDuplicate, messages, results } = this;
    return isDuplicate ? messages.duplicate([results.exactMatch!.label]) : undefined;
  }

  get cannotAddMessage(): string | undefined {
    return this.duplicateMessage ?? this.fullMessage;
  }

  /** What the user last added, though it had a chip already. */
  get repeated(): Item[] {
    const { selection } = this;
    return selection.change?.repeated?.filter(selection.has) ?? [];
  }

  /** The status message for a paste that was too long, or for refused entries. */
  get statusMessage(): string | undefined {
    const { splitter, messages, entry } = this;
    return splitter.tooLongPaste ? messages.tooLong(MOST_PASTED) : entry.refusedMessage;
  }

  get changeMessage(): string {
    const { selection, messages, repeated } = this;
    return sentences(
      changeMessageOf(selection, messages),
      repeated.length > 0 && messages.duplicate(labelsOf(repeated)),
      // `refusedMessage` already says that the control is full.
      !this.args.readonly && !this.entry.refusedMessage && this.fullMessage,
    );
  }

  get announcements(): Announcements {
    const cause = this.splitter.tooLongPaste;
    const paste = cause && { cause, words: this.statusMessage };
    return { ...this.entry.announce(this.changeMessage), paste };
  }

  get #max(): number {
    const { max } = this.args;
    if (macroCondition(isDevelopingApp())) assertCount('XChipSelect', '@max', max, 0);
    return optionalNumber(max) ?? Infinity;
  }

  /** If `@canRemove` fails, the chip stays. */
  #canRemove(value: unknown): boolean {
    const { canRemove } = this.args;
    if (!canRemove || value == null) return true;
    return !!attempt(this.state.limits, '@canRemove', () => atOnce(canRemove(value)));
  }
}
