import type { Item } from './items.ts';

/** Some items in the shape that `@options` takes, each still in its group. */
export function regroup<Entry>(
  items: readonly Item[],
  toEntry: (item: Item) => Entry,
): (Entry | { groupName: string; options: Entry[] })[] {
  const entries = [];
  let options: Entry[] = [];
  let current: Item['group'];

  for (const item of items) {
    const { group } = item;
    // A group may go on in a later page of a search.
    if (group && (group.label !== current?.label || group.disabled !== current.disabled)) {
      options = [];
      entries.push({ groupName: group.label, disabled: group.disabled, options });
    }
    current = group;

    if (group) options.push(toEntry(item));
    else entries.push(toEntry(item));
  }
  return entries;
}
