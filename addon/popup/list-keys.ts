// The keys of an open list, in every dropdown.
import { arrowsIn } from '../dom/direction.ts';
import { isTag } from '../dom/events.ts';
import { isTab, LIST_STEPS, ROW_STEPS } from '../dom/keys.ts';
import { buttonsOf } from './row-elements.ts';

import type { OpenList } from './open-list.ts';
import type { Popup } from './popup.ts';

/** Handles a key while the popup is open, and cancels it if it was used. */
export function onListKey(popup: Popup, event: KeyboardEvent): void {
  const { list, owner } = popup;
  if (!list) return;

  if (!isTab(event)) {
    if (closeBy(event, popup) || pickBy(event, popup, list) || moveBy(event, popup, list)) {
      event.preventDefault();
    }
  } else if (event.shiftKey || list.tabStops.length === 0) {
    popup.lingerAfter(event);
    owner.onTab(event);
  }
}

export function closeByEscape(popup: Popup): void {
  popup.owner.onEscape?.();
  popup.dismiss('escape');
}

function closeBy(event: KeyboardEvent, popup: Popup): boolean {
  if (event.key === 'Escape') closeByEscape(popup);
  else if (event.key === 'ArrowUp' && event.altKey) popup.finish('Alt+Up', event);
  else return false;

  // A dialog that listens for the key must not close with the popup.
  event.stopPropagation();
  return true;
}

function pickBy(event: KeyboardEvent, popup: Popup, { cursor, activeButton }: OpenList): boolean {
  const { owner } = popup;
  const isSpace = event.key === ' ' && !isTag(popup.combobox, 'input');
  if (event.key !== 'Enter' && !isSpace) return false;

  if (activeButton) activeButton.click();
  else if ((!cursor.hasMoved || owner.rows.isStale) && owner.enterText?.(event)) return true;
  else if (cursor.item) popup.pick(cursor.index, event);
  else owner.rows.retry?.run(event);
  return true;
}

function moveBy(event: KeyboardEvent, popup: Popup, list: OpenList): boolean {
  const { owner, combobox } = popup;
  const { cursor } = list;
  const hasText = isTag(combobox, 'input');
  const step = (hasText ? ROW_STEPS : LIST_STEPS)[event.key];
  if (!step) return hasText && moveAmongButtons(event, combobox, list);

  const before = cursor.index;
  cursor.step(step);
  if (cursor.index === before) {
    if (step > 0) owner.rows.retry?.run(event);
  } else if (event.shiftKey && Math.abs(step) === 1 && owner.isMultiple && !hasText) {
    popup.pick(cursor.index, event);
  }
  return true;
}

/** An arrow enters the row's buttons only from the end of the text. Before that it moves the caret. */
function moveAmongButtons(event: KeyboardEvent, input: HTMLInputElement, list: OpenList): boolean {
  const count = event.key?.startsWith('Arrow') ? buttonsOf(list.activeRow).length : 0;
  if (count === 0) return false;

  const { cursor } = list;
  const { forwards, backwards } = arrowsIn(input);
  const isAtEnd = input.selectionEnd === input.value.length && !event.shiftKey;
  if (event.key === backwards && cursor.column > 0) cursor.column--;
  else if (event.key === forwards && isAtEnd) cursor.column = Math.min(cursor.column + 1, count);
  else return false;
  return true;
}
