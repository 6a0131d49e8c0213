import { tracked } from '@glimmer/tracking';

import { isTag } from '../dom/events.ts';
import { tidy } from '../search/tidy.ts';
import { hasOpenQuote, hasSeparator, KEY_TEXT, separatorsOf, splitEntries } from './split.ts';

import type { Batch, Entry } from '../search/entry-queue.ts';
import type { CommitOptions, EntryFormat, SearchModel } from '../search/text-entry.ts';
import type { Optional } from '../values/optional.ts';

export const MOST_PASTED = 10_000;

type Model = SearchModel & { args: { separators?: Optional<readonly string[]> } };

const withoutRepeats = (texts: string[]): string[] => [...new Set(texts.map(tidy))];

/** Cuts typed and pasted text into entries at `@separators`, and joins those that come back refused. */
export class EntrySplitter implements EntryFormat {
  /** The last paste, if it had too many entries. */
  @tracked tooLongPaste?: Event;

  readonly keepsRefused = true;
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
    // Checks `@separators` now, so that a bad one is not found only at the first key.
    separatorsOf(model.args.separators);
  }

  /** The query finds nothing as it stands, but its parts may. */
  get holdsList(): boolean {
    const { entry, results } = this.#model;
    return results.matches.length === 0 && this.#countEntries(entry.draft.text) > 1;
  }

  /** Separators are found in the text, as a phone's keyboard names no keys. */
  type(text: string, event: Event): void {
    const { args } = this.#model;
    const { draft } = this.#model.entry;
    if (args.readonly) return;

    this.tooLongPaste = undefined;
    if ((event as InputEvent).isComposing || !args.onCreate || this.#mayGoOn(text)) {
      draft.edit(text);
    } else this.#take(text, this.#separators, { event });
  }

  /** A separator that an input method typed counts once the composition has ended. */
  onCompositionEnd = (event: Event): void => {
    if (isTag(event.target, 'input')) this.type(event.target.value, event);
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const { args } = this.#model;
    const { draft } = this.#model.entry;
    const typed = KEY_TEXT.get(event.key);
    if (!typed || !isTag(event.target, 'input') || args.readonly) return;
    if (event.defaultPrevented) return;

    const retried = event.key === 'Enter' ? draft.setAside : [];
    const endsEntry =
      (!!args.onCreate && this.#separators.includes(typed)) ||
      (event.key === 'Enter' && this.holdsList);
    if (draft.query ? !endsEntry : retried.length === 0) return;

    if (event.key === 'Enter') event.preventDefault();
    this.#endEntry({ event }, retried);
  };

  /** An input would turn the line breaks of a pasted list into spaces. */
  onPaste = (event: ClipboardEvent): void => {
    const input = event.target;
    if (!isTag(input, 'input') || this.#model.args.readonly) return;

    const pasted = event.clipboardData?.getData('text') ?? '';
    const separators = [...this.#separators, ...KEY_TEXT.values()];
    if (!hasSeparator(pasted, separators)) return;

    event.preventDefault();
    const { value, selectionStart, selectionEnd } = input;
    const text = `${value.slice(0, selectionStart!)}${pasted}${value.slice(selectionEnd!)}\n`;
    // One cell of a spreadsheet comes with a line end, though it may be only part of a label.
    const prefersSearch = this.#model.entry.searches && !hasSeparator(pasted.trim(), separators);
    this.#take(text, separators, { event, prefersSearch });
  };

  /** Entries that were set aside are tried again, if the user asks for a new value. */
  commit(options: CommitOptions): void {
    const { setAside } = this.#model.entry.draft;
    this.#endEntry(options, options.isLeaving || options.mayCreate === false ? [] : setAside);
  }

  afterBatch(batch: Batch, refused: Entry[]): void {
    const { event, mayCreate, isPick, isQuery } = batch;
    const { args, control, entry } = this.#model;
    const { draft, queue } = entry;
    const hasInput = !control.view.rules?.lacksInput?.();
    const texts = refused.map(({ text }) => text);
    const isInputFree = hasInput && !draft.query && event.type !== 'input' && !queue.isLookingUp;
    if (texts.length === 0) return;

    const isOnlyQuery = !mayCreate && !isPick && texts.length === 1;
    if (isInputFree && (isQuery || isOnlyQuery)) return entry.resumeQuery(texts[0]!, batch);
    if (isOnlyQuery && !args.onCreate) return;

    // In the input, entries whose search failed would be searched for again as one name.
    const mustStayApart = texts.length > 1 && refused.some(({ hasFailed }) => hasFailed);
    this.#giveBack(texts, isInputFree && !mustStayApart);
  }

  onReset(): void {
    this.tooLongPaste = undefined;
  }

  /** Ends the entry that is being typed, after some refused ones that are tried again. */
  #endEntry(options: CommitOptions, retried: string[]): void {
    const { draft } = this.#model.entry;
    if (retried.length > 0) draft.setAside = [];
    this.#take(`${draft.text}\n`, [...this.#separators, '\n'], options, retried);
  }

  /** Refused entries go back into the input if they stay apart there, and the user is not typing on. */
  #giveBack(entries: string[], isInputFree: boolean): void {
    const { draft } = this.#model.entry;
    const glue = this.#separators.find((separator) => !/[\n\t]/.test(separator));
    const text = entries.join(glue);
    const staysApart =
      this.#countEntries(text) === entries.length && (!!glue || entries.length === 1);

    if (staysApart && isInputFree && draft.setAside.length === 0) {
      draft.refuse(entries, text);
    } else {
      draft.setAside = withoutRepeats([...draft.setAside, ...entries]);
    }
  }

  get #separators(): string[] {
    return separatorsOf(this.#model.args.separators);
  }

  /** A separator ends nothing inside quotes, or on the way to a label that holds it. */
  #mayGoOn(text: string): boolean {
    if (!hasSeparator(text, this.#separators) || hasOpenQuote(text)) return true;

    const { labels } = this.#model.results;
    const [first = ''] = splitEntries(text, { separators: this.#separators }).entries;
    return !labels.ignoringCase(first) && labels.hasLabelStarting(text);
  }

  /** How many entries a text would give, if it were ended now. */
  #countEntries(text: string): number {
    return this.#split(`${text}\n`, [...this.#separators, '\n']).entries.length;
  }

  #split(text: string, separators: readonly string[]): ReturnType<typeof splitEntries> {
    const isLabel = (candidate: string) => !!this.#model.results.find(candidate);
    return splitEntries(text, { separators, isLabel, most: MOST_PASTED });
  }

  #take(
    text: string,
    separators: readonly string[],
    options: CommitOptions,
    retried: string[] = [],
  ): void {
    const { draft, queue } = this.#model.entry;
    const { entries: texts, rest } = this.#split(text, separators);
    this.tooLongPaste = texts.length > MOST_PASTED ? options.event : undefined;
    if (this.tooLongPaste) return;

    const batch = this.#model.entry.batchOf(withoutRepeats([...retried, ...texts]), options);
    draft.edit(rest);
    if (batch.entries.length > 0) queue.add(batch);
  }
}
