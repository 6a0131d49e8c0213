import type { Item } from '../values/items.ts';
import type { Selection } from '../values/selection.ts';
import type { MANY_VALUE_MESSAGES } from './messages.ts';

type Messages = typeof MANY_VALUE_MESSAGES;

export const labelsOf = (items: readonly Item[]): string[] => items.map((item) => item.labelIfAny);

/** The message for the last change, once the value shows it, and so never for one that the app refused. */
export function changeMessageOf(
  { change, has, isMultiple }: Pick<Selection, 'change' | 'has' | 'isMultiple'>,
  messages: Messages,
): string | undefined {
  const { added = [], removed, cleared = [] } = change ?? {};

  if (removed) return has(removed) ? undefined : messages.removed(removed.labelIfAny);
  if (cleared.length > 0 && !cleared.some(has)) return messages.cleared(labelsOf(cleared));
  if (added.length === 0 || !added.every(has)) return undefined;
  return isMultiple ? messages.added(labelsOf(added)) : messages.selected(added[0]!.labelIfAny);
}
