import {
  FocusAnnouncement,
  type Announcement,
  type Announcements,
} from '../speech/announcements.ts';
import { phrases, sentences } from '../speech/phrases.ts';
import { spokenText } from '../speech/spoken-text.ts';

import type { SearchModel } from '../search/text-entry.ts';
import type { Item } from '../values/items.ts';
import type { InlineRows } from './inline-rows.ts';
import type { ListInput } from './list-input.ts';

export interface SpeechArgs {
  model: SearchModel;
  /** The control's own announcements, to which the list adds. */
  announcements: Announcements;
}

/** The words about an inline list, shown or said. */
export class ListSpeech {
  /**
   * Announces what Enter would take. A screen reader says nothing of an empty list, and names the
   * selected row, which may be another.
   */
  readonly focusAnnouncement: FocusAnnouncement = new FocusAnnouncement(() => {
    const list = this.rendered.list!;
    const item = this.input.reachedIn(list);
    if (!list.matches(':focus') || this.#marked) return undefined;
    if (!item) return this.count;
    return item === this.inline.rows[list.selectedIndex] ? undefined : this.#confirm(item);
  });

  #lastGroup?: string;

  constructor(
    private readonly args: SpeechArgs,
    private readonly inline: InlineRows,
    private readonly input: ListInput,
    private readonly rendered: { list?: HTMLSelectElement; empty?: Element },
  ) {}

  get count(): string {
    return this.args.model.results.status(this.inline.listed.length);
  }

  /** What Enter would do to the row that the keys have reached in a multiple list. */
  get confirmation(): string | undefined {
    return this.#marked && this.#confirm(this.#marked);
  }

  get announcements(): Announcements {
    const marked = this.#marked;
    return {
      ...this.args.announcements,
      search: this.#searchAnnouncement,
      list: this.focusAnnouncement.current,
      marked: marked && { cause: `at ${marked.domValue}`, words: this.#markedWords },
    };
  }

  get #marked(): Item | undefined {
    return this.inline.rows[this.input.markedIndex];
  }

  get #searchAnnouncement(): Announcement | undefined {
    const { entry, selection, source, messages } = this.args.model;
    const { failure } = source;
    if (failure) {
      return { cause: failure, words: sentences(this.count, messages.retryHint), isGuidance: true };
    }
    // The count is for a user whose last act was to type.
    const { draft } = entry;
    if (!draft.is('edited') || selection.change) return undefined;
    return { cause: `${this.count} ${draft.text}`, words: this.#searchWords, isGuidance: true };
  }

  readonly #searchWords = (): string => {
    const { cannotAddMessage, results, messages, entry } = this.args.model;
    const { newWord } = entry;
    if (results.isBusy) return this.count;

    const empty = this.rendered.empty?.isConnected && this.rendered.empty;
    const row = newWord ? messages.createFrom(newWord) : results.enterTarget?.label;
    return cannotAddMessage ?? phrases(row, empty ? spokenText(empty) : this.count);
  };

  readonly #markedWords = (): string => {
    const group = this.#marked?.group?.label;
    const isNew = group !== this.#lastGroup;
    this.#lastGroup = group;
    return phrases(isNew && group, this.confirmation);
  };

  #confirm(item: Item): string {
    const { selection, messages } = this.args.model;
    const removes = selection.isMultiple && selection.has(item);
    return messages[removes ? 'confirmRemoval' : 'confirm'](item.label);
  }
}
