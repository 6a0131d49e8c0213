import { isDestroying } from '@ember/destroyable';
import { tracked } from '@glimmer/tracking';

import { isTag } from '../control/events.ts';
import { isComposing } from '../control/keys.ts';
import { Query } from '../search/query.ts';
import { fold } from '../search/text.ts';
import { reportRejection, type ErrorArgs } from '../values/async-arguments.ts';
import { isPickable } from '../values/pickable.ts';
import { isPromise } from '../values/read.ts';
import { waitInTests } from '../values/wait-in-tests.ts';
import { KEY_TEXT, separatorsOf, splitEntries } from './split.ts';

import type { Optional } from '../values/optional.ts';
import type { Chips } from './chips.ts';

interface Owner {
  args: ErrorArgs & {
    onCreate?: (text: string) => unknown;
    separators?: Optional<readonly string[]>;
    readonly?: boolean;
  };
}

/** The entries that one key or paste ended. They are reported as one change. */
interface Batch {
  texts: string[];
  event: Event;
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

  @tracked private batches: Batch[] = [];

  readonly query = new Query();
  readonly #owner: Owner;
  readonly #chips: Chips;

  constructor(owner: Owner, chips: Chips) {
    this.#owner = owner;
    this.#chips = chips;
    // Names a bad argument now, and not at the first key.
    separatorsOf(owner.args.separators);
  }

  get separators(): string[] {
    return separatorsOf(this.#owner.args.separators);
  }

  /** The entries that `@onCreate` is at work on, or has yet to see. */
  get pending(): string[] {
    return this.batches.flatMap(({ texts }) => texts);
  }

  get #isActive(): boolean {
    return !!this.#owner.args.onCreate && !this.#owner.args.readonly;
  }

  /** Separators are found in the text, as a phone's keyboard names no keys. */
  onInput = (event: Event): void => {
    const { target, isComposing } = event as InputEvent;
    if (!this.#isActive || !isTag(target, 'input')) return;

    if (isComposing) this.query.text = target.value;
    else this.#take(target.value, this.separators, event);
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const typed = KEY_TEXT.get(event.key);
    const { text } = this.query;
    if (
      !this.#isActive ||
      !isTag(event.target, 'input') ||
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
    if (!this.#isActive || !isTag(input, 'input')) return;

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

  /** Ends the entry that is being typed, unless it was refused just as it stands. */
  take(event: Event): void {
    if (!this.#isActive || this.refused.length > 0) return;
    this.#take(`${this.query.text}\n`, [...this.separators, '\n'], event);
  }

  clear(): void {
    this.query.text = '';
    this.refused = [];
  }

  reset(): void {
    this.clear();
    this.batches = [];
  }

  #take(text: string, separators: readonly string[], event: Event): void {
    const { entries, rest } = splitEntries(text, separators);
    this.query.text = rest;
    this.refused = [];
    if (!entries.length) return;

    const texts = [...byFoldedText(entries, (entry) => entry).values()];
    this.batches = [...this.batches, { texts, event }];
    if (this.batches.length === 1) this.#createNext();
  }

  /** One batch after the other, so that chips come in the order typed however slow `@onCreate` is. */
  #createNext(): void {
    const [batch] = this.batches;
    if (!batch) return;

    const known = byFoldedText(
      [...this.#chips.items, ...this.#chips.offered],
      ({ label }) => label,
    );
    const results = batch.texts.map((text) => {
      const item = known.get(fold(text));
      if (item) return isPickable(item) ? item.value : null;
      try {
        return this.#owner.args.onCreate!(text);
      } catch (error) {
        return Promise.reject(error);
      }
    });

    // Without a promise there is no wait, so the click that ended the entry can submit it.
    if (!results.some(isPromise)) return this.#finish(batch, results);

    const settled = Promise.allSettled(results);
    waitInTests(this.#owner, 'create', settled);
    void settled.then((outcomes) => {
      if (isDestroying(this.#owner) || this.batches[0] !== batch) return;

      this.#finish(
        batch,
        outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : null)),
      );
      for (const outcome of outcomes) {
        if (outcome.status === 'rejected') reportRejection(this.#owner.args, outcome.reason);
      }
    });
  }

  #finish({ texts, event }: Batch, values: unknown[]): void {
    const glue = this.separators.find((separator) => !/[\n\t]/.test(separator)) ?? ' ';
    this.batches = this.batches.slice(1);
    this.refused = texts.filter((_, i) => values[i] == null);
    this.query.text = [...this.refused, this.query.text].filter(Boolean).join(glue);

    try {
      this.#chips.add(
        values.filter((value) => value != null),
        event,
      );
    } finally {
      this.#createNext();
    }
  }
}
