import { isDestroying } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';

import { isComposing } from '../control/keys.ts';
import { Query } from '../search/query.ts';
import { fold } from '../search/text.ts';
import { reportRejection, type ErrorArgs } from '../values/async-arguments.ts';
import { isPickable } from '../values/pickable.ts';
import { waitInTests } from '../values/wait-in-tests.ts';
import { KEY_TEXT, separatorsOf, splitEntries } from './split.ts';

import type { Chips } from './chips.ts';

interface Owner {
  args: ErrorArgs & {
    onCreate?: (text: string) => unknown;
    separators?: readonly string[];
    readonly?: boolean;
  };
}

/** Of those whose text differs only in case or accents, the first is kept. */
function byFoldedText<Member>(
  members: Member[],
  textOf: (member: Member) => string,
): Map<string, Member> {
  const found = new Map<string, Member>();
  for (const member of members) {
    const folded = fold(textOf(member));
    if (!found.has(folded)) found.set(folded, member);
  }
  return found;
}

/** Turns typed and pasted text into chips. */
export class Creator {
  /** The entries that got no value, and went back into the input. */
  @tracked refused: string[] = [];

  readonly query = new Query();
  readonly #owner: Owner;
  readonly #chips: Chips;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(owner: Owner, chips: Chips) {
    this.#owner = owner;
    this.#chips = chips;
    // Names a bad argument now, and not at the first key.
    separatorsOf(owner.args.separators);
  }

  get separators(): string[] {
    return separatorsOf(this.#owner.args.separators);
  }

  get #isActive(): boolean {
    return !!this.#owner.args.onCreate && !this.#owner.args.readonly;
  }

  /** Separators are found in the text, as a phone's keyboard names no keys. */
  onInput = (event: Event): void => {
    const { target, isComposing } = event as InputEvent;
    if (!this.#isActive || !(target instanceof HTMLInputElement)) return;

    if (isComposing) this.query.text = target.value;
    else this.#take(target.value, this.separators, event);
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const typed = KEY_TEXT.get(event.key);
    const { text } = this.query;
    if (
      !this.#isActive ||
      !(event.target instanceof HTMLInputElement) ||
      isComposing(event) ||
      event.defaultPrevented
    ) {
      return;
    }
    if (!typed || !this.separators.includes(typed) || !text.trim()) return;

    if (event.key === 'Enter') event.preventDefault();
    this.#take(text + typed, this.separators, event);
  };

  /** An input would turn the line breaks of a pasted list into spaces. */
  onPaste = (event: ClipboardEvent): void => {
    const input = event.target;
    if (!this.#isActive || !(input instanceof HTMLInputElement)) return;

    const pasted = event.clipboardData?.getData('text') ?? '';
    const separators = [...this.separators, ...KEY_TEXT.values()];
    if (!separators.some((separator) => pasted.includes(separator))) return;

    event.preventDefault();
    const { value, selectionStart, selectionEnd } = input;
    this.#take(
      `${value.slice(0, selectionStart!)}${pasted}${value.slice(selectionEnd!)}\n`,
      separators,
      event,
    );
  };

  clear(): void {
    this.query.text = '';
    this.refused = [];
  }

  #take(text: string, separators: readonly string[], event: Event): void {
    const { entries, rest } = splitEntries(text, separators);
    this.query.text = rest;
    this.refused = [];
    if (!entries.length) return;

    // One after the other, so that chips come in the order typed however slow `@onCreate` is.
    const done = this.#queue.then(() => this.#create(entries, event));
    this.#queue = done.catch(() => {});
    waitInTests(this.#owner, 'create', this.#queue);
    done.catch((error) => reportRejection(this.#owner.args, error));
  }

  async #create(entries: string[], event: Event): Promise<void> {
    const known = byFoldedText(
      [...this.#chips.items, ...this.#chips.offered],
      ({ label }) => label,
    );
    const typed = byFoldedText(entries, (text) => text);
    const texts = [...typed.values()];

    const outcomes = await Promise.allSettled(
      Array.from(typed, async ([folded, text]) => {
        const item = known.get(folded);
        if (!item) return this.#owner.args.onCreate!(text);
        return isPickable(item) ? item.value : null;
      }),
    );
    if (isDestroying(this.#owner)) return;

    const values = outcomes.map((outcome) =>
      outcome.status === 'fulfilled' ? outcome.value : null,
    );
    const glue = this.separators.find((separator) => !/[\n\t]/.test(separator)) ?? ' ';
    this.refused = texts.filter((_, i) => values[i] == null);
    this.query.text = [...this.refused, this.query.text].filter(Boolean).join(glue);
    this.#chips.add(
      values.filter((value) => value != null),
      event,
    );

    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
}
