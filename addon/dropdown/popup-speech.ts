import { hasVoiceOver } from '../control/platform.ts';
import { spokenText } from '../control/spoken-text.ts';
import { phrases } from '../values/phrases.ts';

import type { VALUE_MESSAGES } from '../values/change.ts';
import type { Item } from '../values/items.ts';
import type { Line } from '../values/script.ts';
import type { OpenList } from './open-list.ts';
import type { Popup } from './popup.ts';

/** The active row as it is rendered, since a block may show more than its label. */
export function activeText({ activeRow }: OpenList): string | undefined {
  return activeRow && spokenText(activeRow.firstElementChild!);
}

/** Why there are no rows, which may be in the words of the app's `<:empty>`. */
export function noteText({ element }: OpenList): string | undefined {
  const note = element?.parentElement?.querySelector('.x-dropdown__note');
  return note ? spokenText(note) : undefined;
}

/** Says of the active row what a screen reader would not say by itself. */
export class RowSpeech {
  #last?: { list: OpenList; group?: string };

  constructor(
    private readonly popup: Popup,
    private readonly messages: () => typeof VALUE_MESSAGES,
  ) {}

  /** VoiceOver misses most changes of `aria-activedescendant`. In a grid, every reader misses the group and the state. */
  get line(): Line | undefined {
    const { list } = this.popup;
    const item = list?.items()[list.cursor.keyIndex];
    if (!list || !item) return undefined;

    const { keyIndex, column } = list.cursor;
    return {
      cause: `${item.domValue} ${column}`,
      words: () => this.#wordsFor(list, item, keyIndex),
    };
  }

  #wordsFor(list: OpenList, item: Item, index: number): string | undefined {
    const { activeButton, activeRow } = list;
    const { rows, isMultiple } = this.popup.owner;
    const messages = this.messages();
    const group = item.group?.label;
    const isSameGroup = this.#last?.list === list && this.#last.group === group;
    this.#last = { list, group };

    if (!activeRow) return undefined;
    if (activeButton) {
      return hasVoiceOver() ? (activeButton.ariaLabel ?? spokenText(activeButton)) : undefined;
    }
    if (!hasVoiceOver() && !activeRow.matches('[role=row]')) return undefined;

    const isChosen = rows.isChosen(item);
    return phrases(
      !isSameGroup && group,
      hasVoiceOver() && messages.row(activeText(list)!, index + 1, list.items().length),
      (isMultiple || isChosen) && messages.state(isChosen),
    );
  }
}
