import { CompositeControl, type TypedText } from '../control/composite-control.ts';
import { isTag } from '../control/events.ts';
import { isComposing } from '../control/keys.ts';
import { withDefaults } from '../control/messages.ts';
import { chipButtons } from './chip-list.gts';
import { Chips, type ChipsArgs } from './chips.ts';
import { Creator, MOST_PASTED } from './creator.ts';
import { CHIP_MESSAGES, type ChipMessages } from './messages.ts';
import { Picker } from './picker.ts';

import type { AnyFormArgs } from '../control/form-args.ts';
import type { Owner } from '../values/async-arguments.ts';
import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';

export type ChipArgs = AnyFormArgs &
  ChipsArgs & {
    filterable?: boolean;
    separators?: Optional<readonly string[]>;
    messages?: Optional<Partial<ChipMessages>>;
  };

/** Joins the parts of an XChipSelect: its chips, the text, the select and the form. */
export class ChipControl {
  readonly args: ChipArgs;
  readonly chips: Chips;
  readonly creator: Creator;
  readonly picker: Picker;
  readonly control: CompositeControl;

  constructor(owner: Owner<ChipArgs>) {
    this.args = owner.args;
    this.chips = new Chips(owner, {
      report: (values, event) => this.control.report(values, event),
      refuse: (texts, event) => this.creator.refuse(texts, event),
    });
    this.creator = new Creator(owner.args, this.chips);
    this.picker = new Picker((value, event) =>
      this.pick(this.chips.listing.itemsFor([value]), event),
    );
    this.control = new CompositeControl(owner.args, {
      state: this.chips.state,
      isMultiple: () => true,
      mainTag: () => (this.adder === 'text' ? 'input' : 'select'),
      valueProblem: () =>
        this.chips.values.length > this.chips.max ? this.messages.full(this.chips.max) : undefined,
      typed: () => this.#typed,
      onPartBlur: ({ event, from }) => {
        this.picker.dismiss();
        if (this.adder !== 'filter' && isTag(from, 'input')) this.creator.finish(event);
      },
      onReset: () => {
        this.picker.dismiss();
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
    return args.filterable ? 'filter' : 'select';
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
    if (this.adder === 'filter') this.chips.listing.ask('');
    this.chips.pick(items, event);
  };

  onKeyDown = (event: KeyboardEvent): void => {
    this.picker.onKeyDown(event);
    this.creator.onKeyDown(event);

    // From the start of the text, these keys lead back to the chips.
    const part = event.target as Element;
    const back = part.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    const isAtStart = isTag(part, 'input')
      ? part.selectionEnd === 0 && !isComposing(event)
      : event.key === 'Backspace';

    if (isAtStart && !event.repeat && (event.key === 'Backspace' || event.key === back)) {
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
    if (!args.onCreate || !query) return {};

    // A filter's text may be half of a search, so only the user can say that it is a new value.
    const reminder = messages.unfinished(query);
    return this.adder === 'filter'
      ? { problem: reminder }
      : { reminder, take: (event) => creator.finish(event) };
  }
}
