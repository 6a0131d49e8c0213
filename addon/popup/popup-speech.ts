import { isApple } from '../dom/platform.ts';
import { idsIn } from '../form/described-by.ts';
import { phrases, sentences } from '../speech/phrases.ts';
import { spokenText } from '../speech/spoken-text.ts';

import type { Announcement } from '../speech/announcements.ts';
import type { VALUE_MESSAGES } from '../speech/messages.ts';
import type { Item } from '../values/items.ts';
import type { OpenList } from './open-list.ts';
import type { Popup } from './popup.ts';

/** The active row's rendered text, since a block may show more than its label. */
export function activeText({ activeRow }: OpenList): string | undefined {
  return activeRow && spokenText(activeRow.firstElementChild!);
}

/** The rendered status message, which may be the app's `<:empty>`. */
export function statusText({ parts }: OpenList): string | undefined {
  return parts.status && spokenText(parts.status);
}

/** The accessible name of a control. */
export function nameOf(trigger: HTMLElement): string | undefined {
  const root = trigger.getRootNode() as Document | ShadowRoot;
  const named = idsIn(trigger.getAttribute('aria-labelledby')).flatMap(
    (id) => root.getElementById(id) ?? [],
  );
  if (named.length > 0) return named.map((element) => spokenText(element)).join(' ');

  const [label] = (trigger as HTMLInputElement).labels ?? [];
  return trigger.getAttribute('aria-label') ?? (label && spokenText(label));
}

/** Announces what a screen reader would not say of a popup by itself. */
export class PopupSpeech {
  #last?: { list: OpenList; group?: string };

  constructor(
    private readonly popup: Popup,
    private readonly messages: () => typeof VALUE_MESSAGES,
  ) {}

  /**
   * Announces what a screen reader skips on its way to the active row: the header, the footer, and
   * under `@defaultOpen` the control's name.
   */
  get opening(): Announcement | undefined {
    const { list, trigger, openedByDefault } = this.popup;
    if (!list) return undefined;

    const words = () => {
      const name = list === openedByDefault && nameOf(trigger);
      return sentences(name, ...list.headerAndFooter.map((part) => spokenText(part)));
    };
    return { cause: list, words };
  }

  /** VoiceOver misses most changes of `aria-activedescendant`. In a grid, every reader misses the group and the state. */
  get row(): Announcement | undefined {
    const { list } = this.popup;
    const item = list?.items()[list.cursor.keyIndex];
    if (!list || !item) return undefined;

    const { keyIndex, column, hasMovedByKeys } = list.cursor;
    // After typing, the active row is named along with the count.
    if (this.popup.query && !hasMovedByKeys && !column) return undefined;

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
      return isApple() ? (activeButton.ariaLabel ?? spokenText(activeButton)) : undefined;
    }
    if (!isApple() && !list.isGrid) return undefined;

    const isChosen = rows.isChosen(item);
    return phrases(
      !isSameGroup && group,
      isApple() && messages.row(activeText(list)!, index + 1, list.items().length),
      (isMultiple || isChosen) && messages.state(isChosen),
    );
  }
}
