import { run } from '@ember/runloop';

import { activeText, statusText } from '../popup/popup-speech.ts';
import { phrases, sentences } from '../speech/phrases.ts';
import { Combobox, type ComboboxModel } from './combobox.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { SearchModel } from '../search/text-entry.ts';
import type { Announcement } from '../speech/announcements.ts';
import type { Item } from '../values/items.ts';
import type { SearchRows } from './search-rows.ts';

/** The dropdown of the filter and of the chips: typing narrows its rows. */
export abstract class SearchCombobox<
  Model extends SearchModel & ComboboxModel,
> extends Combobox<Model> {
  abstract override readonly rows: SearchRows;

  constructor(model: Model) {
    super(model);
    model.reached = () => this.reached;
  }

  onPick(item: Item, event: Event): void {
    if (item === this.rows.createRow) this.model.commit({ event });
    else this.model.pick([item], event);
  }

  /**
   * Enter before the server has answered commits the text, not a row. The popup stays open, in case
   * nothing matches.
   */
  protected enterText(event: Event): boolean {
    const { draft, results, queue } = this.model;
    if (!draft.isLoose) return draft.is('waiting') || queue.isLookingUp;
    if (!results.isAwaited) return false;

    run(() => this.model.commit({ event, onCommitted: this.#closeIfIdle }));
    return true;
  }

  protected listAnnouncement(list: OpenList): Announcement {
    const { draft, source, messages } = this.model;
    const { spokenStatus, isEmpty, isBusy, statusMessage } = this.rows;
    const { failure } = source;
    if (failure) {
      return {
        cause: failure,
        words: sentences(spokenStatus, messages.retryHint),
        isGuidance: true,
      };
    }

    const words = () => {
      if (this.model.cannotAddMessage) return this.model.cannotAddMessage;
      if (isEmpty) return statusText(list);
      // A user who has moved into the rows is not told the count.
      if (list.cursor.hasMovedByKeys) return statusMessage;
      return phrases(draft.query && !isBusy && activeText(list), spokenStatus);
    };
    return { cause: `${spokenStatus} ${draft.text}`, words, isGuidance: true };
  }

  protected override get isTextCommitted(): boolean {
    return this.model.isTextCommitted;
  }

  onOpen(): void {
    this.model.source.ask();
  }

  readonly #closeIfIdle = (): void => {
    const { draft, queue } = this.model;
    if (!draft.query && queue.pending.length === 0 && !this.reached) this.popup.closeOnSelect();
  };
}
