import { tracked } from '@glimmer/tracking';

import { isTag } from '../control/events.ts';
import { isComposing } from '../control/keys.ts';
import { caseless } from '../search/label-index.ts';
import { KEY_TEXT, separatorsOf, splitEntries } from './split.ts';

import type { Optional } from '../values/optional.ts';
import type { Chips } from './chips.ts';

export const MOST_PASTED = 10_000;

interface Args {
  onCreate?: unknown;
  search?: unknown;
  filterable?: boolean;
  dropdown?: boolean;
  separators?: Optional<readonly string[]>;
  readonly?: boolean;
}

const withoutRepeats = (texts: string[]): string[] => {
  const firsts = new Map<string, string>();
  for (const text of texts) if (!firsts.has(caseless(text))) firsts.set(caseless(text), text);
  return [...firsts.values()];
};

/** Turns typed and pasted text into entries to add, and keeps those that are refused. */
export class EntrySplitter {
  /** Refused entries that would run together in the input. Each shows as a chip of its own. */
  @tracked held: string[] = [];
  @tracked wasPasteTooLong = false;
  /** Refused entries that went back into the input, and the text that they made there. */
  @tracked private returned?: { entries: string[]; text: string };

  readonly #args: Args;
  readonly #chips: Chips;

  constructor(args: Args, chips: Chips) {
    this.#args = args;
    this.#chips = chips;
    // Names a bad argument now, and not at the first key.
    separatorsOf(args.separators);
  }

  get refused(): string[] {
    return [...this.held, ...(this.#isReturned ? this.returned!.entries : [])];
  }

  /** Separators are found in the text, as a phone's keyboard names no keys. */
  onInput = (event: Event): void => {
    const { target, isComposing } = event as InputEvent;
    if (!isTag(target, 'input') || this.#args.readonly) return;

    this.wasPasteTooLong = false;
    if (isComposing || !this.#args.onCreate || this.#mayGoOn(target.value)) {
      this.#chips.listing.ask(target.value);
    } else this.#take(target.value, this.#separators, event);
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const typed = KEY_TEXT.get(event.key);
    if (!typed || !isTag(event.target, 'input') || isComposing(event) || event.defaultPrevented) {
      return;
    }
    if (this.#args.readonly) return;

    const retried = event.key === 'Enter' ? this.held : [];
    const endsEntry =
      !!this.#args.onCreate && this.#separators.includes(typed) && !!this.#chips.listing.query;
    if (!endsEntry && (retried.length === 0 || this.#chips.listing.query)) return;

    if (event.key === 'Enter') event.preventDefault();
    this.endEntry(event, retried);
  };

  /** An input would turn the line breaks of a pasted list into spaces. */
  onPaste = (event: ClipboardEvent): void => {
    const input = event.target;
    if (!isTag(input, 'input') || this.#args.readonly) return;

    const pasted = event.clipboardData?.getData('text') ?? '';
    const separators = [...this.#separators, ...KEY_TEXT.values(), '\r'];
    if (!separators.some((separator) => pasted.includes(separator))) return;

    event.preventDefault();
    const { value, selectionStart, selectionEnd } = input;
    this.#take(
      `${value.slice(0, selectionStart!)}${pasted}${value.slice(selectionEnd!)}\n`,
      separators,
      event,
    );
  };

  /** Ends the entry that is being typed, after some held ones that are tried again. */
  endEntry(event: Event, retried: string[] = []): void {
    if (retried.length > 0) this.held = [];
    this.#take(`${this.#chips.listing.text}\n`, [...this.#separators, '\n'], event, retried);
  }

  /** As `endEntry`, for leaving the input. Text that was refused just as it stands is not tried again. */
  finish(event: Event): void {
    if (
      this.#args.onCreate &&
      !this.#args.readonly &&
      this.#chips.listing.query &&
      !this.#isReturned
    ) {
      this.endEntry(event);
    }
  }

  /** They go back into the input if they stay apart there, and the user is not typing on. */
  refuse(entries: string[], event: Event): void {
    const { listing } = this.#chips;
    const glue = this.#separators.find((separator) => !/[\n\t]/.test(separator));
    const text = entries.join(glue);
    const staysApart =
      this.#split(`${text}\n`, [...this.#separators, '\n']).entries.length === entries.length &&
      (!!glue || entries.length === 1);
    const hasInput = !!(
      this.#args.onCreate ||
      this.#args.filterable ||
      this.#args.search ||
      this.#args.dropdown
    );
    const isTyping = !!listing.query || event.type === 'input';

    if (staysApart && !isTyping && this.held.length === 0 && hasInput) {
      this.returned = { entries, text };
      listing.ask(text);
    } else {
      this.held = withoutRepeats([...this.held, ...entries]);
    }
  }

  drop = (entry: string): void => {
    this.held = this.held.filter((other) => other !== entry);
  };

  reset(): void {
    this.held = [];
    this.wasPasteTooLong = false;
    this.#chips.listing.clear();
  }

  get #separators(): string[] {
    return separatorsOf(this.#args.separators);
  }

  get #isReturned(): boolean {
    return this.returned?.text === this.#chips.listing.text;
  }

  /** A separator ends nothing inside quotes, or on the way to a label that holds it. */
  #mayGoOn(text: string): boolean {
    if (!this.#separators.some((separator) => text.includes(separator))) return true;
    if (/^\s*"[^"]*$/.test(text)) return true;

    const { listing } = this.#chips;
    const [first = ''] = splitEntries(text, { separators: this.#separators }).entries;
    return !listing.labels.ignoringCase(first) && listing.labels.hasLabelStarting(text);
  }

  #split(text: string, separators: readonly string[]): ReturnType<typeof splitEntries> {
    const isLabel = (candidate: string) => !!this.#chips.listing.itemNamed(candidate);
    return splitEntries(text, { separators, isLabel, most: MOST_PASTED });
  }

  #take(text: string, separators: readonly string[], event: Event, retried: string[] = []): void {
    const { entries, rest } = this.#split(text, separators);
    this.wasPasteTooLong = entries.length > MOST_PASTED;
    if (this.wasPasteTooLong) return;

    const texts = withoutRepeats([...retried, ...entries]);
    // Looked up first, since a new query drops the answer that names them.
    this.#chips.listing.remember(texts.map((entry) => this.#chips.listing.itemNamed(entry)?.value));
    this.returned = undefined;
    this.#chips.listing.ask(rest);
    if (texts.length > 0) this.#chips.additions.add({ texts, event });
  }
}
