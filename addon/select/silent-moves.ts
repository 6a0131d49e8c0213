// The ways in which a selection moves with no event and no mutation record.
import { join, next, schedule } from '@ember/runloop';

import { capture, isDropDown } from '../dom/events.ts';
import { watchedProperty } from '../dom/watched-property.ts';
import { fireChange } from '../form/form-events.ts';

/** What shows a select's selection, and has to hear of these moves. */
interface Watcher {
  readonly isWriting: boolean;
  readonly hasMoved: boolean;
  readonly reconcile: () => void;
  followMark(option: HTMLOptionElement, isOn: boolean): void;
  followScript(): void;
}

const watchers = new WeakMap<Element, Watcher>();

/** Outside a run loop, `join` makes one and flushes it before it returns. */
function isInRunLoop(): boolean {
  let hasFlushed = false;
  join(() => schedule('actions', () => (hasFlushed = true)));
  return !hasFlushed;
}

const SELECTED = watchedProperty<HTMLOptionElement>('selected', (option, isOn) => {
  const shown = watchers.get(option.closest('select')!);
  if (!shown || shown.isWriting) return;

  // A script sets options one by one, and may yet fire `change`. Inside a run loop the write is a
  // render's, and final.
  if (isInRunLoop()) shown.followMark(option, !!isOn);
  else shown.followScript();
});

function afterScript(select: HTMLSelectElement): void {
  const shown = watchers.get(select);
  if (!shown || shown.isWriting) return;

  shown.followScript();
  // The check comes later, since autofill and test helpers go on to fire `change`.
  next(shown.reconcile);
}

const SELECTION = {
  value: watchedProperty('value', afterScript),
  selectedIndex: watchedProperty('selectedIndex', afterScript),
};

/** Glimmer sets a bound `selected` as a property. */
export function watchSelected(option: HTMLOptionElement): void {
  if (!Object.hasOwn(option, 'selected')) Object.defineProperty(option, 'selected', SELECTED);
}

/**
 * Gives the attribute to the options that the first render selected by property. The decoy comes
 * first and selected, so it is what stays selected when none is, in a server's markup too.
 */
export function markBoundDefaults(select: HTMLSelectElement): void {
  const decoy = select.querySelector(':scope > [data-decoy]');
  if (!decoy) return;

  for (const option of [...select.selectedOptions]) option.defaultSelected = true;
  decoy.remove();
}

export function watchSilentMoves(
  select: HTMLSelectElement,
  shown: Watcher,
  signal: AbortSignal,
): void {
  watchers.set(select, shown);
  Object.defineProperties(select, SELECTION);

  // WebKit fires no `change` when a key returns to the option that it last fired one for.
  let isKeyPending = false;
  function fireMissingChange(): void {
    if (isKeyPending && shown.hasMoved) fireChange(select);
    isKeyPending = false;
  }

  // The next key or a blur may come before the timer does.
  capture(select, 'blur', signal, fireMissingChange);
  for (const type of ['keydown', 'keypress']) {
    capture(select, type, signal, () => {
      if (!isDropDown(select)) return;
      fireMissingChange();
      shown.reconcile();
      isKeyPending = true;
      next(fireMissingChange);
    });
  }
}
