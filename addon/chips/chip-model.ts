import { CompositeControl, type TypedText } from '../control/composite-control.ts';
import { isTag } from '../control/events.ts';
import { isComposing } from '../control/keys.ts';
import { withDefaults } from '../control/messages.ts';
import { BrowsedOption } from './browsed-option.ts';
import { ChipCombobox } from './chip-combobox.ts';
import { chipButtons } from './chip-list.gts';
import { Chips, type ChipsArgs } from './chips.ts';
import { EntrySplitter, MOST_PASTED } from './entry-splitter.ts';
import { CHIP_MESSAGES, type ChipMessages } from './messages.ts';

import type { AnyFormArgs } from '../control/form-args.ts';
import type { DropdownArgs } from '../dropdown/source.ts';
import type { Owner } from '../values/async-arguments.ts';
import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';

export type ChipArgs = AnyFormArgs &
  DropdownArgs &
  ChipsArgs & {
    filterable?: boolean;
    separators?: Optional<readonly string[]>;
    messages?: Optional<Partial<ChipMessages>>;
  };

/** Joins the parts of an XChipSelect: its chips, the text, the select and the form. */
export class ChipModel {
  readonly args: ChipArgs;
  readonly chips: Chips;
  readonly creator: EntrySplitter;
  readonly picker: BrowsedOption;
  readonly dropdown: ChipCombobox;
  readonly control: CompositeControl;

  constructor(owner: Owner<ChipArgs>) {
    this.args = owner.args;
    this.chips = new Chips(owner, {
      report: (values, event) => this.control.report(values, event),
      refuse: (texts, event) => this.creator.refuse(texts, event),
    });
    this.creator = new EntrySplitter(owner.args, this.chips);
    this.picker = new BrowsedOption((value, event) =>
      this.pick(this.chips.listing.itemsFor([value]), event),
    );
    this.dropdown = new ChipCombobox(this);
    this.control = new CompositeControl(owner.args, {
      state: this.chips.state,
      isMultiple: () => true,
      mainTag: () => (this.adder === 'text' ? 'input' : 'select'),
      valueProblem: () =>
        this.chips.values.length > this.chips.max ? this.messages.full(this.chips.max) : undefined,
      typed: () => this.#typed,
      onPartBlur: ({ event, from }) => {
        this.picker.dismiss();
        if (!isTag(from, 'input')) return;

        if (this.args.dropdown) this.dropdown.combobox.leave(event);
        else if (this.adder !== 'filter') this.creator.finish(event);
      },
      onReset: () => {
        this.picker.dismiss();
        this.dropdown.combobox.close();
        this.creator.reset();
        this.chips.additions.cancel();
      },
    });
  }

  get messages(): ChipMessages {
    return withDefaults(CHIP_MESSAGES, this.args.messages);
  }

  /** What adds a chip. */
  get adder(): 'text' | 'filter' | 'select' {
    const { args } = this;
    if (args.search) return 'filter';
    if (args.onCreate && !('options' in args)) return 'text';
    return args.filterable || args.dropdown ? 'filter' : 'select';
  }

  /** What the user has to act on. */
  get hint(): string | undefined {
    const { messages, picker, creator, chips } = this;
    if (creator.wasPasteTooLong) return messages.tooLong(MOST_PASTED);
    if (picker.candidate != null) {
      return messages.confirm(chips.listing.itemsFor([picker.candidate])[0]!.label);
    }
    return this.#refusal;
  }

  get status(): string {
    const { chips, messages } = this;
    const limit = chips.isFull && !this.args.readonly ? [messages.full(chips.max)] : [];
    return this.hint ?? [...chips.announcement(messages), ...limit].join('. ');
  }

  pick = (items: Item[], event: Event): void => {
    this.chips.listing.remember(items.map(({ value }) => value));
    if (this.args.dropdown) this.chips.listing.clear();
    else if (this.adder === 'filter') this.chips.listing.ask('');
    this.chips.pick(items, event);
  };

  /** A dropdown passes its own input on, as it has to open or close after it. */
  onInput = (event: Event): void => {
    if (!this.args.dropdown || event.type !== 'input') this.creator.onInput(event);
  };

  /** A press on the box, beside the chips, is meant for the input. */
  onBoxPress = (event: MouseEvent): void => {
    const { combobox } = this.dropdown;
    if (event.target !== event.currentTarget) return;

    event.preventDefault();
    combobox.input?.focus();
    combobox.open();
  };

  onKeyDown = (event: KeyboardEvent): void => {
    this.picker.onKeyDown(event);
    // In an open popup, Enter belongs to the active row.
    if (event.key !== 'Enter' || !this.dropdown.combobox.visit) this.creator.onKeyDown(event);

    // From the start of the text, these keys lead back to the chips.
    const part = event.target as Element;
    const back = part.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    const isOnRowAction = !!this.dropdown.combobox.visit?.cursor.column;
    const isAtStart = isTag(part, 'input')
      ? part.selectionEnd === 0 && !isComposing(event)
      : event.key === 'Backspace';

    if (
      isAtStart &&
      !isOnRowAction &&
      !event.repeat &&
      (event.key === 'Backspace' || event.key === back)
    ) {
      event.preventDefault();
      chipButtons(part.closest('.x-chip-select')!).at(-1)?.focus();
    }
  };

  get #refusal(): string | undefined {
    const { creator, chips, messages } = this;
    if (creator.refused.length === 0) return undefined;
    return [
      messages.refused(creator.refused),
      ...(chips.isFull ? [messages.full(chips.max)] : []),
    ].join('. ');
  }

  get #typed(): TypedText {
    const { creator, messages, chips, args } = this;
    const { pending } = chips.additions;
    const { query } = chips.listing;

    if (pending.length > 0) return { problem: messages.pending(pending) };
    if (creator.held.length > 0 || (args.onCreate && this.#refusal)) {
      return { problem: this.#refusal };
    }
    if (args.dropdown && query && this.dropdown.hasTextToTake) {
      return {
        reminder: messages.unfinished(query),
        take: (event) => this.dropdown.combobox.leave(event),
      };
    }
    if (!args.onCreate || !query) return {};

    // A filter's text may be half of a search, so only the user can say that it is a new value.
    const reminder = messages.unfinished(query);
    return this.adder === 'filter'
      ? { problem: reminder }
      : { reminder, take: (event) => creator.finish(event) };
  }
}
