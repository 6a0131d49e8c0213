import type { Item } from '../values/items.ts';
import type { ChipModel } from './chip-model.ts';

/**
 * Under `@keepChosen`, makes the chips follow an inline list that the browser has changed, as a
 * phone's own picker does. They keep their order, and obey `@max` and `@canRemove`.
 */
export function followTicks(
  { entry, selection }: ChipModel,
  ticked: unknown[],
  event: Event,
): void {
  const { values, chosen } = selection;
  const items = selection.known.find(ticked).map(({ item }) => item!);
  const keys = new Set(items.map(({ key }) => key));
  const stays = (item: Item) => keys.has(item.key) || !selection.canRemove(item);
  const kept = values.filter((_, i) => stays(chosen[i]!));
  const added = items.filter((item) => !selection.has(item));

  // A pick takes its turn behind entries that wait, and behind a value that is loading.
  if (kept.length === values.length) return entry.pick(added, event);

  const room = Math.max(0, selection.room + values.length - kept.length);
  selection.known.remember(added);
  entry.replace([...kept, ...added.slice(0, room).map(({ value }) => value)], event);
}
