// The active row is marked directly in the DOM. With a binding in each row, every key would update
// every row.
import { schedule } from '@ember/runloop';

import { isDesktopLinux } from '../dom/platform.ts';

import type { OpenList } from './open-list.ts';

const ACTIVE = 'aria-activedescendant';

/** The lists that name no active row to a screen reader until a key is released. */
const waitingForRelease = new WeakSet<OpenList>();

export const unmarkActive = (control: Element): void => control.removeAttribute(ACTIVE);

export function markActive(list: OpenList, control: Element): void {
  const { element, activeRow, activeButton, cursor } = list;
  const marked = [activeRow, activeButton];
  for (const old of element!.querySelectorAll<HTMLElement>(
    '[data-row][data-active], .x-dropdown__actions [data-active]',
  )) {
    if (!marked.includes(old)) old.removeAttribute('data-active');
  }
  for (const one of marked) if (one && !one.dataset['active']) one.dataset['active'] = 'true';
  if (activeButton) activeButton.id ||= `${activeRow!.id}-${cursor.column}`;

  // In a grid, the active descendant is a cell and not the row.
  const target =
    activeButton ?? (activeRow?.matches('[role=row]') ? activeRow.firstElementChild : activeRow);
  if (!target || waitingForRelease.has(list)) unmarkActive(control);
  else if (control.getAttribute(ACTIVE) !== target.id) control.setAttribute(ACTIVE, target.id);
}

/**
 * When a row is toggled by any key but Space, Orca goes to the first chosen row. So for as long as
 * that key is down no row is active, and its release brings Orca back.
 */
export function markAgainForOrca(list: OpenList, control: Element, event: Event): void {
  const { key = ' ', isTrusted } = event as KeyboardEvent;
  if (!isTrusted || key === ' ' || !isDesktopLinux()) return;

  function onRelease(): void {
    waitingForRelease.delete(list);
    if (list.element?.isConnected) markActive(list, control);
  }
  waitingForRelease.add(list);
  schedule('afterRender', () => unmarkActive(control));
  control.addEventListener('keyup', onRelease, { once: true });
}
