import { few } from './phrases.ts';

import type { Item } from '../values/items.ts';

/** The words of every control that says what became of its value. */
export const VALUE_MESSAGES = {
  /** Announced of a single value that is picked. */
  selected: (label: string): string => `${label} selected`,
  /** Announced when the value is emptied. */
  cleared: (labels: string[]): string => `Cleared ${few(labels)}`,
  /** Announced of the active row, where it cannot be checked. */
  state: (isChosen: boolean): string => (isChosen ? 'selected' : 'not selected'),
  /** Announced of the active row, where a screen reader would miss it. */
  row: (label: string, position: number, total: number): string =>
    `${label}, ${position} of ${total}`,
};

/** Those of a control that can hold many values. */
export const MANY_VALUE_MESSAGES = {
  ...VALUE_MESSAGES,
  /** Announced as the focus arrives, where a screen reader does not find the value. */
  chosen: (labels: string[]): string => `Selected: ${few(labels)}`,
  /** Announced when values are added. */
  added: (labels: string[]): string => `Added ${few(labels)}`,
  /** Announced when a value is removed. */
  removed: (label: string): string => `Removed ${label}`,
};

/** What the user last did to the value. */
export interface Change {
  added?: readonly Item[];
  removed?: Item;
  cleared?: readonly Item[];
}

interface Holder {
  isMultiple: boolean;
  messages: typeof MANY_VALUE_MESSAGES;
  chosenKeys: ReadonlySet<unknown>;
}

export const labelsOf = (items: readonly Item[]): string[] => items.map((item) => item.labelIfAny);

export function chosenOf(
  chosen: readonly Item[],
  messages: Holder['messages'],
): string | undefined {
  return chosen.length > 0 ? messages.chosen(labelsOf(chosen)) : undefined;
}

/** Tells of a change once the value shows it, and so never of one that the app refused. */
export function newsOf(
  { added = [], removed, cleared = [] }: Change,
  { isMultiple, messages, chosenKeys }: Holder,
): string | undefined {
  const isChosen = ({ key }: Item) => chosenKeys.has(key);

  if (removed) return isChosen(removed) ? undefined : messages.removed(removed.labelIfAny);
  if (cleared.length > 0 && !cleared.some(isChosen)) return messages.cleared(labelsOf(cleared));
  if (added.length === 0 || !added.every(isChosen)) return undefined;
  return isMultiple ? messages.added(labelsOf(added)) : messages.selected(added[0]!.labelIfAny);
}
