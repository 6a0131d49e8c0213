import { tracked } from '@glimmer/tracking';

import { isDesktopLinuxWith } from '../dom/platform.ts';
import { activeText, PopupSpeech, statusText } from '../popup/popup-speech.ts';
import { FocusAnnouncement, type Announcements } from '../speech/announcements.ts';
import { spokenText } from '../speech/spoken-text.ts';
import { changeMessageOf } from '../speech/value-changes.ts';

import type { Popup } from '../popup/popup.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';

/** What an XDropdownSelect announces to a screen reader. */
export class ButtonSpeech {
  /**
   * The last letter typed, if it left the active row as it was. The key has cut off a screen
   * reader, so the row is announced again.
   */
  @tracked idleLetter?: Event;

  /** In Firefox, Orca finds no value in a combobox whose text is in an element. */
  readonly focus: FocusAnnouncement = new FocusAnnouncement(() => {
    const { selection, messages } = this.model;
    const text = isDesktopLinuxWith('Firefox') && spokenText(this.popup.trigger);
    return text && !selection.isBlank ? messages.chosen([text]) : text || undefined;
  });

  readonly #popupSpeech: PopupSpeech;

  constructor(
    private readonly model: DropdownSelectModel,
    private readonly popup: Popup,
  ) {
    this.#popupSpeech = new PopupSpeech(popup, () => model.messages);
  }

  /** @param ofSearch what a search box says of the list, in place of its status message */
  announcements(ofSearch?: Announcements): Announcements {
    const { idleLetter, model } = this;
    const { change } = model.selection;
    const { list } = this.popup;
    return {
      focus: this.focus.current,
      change: change && { cause: change, words: changeMessageOf(model.selection, model.messages) },
      opening: this.#popupSpeech.opening,
      row: this.#popupSpeech.row,
      name: list &&
        idleLetter && { cause: idleLetter, words: () => activeText(list), isGuidance: true },
      ...(ofSearch ?? this.#status),
    };
  }

  get #status(): Announcements {
    const { list } = this.popup;
    if (!list) return {};

    const cause = this.model.rows.statusMessage;
    return { status: { cause, words: cause && (() => statusText(list)), isGuidance: true } };
  }
}
