// The active row is marked directly in the DOM. With a binding in each row, every key would update
// every row.
import { guidFor } from '@ember/object/internals';
import { schedule } from '@ember/runloop';

import { isDesktopLinux } from '../dom/platform.ts';

import type { OpenList } from './open-list.ts';

const ACTIVE = 'aria-activedescendant';

/** The row and the button that are marked in each list. */
const marks = new WeakMap<OpenList, HTMLElement[]>();

/** The lists that name no active row to a screen reader until a key is released. */
const waitingForRelease = new WeakSet<OpenList>();

export const unmarkActive = (combobox: Element): void => combobox.removeAttribute(ACTIVE);

export function markActive(list: OpenList, combobox: Element): void {
  const { activeRow, activeButton, isGrid } = list;
  const marked = [activeRow, activeButton].filter((one) => !!one);
  for (const old of marks.get(list) ?? []) {
    if (!marked.includes(old)) old.removeAttribute('data-active');
  }
  for (const one of marked) one.dataset['active'] ||= 'true';
  marks.set(list, marked);

  // In a grid, the active descendant is a cell and not the row.
  const target = activeButton ?? (isGrid ? activeRow?.firstElementChild : activeRow);
  if (!target || waitingForRelease.has(list)) return unmarkActive(combobox);

  target.id ||= `x-active-${guidFor(target)}`;
  if (combobox.getAttribute(ACTIVE) !== target.id) combobox.setAttribute(ACTIVE, target.id);
}

/**
 * When a row is toggled by any key but Space, Orca goes to the first chosen row. So for as long as
 * that key is down no row is active, and its release brings Orca back.
 */
export function markAgainForOrca(list: OpenList, combobox: Element, event: Event): void {
  const { key = ' ', isTrusted } = event as KeyboardEvent;
  if (!isTrusted || key === ' ' || !isDesktopLinux()) return;

  function onRelease(): void {
    waitingForRelease.delete(list);
    if (list.isInPage) markActive(list, combobox);
  }
  waitingForRelease.add(list);
  schedule('afterRender', () => unmarkActive(combobox));
  combobox.addEventListener('keyup', onRelease, { once: true });
}
