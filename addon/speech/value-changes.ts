import { MANY_VALUE_MESSAGES } from './messages.ts';

import type { Item } from '../values/items.ts';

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

export function chosenMessageOf(
  chosen: readonly Item[],
  messages: Holder['messages'],
): string | undefined {
  return chosen.length > 0 ? messages.chosen(labelsOf(chosen)) : undefined;
}

/** The message for a change, once the value shows it, and so never for one that the app refused. */
export function changeMessageOf(
  { added = [], removed, cleared = [] }: Change,
  { isMultiple, messages, chosenKeys }: Holder,
): string | undefined {
  const isChosen = ({ key }: Item) => chosenKeys.has(key);

  if (removed) return isChosen(removed) ? undefined : messages.removed(removed.labelIfAny);
  if (cleared.length > 0 && !cleared.some(isChosen)) return messages.cleared(labelsOf(cleared));
  if (added.length === 0 || !added.every(isChosen)) return undefined;
  return isMultiple ? messages.added(labelsOf(added)) : messages.selected(added[0]!.labelIfAny);
}
