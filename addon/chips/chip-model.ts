import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { CompositeControl, type TypedText } from '../form/composite-control.ts';
import { assertCount } from '../search/assertions.ts';
import { SearchModel, type CommitOptions, type SearchModelArgs } from '../search/text-entry.ts';
import { withDefaults } from '../speech/messages.ts';
import { sentences } from '../speech/phrases.ts';
import { labelsOf } from '../speech/value-changes.ts';
import { optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { EntrySplitter, MOST_PASTED } from './entry-splitter.ts';
import { CHIP_MESSAGES, type ChipMessages } from './messages.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { DropdownArgs } from '../popup/popup-args.ts';
import type { Batch, Entry } from '../search/entry-queue.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { Owner } from '../values/async-arguments.ts';
import type { Item } from '../values/items.ts';

type Args = AnyFormArgs &
  DropdownArgs &
  SearchModelArgs & {
    filterable?: boolean;
    max?: Optional<Numeric>;
    placeholder?: Optional<string>;
    separators?: Optional<readonly string[]>;
    messages?: Optional<Partial<ChipMessages>>;
  };

function maxOf({ max }: Args): number {
  if (macroCondition(isDevelopingApp())) assertCount('XChipSelect', '@max', max, 0);
  return optionalNumber(max) ?? Infinity;
}

/** The values of an XChipSelect, and the ways in which the user changes them. */
export class ChipModel extends SearchModel<Args> {
  readonly splitter: EntrySplitter = new EntrySplitter(this);
  readonly control: CompositeControl = new CompositeControl(this.args, {
    component: 'XChipSelect',
    state: this.state,
    selection: this.selection,
    mainTag: () => (this.adder === 'text' ? 'input' : 'select'),
    valueValidationMessage: () =>
      this.selection.room < 0 ? this.messages.full(maxOf(this.args)) : undefined,
    typed: () => this.typed,
    onPartBlur: ({ event, from }, hasLeft) => {
      if (hasLeft) this.source.expire();
      const isInteractive = !this.args.readonly && !this.args.disabled;
      const isOwnInput = from.matches('.x-chip-select__input');
      if (this.#endsOnLeaving && isOwnInput && isInteractive) this.leave(event);
    },
    onReset: () => {
      this.splitter.tooLongPaste = undefined;
      this.reset();
    },
  });

  constructor(owner: Owner<Args>) {
    super(
      owner,
      'XChipSelect',
      {
        isMultiple: () => true,
        // Even an empty value gets a chip, so that it can be removed.
        showsUnlisted: () => true,
        max: () => maxOf(owner.args),
        keepsUnlisted: () => true,
        keepsAsGiven: true,
        submitsDisabled: true,
      },
      true,
    );
  }

  get messages(): ChipMessages {
    return withDefaults(CHIP_MESSAGES, this.args.messages);
  }

  get prompt(): string {
    return this.args.placeholder || this.messages.add;
  }

  /** What adds a chip. */
  get adder(): 'text' | 'filter' | 'select' {
    const { args } = this;
    if (args.search) return 'filter';
    if (args.onCreate && !('options' in args)) return 'text';
    return args.filterable || args.dropdown ? 'filter' : 'select';
  }

  /** The message that `@max` is reached. */
  get fullMessage(): string | undefined {
    return this.selection.room <= 0 ? this.messages.full(maxOf(this.args)) : undefined;
  }

  override get cannotAddMessage(): string | undefined {
    return this.isDuplicate
      ? this.messages.duplicate([this.results.exactMatch!.label])
      : this.fullMessage;
  }

  override get refusedMessage(): string | undefined {
    return super.refusedMessage && sentences(super.refusedMessage, this.fullMessage);
  }

  /** The status message for a paste that was too long, or for refused entries. */
  get statusMessage(): string | undefined {
    return this.splitter.tooLongPaste ? this.messages.tooLong(MOST_PASTED) : this.refusedMessage;
  }

  override get changeMessage(): string {
    const repeated = this.selection.change?.repeated?.filter(this.selection.has) ?? [];
    return sentences(
      super.changeMessage,
      repeated.length > 0 && this.messages.duplicate(labelsOf(repeated)),
      // `refusedMessage` already says that the control is full.
      !this.args.readonly && !this.refusedMessage && this.fullMessage,
    );
  }

  override get announcements(): Announcements {
    const cause = this.splitter.tooLongPaste;
    return { ...super.announcements, paste: cause && { cause, words: this.statusMessage } };
  }

  override get typed(): TypedText {
    const isHeldUp = this.draft.setAside.length > 0 && this.queue.pending.length === 0;
    return isHeldUp ? { validationMessage: this.refusedMessage } : super.typed;
  }

  /** The query is the label of a chip, though another item may be the only match that is left. */
  get isDuplicate(): boolean {
    const { exactMatch } = this.results;
    return !!exactMatch && this.selection.has(exactMatch);
  }

  type(text: string, event: Event): void {
    this.splitter.type(text, event);
  }

  /** Entries that were set aside are tried again, if the user asks for a new value. */
  commit(options: CommitOptions): void {
    this.splitter.endEntry(options, options.mayCreate === false ? [] : this.draft.setAside);
  }

  override pick(items: readonly Item[], event: Event): void {
    if (this.args.dropdown) this.draft.discard();
    else if (this.adder === 'filter') this.draft.edit('');
    super.pick(items, event);
  }

  /** Text that was refused just as it stands is not tried again. */
  override leave(event: Event): void {
    if (!this.#endsOnLeaving) super.leave(event);
    else if (this.draft.is('edited') && this.draft.query) this.splitter.endEntry({ event });
  }

  protected override get commitsOnLeaving(): boolean {
    return this.#endsOnLeaving ? this.draft.isLoose : super.commitsOnLeaving;
  }

  protected afterBatch({ event, mayCreate, isPick }: Batch, refused: Entry[]): void {
    const { args, draft } = this;
    const texts = refused.map(({ text }) => text);
    const hasInput = this.adder !== 'select' || !!args.onCreate;
    const isInputFree =
      hasInput && !draft.query && event.type !== 'input' && !this.queue.isLookingUp;
    if (texts.length === 0) return;

    if (mayCreate || isPick || texts.length > 1) return this.splitter.giveBack(texts, isInputFree);

    // The text was only a query, so it goes back into the input unrefused.
    if (isInputFree) draft.edit(texts[0]!);
    else if (args.onCreate) this.splitter.giveBack(texts, false);
    if (isInputFree && args.dropdown && !this.control.hasFocus) this.abandon();
  }

  /** The input searches nothing, so all text in it is an entry. */
  get #endsOnLeaving(): boolean {
    return this.adder !== 'filter' && !!this.args.onCreate;
  }
}
